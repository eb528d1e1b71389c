const [START, END, SCAN] = [0xffd8, 0xffd9, 0xffda];
/** Baseline, extended and progressive: the kinds that browsers and PDF readers decode. */
const FRAMES = [0xffc0, 0xffc1, 0xffc2];
const GRAY_RGB_OR_CMYK = [1, 3, 4];

/** A JPEG's size in pixels, or undefined if it is some other thing, or is cut short. */
export function jpegSize(bytes: Uint8Array | undefined): { width: number; height: number } | undefined {
  const word = (at: number) => 256 * (bytes?.[at] ?? 0) + (bytes?.[at + 1] ?? 0);
  if (!bytes || word(0) !== START) return undefined;
  let size: ReturnType<typeof jpegSize>;
  let at = 2;
  for (; word(at) !== SCAN; at += 2 + word(at + 2)) {
    if (bytes[at] !== 0xff) return undefined;
    if (FRAMES.includes(word(at)) && GRAY_RGB_OR_CMYK.includes(bytes[at + 9] ?? 0))
      size = { height: word(at + 5), width: word(at + 7) };
  }
  const ends = bytes.findLastIndex((_, index) => word(index) === END) > at;
  return ends && size?.width && size.height ? size : undefined;
}
