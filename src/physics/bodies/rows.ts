// From a body's id to its row and its points.
import type { Point, Polygon, Region } from '../../math/index.ts';
import { findRow } from '../table.ts';
import type { World } from '../world.ts';

export const hasBody = (world: World, id: number): boolean => findRow(world.bodies, id) >= 0;

/** A body's row in `world.bodies`. Rows shift when a body is removed; ids never do. */
export function rowOf(world: World, id: number): number {
  const row = findRow(world.bodies, id);
  if (row < 0) throw new RangeError(`There is no body ${id}`);
  return row;
}

/** The end of the ring, an outline or a hole, that starts from a particle. A rope counts as one ring. */
export const ringEnd = ({ particles: { previous }, bodies }: World, body: number, start: number): number =>
  previous[start] > start ? previous[start] + 1 : bodies.outlineEnd[body];

const pointsIn = (xs: Float64Array, ys: Float64Array, start: number, end: number): Polygon =>
  Array.from({ length: end - start }, (_, k): Point => [xs[start + k], ys[start + k]]);

/** All the body's particles, those inside it too. */
export const pointsOfRow = ({ particles, bodies }: World, body: number, when: 'now' | 'rest' = 'now'): Polygon =>
  when === 'now'
    ? pointsIn(particles.x, particles.y, bodies.first[body], bodies.end[body])
    : pointsIn(particles.restX, particles.restY, bodies.first[body], bodies.end[body]);

/** The body's outline and then its holes, as they are or as they are at rest. */
export function ringsOfRow(world: World, body: number, when: 'now' | 'rest' = 'now'): Region {
  const first = world.bodies.first[body];
  const points = pointsOfRow(world, body, when);
  const rings: Polygon[] = [];
  for (let start = first; start < world.bodies.outlineEnd[body]; start = ringEnd(world, body, start)) {
    rings.push(points.slice(start - first, ringEnd(world, body, start) - first));
  }
  return rings;
}

export const outlineOfRow = (world: World, body: number): Polygon => ringsOfRow(world, body)[0];

/** A copy of the body's present outline, anticlockwise. */
export const outlineOf = (world: World, id: number): Polygon => outlineOfRow(world, rowOf(world, id));
