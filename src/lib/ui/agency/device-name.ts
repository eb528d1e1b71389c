// The first match wins: Android also says Linux, and most browsers also say Safari.
const DEVICES = {
  iPad: /iPad/,
  iPhone: /iPhone/,
  Android: /Android/,
  Chromebook: /CrOS/,
  Windows: /Windows/,
  Mac: /Macintosh/,
  Linux: /Linux/
};
const BROWSERS = {
  Edge: /Edg/,
  'Samsung Internet': /SamsungBrowser/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/
};

/** Such as "Safari on iPad", so that a lost tablet can be told from the others. */
export function deviceName(): string {
  const { userAgent, maxTouchPoints } = navigator;
  const among = (names: Record<string, RegExp>) =>
    Object.entries(names).find(([, sign]) => sign.test(userAgent))?.[0];
  const device = among(DEVICES) ?? 'an unknown device';
  // An iPad says that it is a Mac.
  return `${among(BROWSERS) ?? 'A browser'} on ${device === 'Mac' && maxTouchPoints > 1 ? 'iPad' : device}`;
}
