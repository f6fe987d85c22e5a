// From a picture's file to what the sandbox traces and a level holds. All of it happens in the page.
import { LIMITS } from '../../../level/index.ts';
import type { Drawing } from '../../../sandbox/index.ts';

const MOST_BYTES = 30_000_000;
const MOST_PIXELS = 64_000_000;

/** The longer side, in pixels, of the copy that is kept and of the one that is traced. */
const KEPT_SIDE = 512;
const TRACED_SIDE = 192;

/** A picture that cannot be used. The message gives the cause. */
export class PictureError extends Error {}

export const isPicture = ({ type, name }: File): boolean =>
  type.startsWith('image/') || /\.(png|jpe?g|webp|gif|avif|svg|bmp|hei[cf]|tiff?)$/i.test(name);

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const [wide, high] = [width, height].map((side) => Math.max(1, Math.round(side)));
  const canvas = Object.assign(document.createElement('canvas'), { width: wide, height: high });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new PictureError('this browser has no memory left for it');
  return context;
}

export const pixelsOf = (context: CanvasRenderingContext2D): ImageData =>
  context.getImageData(0, 0, context.canvas.width, context.canvas.height);

/** Safari cannot write WebP, and gives a PNG in its place. */
export const encode = ({ canvas }: CanvasRenderingContext2D): string => canvas.toDataURL('image/webp', 0.85);

function scaled(image: HTMLImageElement, side: number): CanvasRenderingContext2D {
  // An SVG need not say how large it is.
  const [width, height] = [image.naturalWidth || side, image.naturalHeight || side];
  const scale = side / Math.max(width, height);
  const context = blankCanvas(scale * width, scale * height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}

/** As an image element, an SVG runs no script and fetches nothing. The size is known on loading, before any decoding. */
async function load(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  const address = URL.createObjectURL(file);
  try {
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: address }));
    return image;
  } catch {
    throw new PictureError('it is damaged, or not a kind of picture that this browser reads. Try a PNG or a JPEG');
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** The picture is drawn anew, so the camera's notes, such as where it was taken, are left behind. Throws a PictureError. */
export async function readPicture(file: File): Promise<Drawing> {
  if (file.size === 0) throw new PictureError('the file is empty');
  if (file.size > MOST_BYTES) throw new PictureError(`the file is larger than ${MOST_BYTES / 1e6} MB`);
  const image = await load(file);
  const { naturalWidth: width, naturalHeight: height } = image;
  if (width * height > MOST_PIXELS) {
    throw new PictureError(`it is ${width} by ${height} pixels, and the most is ${MOST_PIXELS / 1e6} megapixels`);
  }
  for (let side = KEPT_SIDE; ; side *= 0.75) {
    const data = encode(scaled(image, side));
    if (data.length <= LIMITS.pictureText) return { data, pixels: pixelsOf(scaled(image, TRACED_SIDE)) };
  }
}
