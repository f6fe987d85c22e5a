import { SURFACE_NAMES } from '../level/index.ts';
import { MATERIAL_NAMES } from '../physics/index.ts';
import { PART_NAMES } from './parts.ts';
import type { Drawing } from './shapes/cutouts.ts';
import { STAMP_NAMES } from './shapes/stamps.ts';
import { PENS } from './shapes/stroke.ts';

/** The palettes that tools choose from. The first of each is chosen to begin with. */
export const PALETTES = {
  shape: STAMP_NAMES,
  material: MATERIAL_NAMES,
  pen: PENS,
  makes: ['body', 'hole'],
  surface: [...SURFACE_NAMES, 'soft', 'hole'],
  tap: ['pour', 'fill'],
  pin: ['hinge', 'weld', 'motor', 'drive'],
  tie: ['rope', 'spring', 'rod'],
  bond: ['unbreakable', 'breakable'],
  breath: ['inflate', 'deflate'],
  part: PART_NAMES,
} as const;

export type Palette = keyof typeof PALETTES;

export type Choices = { [Name in Palette]: (typeof PALETTES)[Name][number] } & {
  /** About how far across a new body is, in metres. */
  size: number;
  word: string;
  picture?: Drawing;
};

export const firstChoices = (): Choices =>
  ({
    ...Object.fromEntries(Object.entries(PALETTES).map(([name, [first]]) => [name, first])),
    size: 1.1,
    word: 'JELLY',
  }) as Choices;
