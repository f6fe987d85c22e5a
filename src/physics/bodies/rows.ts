// From a body's id to its row and its points.
import type { Point, Polygon } from '../../math/index.ts';
import { findRow } from '../table.ts';
import type { World } from '../world.ts';

export const hasBody = (world: World, id: number): boolean => findRow(world.bodies, id) >= 0;

/** A body's row in `world.bodies`. Rows shift when a body is removed; ids never do. */
export function rowOf(world: World, id: number): number {
  const row = findRow(world.bodies, id);
  if (row < 0) throw new RangeError(`There is no body ${id}`);
  return row;
}

export function outlineOfRow({ particles, bodies }: World, body: number): Polygon {
  const first = bodies.first[body];
  const length = bodies.end[body] - first;
  return Array.from({ length }, (_, k): Point => [particles.x[first + k], particles.y[first + k]]);
}

/** A copy of the body's present outline, anticlockwise. */
export const outlineOf = (world: World, id: number): Polygon => outlineOfRow(world, rowOf(world, id));
