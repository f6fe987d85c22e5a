// From what a pointer drew to an outline. No stroke is refused.
import type { Shape } from '../../level/index.ts';
import {
  atan2,
  distance,
  findSelfCrossing,
  grow,
  largest,
  meanPoint,
  paint,
  perimeter,
  type Point,
  type Polygon,
  resample,
  simplify,
  TAU,
} from '../../math/index.ts';
import { tidy, tidyPoint } from './tidy.ts';
import { Motion } from './motion.ts';

export const PENS = ['freehand', 'line', 'block'] as const;

export type Pen = (typeof PENS)[number];

/** A stroke whose ends are nearer than this share of its length was meant as a loop. */
const LOOP_GAP = 0.2;

const MOST_PARTICLES = 160;

/** A line this near to level or upright, in radians, was meant to be. */
const SNAP = 0.05;

/** Evens out a hand's shake: each point moves halfway to the middle of its neighbours. */
const steady = (stroke: readonly Point[]): Point[] =>
  stroke.map((point, k) =>
    k === 0 || k === stroke.length - 1 ? point : meanPoint([stroke[k - 1], point, point, stroke[k + 1]]),
  );

/** What the brush covers, with every loop filled. That is one simple outline, however the stroke crosses itself. */
function cover(stroke: readonly Point[], brush: number): Polygon {
  const gap = distance(stroke[0], stroke[stroke.length - 1]);
  const line = steady(steady(stroke));
  if (gap < LOOP_GAP * (perimeter(stroke) - gap)) line.push(stroke[0]);
  return largest(grow(paint([line], 1.6 * brush), -0.6 * brush)) ?? [];
}

/** Fattens the brush until `trace` has room to follow what it covers without crossing itself. */
function mend(stroke: readonly Point[], brush: number, trace: (outline: Polygon, brush: number) => Polygon): Polygon {
  const outline = trace(cover(stroke, brush), brush).map(tidyPoint);
  return findSelfCrossing(outline) ? mend(stroke, 1.4 * brush, trace) : outline;
}

const asParticles = (outline: Polygon, brush: number) =>
  resample(outline, Math.max(10, Math.min(MOST_PARTICLES, Math.round(perimeter(outline) / (1.2 * brush)))));

const asGround = (outline: Polygon, brush: number) => simplify(outline, brush / 30);

/** Rounds an angle to a right angle if it is nearly one. */
export function snapAngle(angle: number): number {
  const square = (TAU / 4) * Math.round(angle / (TAU / 4));
  return Math.abs(angle - square) < SNAP ? square : angle;
}

/** `brush` is the pen's radius, in metres. */
export function strokeShape(stroke: readonly Point[], pen: Pen, brush: number, use: 'body' | 'ground'): Shape {
  if (pen === 'freehand') return mend(stroke, brush, use === 'body' ? asParticles : asGround);
  const [from, to] = [stroke[0], stroke[stroke.length - 1]];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const sides = pen === 'line' ? [distance(from, to) + 2 * brush, 0] : [dx, dy];
  const [width, height] = sides.map((side) => tidy(Math.max(2 * brush, Math.abs(side))));
  const motion = new Motion([0, 0], meanPoint([from, to]), pen === 'line' ? snapAngle(atan2(dy, dx)) : 0);
  return motion.shape({ box: [0, 0], width, height, round: tidy(0.7 * brush) });
}
