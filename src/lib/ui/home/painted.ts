/** Resolves once what has been drawn so far is on screen: a timer set in a frame's callback follows its paint. */
export const painted = (): Promise<void> =>
  new Promise((resolve) => (document.hidden ? resolve() : requestAnimationFrame(() => setTimeout(resolve))));
