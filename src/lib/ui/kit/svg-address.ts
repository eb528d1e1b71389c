/** For an `img`, inside which a drawing can neither run nor load anything. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;
