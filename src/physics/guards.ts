import type { Polygon } from '../math/index.ts';
import { RANGES } from './tuning.ts';

type Kind = keyof typeof RANGES;

/** Rules call this in every tick, so it indexes the range: destructuring would allocate an iterator. */
const isWithin = (value: number, range: readonly number[]) =>
  typeof value === 'number' && value >= range[0] && value <= range[1];

/** Refuses a number outside its stated range, by name, before it can spread through the world. */
export function check(name: string, value: number, kind: Kind): number {
  if (isWithin(value, RANGES[kind])) return value;
  throw new RangeError(`${name} must be a number from ${RANGES[kind].join(' to ')}, but is ${String(value)}`);
}

export function checkVector(name: string, [x, y]: readonly [number, number], kind: Kind): void {
  check(`${name} x`, x, kind);
  check(`${name} y`, y, kind);
}

export function checkOutline(name: string, outline: Polygon): void {
  if (outline.length < 3) throw new RangeError(`${name} needs at least 3 points, but has ${outline.length}`);
  outline.forEach((point, index) => checkVector(`${name}[${index}]`, point, 'coordinate'));
}
