// The pictures that a level holds.
import { imageDimensionsFromData } from 'image-dimensions';
import { LevelError } from './error.ts';
import { LIMITS } from './limits.ts';
import type { Level } from './schema/level.ts';
import type { LevelPicture } from './schema/pictures.ts';

/** The picture's file. */
export function pictureBytes({ data }: Pick<LevelPicture, 'data'>): Uint8Array<ArrayBuffer> {
  const binary = atob(data.slice(data.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}

/** A small file can unpack to a huge picture, so the size is read from its header, before anything decodes it. */
export function checkPictures({ pictures = [] }: Level): void {
  pictures.forEach((picture, index) => {
    const { data } = picture;
    const fail = (reason: string) => new LevelError(reason, ['pictures', index, 'data']);
    const isWhole = (data.length - data.indexOf(',') - 1) % 4 === 0;
    const size = isWhole ? imageDimensionsFromData(pictureBytes(picture)) : undefined;
    if (!size || !data.startsWith(`data:image/${size.type};`)) {
      throw fail('is damaged, or is not the kind of picture that it says');
    }
    if (Math.max(size.width, size.height) > LIMITS.pictureSide) {
      throw fail(`is ${size.width} by ${size.height} pixels, and may be at most ${LIMITS.pictureSide} each way`);
    }
  });
}

/** The level with just the pictures that its bodies wear, taken from its own and from `others`. */
export function withWornPictures(level: Level, others: readonly LevelPicture[] = []): Level {
  const { pictures = [], bodies } = level;
  if (pictures.length + others.length === 0) return level;
  const wanted = new Set(bodies.map(({ picture }) => picture?.id));
  const worn = [...pictures, ...others].filter(({ id }) => wanted.delete(id));
  if (worn.length === pictures.length && worn.every((picture, k) => picture === pictures[k])) return level;
  return { ...level, pictures: worn.length > 0 ? worn : undefined };
}
