import { distanceToSegment, isIn, type Point, sides } from '../math/index.ts';
import { ringsOfRow } from './bodies/rows.ts';
import { ROPE } from './bodies/tables.ts';
import type { World } from './world.ts';

/** The id of the body under a point, or else of the nearest one within `reach` metres of it. */
export function bodyAt(world: World, point: Point, reach = 0): number | undefined {
  const { id, left, bottom, right, top, count } = world.bodies;
  const [x, y] = point;
  let nearest: number | undefined;
  // Later bodies are drawn over earlier ones, so they are picked first.
  for (let body = count - 1; body >= 0; body--) {
    if (Math.max(left[body] - x, x - right[body], bottom[body] - y, y - top[body]) > reach) continue;
    const rings = ringsOfRow(world, body);
    const isRope = world.bodies.kind[body] === ROPE;
    if (!isRope && isIn(rings, point)) return id[body];
    for (const [a, b] of rings.flatMap(sides).slice(0, isRope ? -1 : undefined)) {
      const away = distanceToSegment(a, b, point);
      if (away < reach) [reach, nearest] = [away, id[body]];
    }
  }
  return nearest;
}

export const isInTerrain = (world: World, point: Point): boolean => world.terrain.index.pieceAt(point) >= 0;
