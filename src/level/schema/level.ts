import type * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { picture } from './pictures.ts';
import { puzzleKeys } from './puzzle.ts';
import { list, optional, record } from './values.ts';
import { worldKeys } from './world.ts';

export const levelSchema = record({
  ...worldKeys,
  ...puzzleKeys,
  pictures: optional(list(picture, LIMITS.pictures), 'The pictures that bodies wear.'),
});

/** A level as its author wrote it: short forms stay short, and defaults stay unsaid, so that saving loses nothing. */
export type Level = Readonly<v.InferOutput<typeof levelSchema>>;
