import { clamp, clearance, direction, type Point, type Polygon } from '../../math/index.ts';
import { measureBody } from '../bodies/measure.ts';
import { hasFlowed } from '../bodies/plasticity.ts';
import { addChain, jointsOfRope } from '../bodies/rope.ts';
import { outlineOfRow, pointsOfRow, ringsOfRow, rowOf } from '../bodies/rows.ts';
import { DRIVEN, ROPE } from '../bodies/tables.ts';
import { checkVector } from '../guards.ts';
import type { World } from '../world.ts';
import { crossing, cutChords, findChords, isSound } from './pieces.ts';
import { type Heir, removeBodyKeepingJoints, replaceBodies } from './replace.ts';

/** A stroke that runs along an edge would leave a film finer than this, in metres. It is moved this far aside. */
const FINEST_PART = 0.01;
const SIDESTEP = 0.04;

export interface Cut {
  /** The id of a body that is no more, and the ids of its pieces. They have its material and its tag. */
  readonly parent: number;
  readonly pieces: readonly number[];
  /** Where the parent's particles were, for carrying over what its owner kept for each. */
  readonly points: Polygon;
}

/** Cuts every body and rope that a stroke goes right through, or only the given one. */
export function slice(world: World, from: Point, to: Point, onlyId?: number): Cut[] {
  const { bodies } = world;
  checkVector('slice start', from, 'coordinate');
  checkVector('slice end', to, 'coordinate');
  const isNear = (body: number) =>
    bodies.left[body] <= Math.max(from[0], to[0]) &&
    bodies.right[body] >= Math.min(from[0], to[0]) &&
    bodies.bottom[body] <= Math.max(from[1], to[1]) &&
    bodies.top[body] >= Math.min(from[1], to[1]);
  const ids = onlyId === undefined ? [...bodies.id.subarray(0, bodies.count)] : [onlyId];
  return ids.flatMap((parent) => {
    const body = rowOf(world, parent);
    if (bodies.kind[body] === DRIVEN || !isNear(body)) return [];
    const points = pointsOfRow(world, body);
    const pieces = bodies.kind[body] === ROPE ? sliceRope(world, body, from, to) : sliceBody(world, body, from, to);
    return pieces ? [{ parent, pieces, points }] : [];
  });
}

function sliceRope(world: World, body: number, from: Point, to: Point): number[] | undefined {
  const { particles, bodies } = world;
  const beads = outlineOfRow(world, body);
  const first = bodies.first[body];
  const link = beads.findIndex((bead, k) => k + 1 < beads.length && crossing(bead, beads[k + 1], from, to));
  if (link < 0 || beads.length < 4) return undefined;
  // Each piece keeps a link of its own, however near its end the cut is.
  const split = clamp(link + 1, 2, beads.length - 2);
  const parts = [
    [0, split],
    [split, beads.length],
  ];
  const pieces = parts.map(([start, end]) => {
    const id = addChain(world, beads.slice(start, end), particles.edgeLength[first]);
    const piece = rowOf(world, id);
    for (const column of [particles.vx, particles.vy])
      column.copyWithin(bodies.first[piece], first + start, first + end);
    measureBody(world, piece);
    return id;
  });
  // The reel's goal was for the whole rope.
  const { goalLength, reelSpeed, reelLimit } = world.joints;
  for (const tie of jointsOfRope(world, bodies.id[body])) goalLength[tie] = reelSpeed[tie] = reelLimit[tie] = 0;
  removeBodyKeepingJoints(world, bodies.id[body], pieces);
  return pieces;
}

function sliceBody(world: World, body: number, from: Point, to: Point): number[] | undefined {
  const [alongX, alongY] = direction(from, to);
  const shape = shapeToCut(world, body);
  if (!shape) return undefined;
  for (const aside of [0, SIDESTEP, -SIDESTEP]) {
    const [start, end] = [from, to].map(([x, y]): Point => [x - aside * alongY, y + aside * alongX]);
    const { rings, chords } = findChords(shape, start, end);
    const heirs = cutChords(rings, chords);
    if (!heirs && aside === 0) break;
    if (heirs && areClean(world, body, heirs)) return replaceBodies(world, [world.bodies.id[body]], heirs);
  }
  return undefined;
}

/** A body's rings, now and at rest, unless it is knotted. What flows has no other shape than the one that it is in. */
export function shapeToCut(world: World, body: number): Heir | undefined {
  const rings = ringsOfRow(world, body);
  return isSound(rings) ? { rings, rest: hasFlowed(world, body) ? rings : ringsOfRow(world, body, 'rest') } : undefined;
}

export const areClean = ({ bodies }: World, body: number, heirs: readonly Heir[]): boolean =>
  heirs.every(({ rings, rest }) => isSound(rings) && clearance(rest) >= Math.min(FINEST_PART, bodies.selfGap[body]));
