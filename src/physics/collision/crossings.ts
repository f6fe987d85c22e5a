// Where two outlines cross, and the patches of overlap that the crossings bound.
import type { IndexList } from '../table.ts';
import type { World } from '../world.ts';

/**
 * The first outline of a pair is tested as if moved by this much, in metres. Boxes are often laid exactly side by side,
 * and this makes every such tie fall one way.
 */
export const NUDGE_X = 1.37e-8;
export const NUDGE_Y = 0.83e-8;

/** Whether edge `a` crosses edge `b`. */
export function edgesCross({ particles: { x, y, next } }: World, a: number, b: number): boolean {
  const bx = x[next[b]] - x[b];
  const by = y[next[b]] - y[b];
  const startX = x[a] - x[b] + NUDGE_X;
  const startY = y[a] - y[b] + NUDGE_Y;
  const ax = x[next[a]] - x[a];
  const ay = y[next[a]] - y[a];
  const turn = bx * ay - by * ax;
  const startInB = bx * startY - by * startX;
  const startInA = ay * startX - ax * startY;
  return startInB > 0 !== startInB + turn > 0 && startInA > 0 !== startInA - turn > 0;
}

export function anyCross(world: World, edgesA: IndexList, edgesB: IndexList): boolean {
  for (let j = 0; j < edgesB.count; j++) {
    for (let i = 0; i < edgesA.count; i++) {
      if (edgesCross(world, edgesA.items[i], edgesB.items[j])) return true;
    }
  }
  return false;
}

interface Place {
  readonly edge: number;
  readonly along: number;
}

export interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly onA: Place;
  readonly onB: Place;
  /** Whether outline a goes into b here. If not, b goes into a. */
  readonly entering: boolean;
}

/** Overlap is rare and passes, so from here on the code allocates freely. */
export function listCrossings(world: World, edgesA: IndexList, edgesB: IndexList): Crossing[] {
  const { x, y, next } = world.particles;
  const crossings: Crossing[] = [];
  for (const a of edgesA.items.subarray(0, edgesA.count)) {
    for (const b of edgesB.items.subarray(0, edgesB.count)) {
      if (!edgesCross(world, a, b)) continue;
      const [ax, ay, bx, by] = [x[next[a]] - x[a], y[next[a]] - y[a], x[next[b]] - x[b], y[next[b]] - y[b]];
      const [startX, startY] = [x[a] - x[b] + NUDGE_X, y[a] - y[b] + NUDGE_Y];
      const turn = bx * ay - by * ax;
      const along = (by * startX - bx * startY) / turn;
      crossings.push({
        x: x[a] + along * ax,
        y: y[a] + along * ay,
        onA: { edge: a, along },
        onB: { edge: b, along: (ay * startX - ax * startY) / turn },
        entering: turn > 0,
      });
    }
  }
  return crossings;
}

/** A patch of overlap between two crossings, bounded by one run of each outline. */
export interface Lens {
  readonly entry: Crossing;
  readonly exit: Crossing;
  /** The edges of each run, in order. All but the first start from a particle that is inside the other body. */
  readonly runA: readonly number[];
  readonly runB: readonly number[];
}

/** The overlap as lenses, or nothing if any patch has more sides, as when one body goes right through the other. */
export function findLenses(world: World, crossings: readonly Crossing[]): Lens[] | undefined {
  const lenses: Lens[] = [];
  for (const entry of crossings.filter(({ entering }) => entering)) {
    const [exit, runA] = follow(world, crossings, entry, 'onA');
    const [back, runB] = follow(world, crossings, exit, 'onB');
    if (exit.entering || back !== entry) return undefined;
    lenses.push({ entry, exit, runA, runB });
  }
  return lenses.length > 0 ? lenses : undefined;
}

/** Follows one outline from a crossing to the next, and returns that with the edges on the way. */
function follow(world: World, crossings: readonly Crossing[], from: Crossing, on: 'onA' | 'onB'): [Crossing, number[]] {
  const run: number[] = [];
  for (let { edge, along } = from[on]; ; edge = world.particles.next[edge], along = -Infinity) {
    run.push(edge);
    let nearest: Crossing | undefined;
    for (const crossing of crossings) {
      const place = crossing[on];
      if (place.edge === edge && place.along > along && !(nearest && nearest[on].along <= place.along))
        nearest = crossing;
    }
    if (nearest) return [nearest, run];
  }
}
