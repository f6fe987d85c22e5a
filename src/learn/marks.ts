// What one press of Step did, in words and in arrows.
import type { Box, Point } from '../math/index.ts';
import type { Brush, Ink } from './brush.ts';
import type { Constraint } from './method/loop.ts';
import { norm, plus, times, type Vector } from './method/vectors.ts';

export interface Marks {
  readonly ink: Ink;
  readonly arrows: readonly (readonly [from: Point, along: Vector])[];
  /** Whether the arrows are moves, which are often too small to see at their true size. */
  readonly areMoves: boolean;
}

/** A velocity is drawn as the way that it covers in this time, in seconds. */
export const VELOCITY_ARROW = 0.15;

/** The longest arrow is enlarged until it is about this long, in metres. */
const LEGIBLE = 0.9;

/** With more arrows than this, their dots are small. */
const CROWD = 16;

/** 1, 2, 5, 10, 20, ... */
const ENLARGEMENTS = [1, 10, 100, 1000, 10_000, 100_000].flatMap((ten) => [ten, 2 * ten, 5 * ten]);

export function drawMarks(brush: Brush, { ink, arrows, areMoves }: Marks, view: Box): void {
  const longest = Math.max(...arrows.map(([, along]) => norm(along)));
  const scale = areMoves && longest > 1e-9 ? (ENLARGEMENTS.findLast((k) => k * longest <= LEGIBLE) ?? 1) : 1;
  for (const [from, along] of arrows) {
    brush.dot(from, ink, arrows.length > CROWD ? 0.03 : 0.07);
    brush.arrow(from, plus(from, times(scale, along)), ink);
  }
  if (scale > 1) brush.label([view[2] - 0.15, view[1] + 0.28], `arrows × ${scale.toLocaleString('en')}`, ink, 'right');
}

const minusSign = (text: string) => text.replace('-', '−');

/** A value of C, in a unit that suits its size. */
export function formatC(C: number, unit?: Constraint['unit'], digits = 2): string {
  const size = Math.abs(C);
  if (size < 5e-7) return '0';
  const [value, name] = unit ? [1e4 * C, 'cm²'] : size < 0.01 ? [1000 * C, 'mm'] : [100 * C, 'cm'];
  return `${minusSign(String(Number(value.toPrecision(digits))))}\u00a0${name}`;
}

/** A soft constraint hardly changes C, so it gets as many digits as it takes to show. */
export function formatChange(from: number, to: number, unit: Constraint['unit']): string {
  const digits = [2, 3, 4, 5].find((n) => formatC(from, unit, n) !== formatC(to, unit, n));
  if (digits === undefined) return `C stays at ${formatC(from, unit)}.`;
  return `C goes from ${formatC(from, unit, digits + 1)} to ${formatC(to, unit, digits + 1)}.`;
}
