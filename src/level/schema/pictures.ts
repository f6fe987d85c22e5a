// A picture is always held in the level itself. There is no way to write an address, so a level can fetch nothing.
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { described, record, text, wanted } from './values.ts';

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

export type LevelPicture = v.InferOutput<typeof picture>;
