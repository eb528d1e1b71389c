import { InputError } from '$lib/engine/input-error.js';

const LONGEST_SIDE_PX = 1600;
const JPEG_QUALITY = 0.8;

/** An image element turns the picture upright as its EXIF says, in every browser. */
async function decoded(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return image;
  } catch {
    throw new InputError('It is damaged, or is not a kind of picture that this browser can read.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** A new, smaller JPEG made from the pixels alone, so that the place, time and camera are left behind. */
export async function reencoded(file: Blob): Promise<Uint8Array> {
  const image = await decoded(file);
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));
  const context = canvas.getContext('2d');
  if (context) {
    // What is transparent would otherwise turn black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  const jpeg =
    context && (await new Promise<Blob | null>((done) => canvas.toBlob(done, 'image/jpeg', JPEG_QUALITY)));
  // Safari is slow to give a canvas's memory back unless it is emptied.
  canvas.width = 0;
  if (!jpeg) throw new Error('This device has too little memory free to shrink it.');
  return new Uint8Array(await jpeg.arrayBuffer());
}
