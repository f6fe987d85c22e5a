import type { Polygon } from '../math/index.ts';
import { RANGES } from './tuning.ts';

/** Refuses a number outside its stated range, by name, before it can spread through the world. */
export function check(name: string, value: number, kind: keyof typeof RANGES): number {
  const [low, high] = RANGES[kind];
  if (typeof value === 'number' && value >= low && value <= high) return value;
  throw new RangeError(`${name} must be a number from ${low} to ${high}, but is ${String(value)}`);
}

export function checkVector(name: string, [x, y]: readonly [number, number], kind: keyof typeof RANGES): void {
  check(`${name} x`, x, kind);
  check(`${name} y`, y, kind);
}

export function checkOutline(name: string, outline: Polygon): void {
  if (outline.length < 3) throw new RangeError(`${name} needs at least 3 points, but has ${outline.length}`);
  outline.forEach((point, index) => checkVector(`${name}[${index}]`, point, 'coordinate'));
}
