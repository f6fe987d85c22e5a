/** The fixed step of every simulation, in seconds. */
export const TICK = 1 / 60;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The length of a vector. Unlike Math.hypot, it has the same bits in every engine. */
export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);
