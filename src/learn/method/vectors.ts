import { length, type Point } from '../../math/index.ts';

export type Vector = Point;

export const plus = (
  [ax, ay]: Vector,
  [bx, by]: Vector,
): Vector => [ax + bx, ay + by];

export const minus = (
  [ax, ay]: Vector,
  [bx, by]: Vector,
): Vector => [ax - bx, ay - by];

export const times = (k: number, [x, y]: Vector): Vector => [
  k * x,
  k * y,
];

export const dot = ([ax, ay]: Vector, [bx, by]: Vector): number =>
  ax * bx + ay * by;

export const cross = (
  [ax, ay]: Vector,
  [bx, by]: Vector,
): number => ax * by - ay * bx;

export const norm = ([x, y]: Vector): number => length(x, y);

/** A vector of no length has no direction, and any will do. */
export const unit = (v: Vector): Vector =>
  norm(v) > 0 ? times(1 / norm(v), v) : [0, 1];

/** A quarter turn anticlockwise. */
export const turned = ([x, y]: Vector): Vector => [-y, x];

/** The point a share t of the way from a to b. */
export const mix = (a: Vector, b: Vector, t: number): Vector =>
  plus(times(1 - t, a), times(t, b));

export const atMost = (most: number, v: Vector): Vector =>
  norm(v) > most ? times(most, unit(v)) : v;
