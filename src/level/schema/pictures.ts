// A picture is always held in the level itself. There is no way to write an address, so a level can fetch nothing.
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { described, number, optional, point, record, text, wanted } from './values.ts';

const side = number([0.001, 100_000]);

export const picture = record({
  id: described(text(), 'A name for bodies to refer to.'),
  data: v.pipe(
    text(LIMITS.pictureText),
    v.regex(
      /^data:image\/(png|jpeg|webp);base64,[A-Za-z0-9+/]+={0,2}$/,
      wanted('a PNG, JPEG or WebP written out in full, as "data:image/png;base64,..."'),
    ),
  ),
});

export const wornPicture = record({
  id: described(text(), 'The id of one of the level’s pictures.'),
  at: described(point, 'Where the picture’s centre starts.'),
  width: side,
  height: side,
  angle: optional(number([-360, 360]), 'Degrees, anticlockwise about the centre.'),
});

export type LevelPicture = v.InferOutput<typeof picture>;
export type WornPicture = v.InferOutput<typeof wornPicture>;
