import { clamp } from '../../math/index.ts';

export type Range = readonly [from: number, to: number];

/** How far through a range a value is, from 0 to 1. */
export const through = (value: number, range: Range) => clamp((value - range[0]) / (range[1] - range[0]), 0, 1);
