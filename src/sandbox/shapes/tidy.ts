import type { Point } from '../../math/index.ts';

/** To the millimetre, which keeps level files and links short. */
export const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;

export const tidyPoint = ([x, y]: Point): Point => [tidy(x), tidy(y)];
