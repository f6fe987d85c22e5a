import type { MaterialName } from '../physics/index.ts';

export const COLOURS = ['strawberry', 'orange', 'lemon', 'lime', 'mint', 'blueberry', 'grape', 'cola'] as const;

/** The name of a flavour. */
export type Colour = (typeof COLOURS)[number];

/** Strawberry is left for the hero. */
const FLAVOURS: readonly Colour[] = ['lime', 'blueberry', 'grape', 'orange', 'mint', 'lemon'];

/** The colour of the body at an index of a level that gives it none, unless its material has one of its own. */
export const flavourAt = (index: number): Colour => FLAVOURS[Math.abs(index) % FLAVOURS.length];

export const comesInFlavours = (material: MaterialName = 'jelly'): boolean =>
  ['jelly', 'gummy', 'syrup', 'balloon'].includes(material);
