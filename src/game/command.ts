import type { Held } from '../level/index.ts';
import type { Point } from '../math/index.ts';

/** A stroke of the knife, from one point of the world to another. */
export type Stroke = readonly [from: Point, to: Point];

/** What the player does in one tick: the keys that are down, and perhaps a cut. */
export type Command = Held & { readonly cut?: Stroke };

export const IDLE: Command = {};
