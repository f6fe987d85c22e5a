// A sweet is a body that a spawner made. No level lists it, so its tag carries its colour.
import { ROPE_TAG } from '../../physics/index.ts';
import { type Colour, COLOURS } from '../colours.ts';

/** The tag of a sweet in its material's own colour. Those of the flavours lie below it. */
const PLAIN = ROPE_TAG - 1;

export const sweetTag = (colour?: Colour): number => PLAIN - (colour ? 1 + COLOURS.indexOf(colour) : 0);

export const isSweet = (tag: number): boolean => tag <= PLAIN;

export const colourOfSweet = (tag: number): Colour | undefined => (tag < PLAIN ? COLOURS[PLAIN - 1 - tag] : undefined);
