import { boundingBox, contains, distanceToOutline, type Point, type Polygon } from '../../math/index.ts';
import { checkOutline, checkVector } from '../guards.ts';
import { bodyAt, isInTerrain } from '../queries.ts';
import { floats, Table } from '../table.ts';
import type { World } from '../world.ts';

/** Each drop stands for a square of this side, in metres. Finer water fits narrower pipes, at the square of the cost. */
export const DROP_SPACING = 0.16;

/** In kg/m². Jelly has 1, so it floats with a third of it showing. */
export const WATER_DENSITY = 1.5;

export const DROP_MASS = WATER_DENSITY * DROP_SPACING * DROP_SPACING;

export const MOST_DROPS = 20_000;

/** At rest drops pack as hexagons: this far apart along a row, and in rows this far apart. */
export const PACKED_ALONG = DROP_SPACING * Math.sqrt(2 / Math.sqrt(3));
export const PACKED_ACROSS = (DROP_SPACING * DROP_SPACING) / PACKED_ALONG;

export class Water extends Table {
  x = floats();
  y = floats();
  vx = floats();
  vy = floats();
  /** Where the tick began, for drawing between ticks. */
  lastX = floats();
  lastY = floats();
}

/** Adds a drop wherever it is asked for, unless the world has MOST_DROPS. */
export function placeDrop({ water }: World, point: Point, velocity: Point = [0, 0]): boolean {
  checkVector('drop', point, 'coordinate');
  checkVector('drop velocity', velocity, 'velocity');
  if (water.count >= MOST_DROPS) return false;
  water.reserve(1);
  const drop = water.count++;
  [water.x[drop], water.y[drop]] = [water.lastX[drop], water.lastY[drop]] = point;
  [water.vx[drop], water.vy[drop]] = velocity;
  return true;
}

/** Adds a drop if there is room for one, and says whether there was. */
export function addDrop(world: World, point: Point, velocity?: Point): boolean {
  checkVector('drop', point, 'coordinate');
  return hasRoom(world, point, world.water.count) && placeDrop(world, point, velocity);
}

function hasRoom(world: World, point: Point, drops: number): boolean {
  const { x, y } = world.water;
  const least = 0.9 * DROP_SPACING;
  for (let drop = 0; drop < drops; drop++) {
    const dx = x[drop] - point[0];
    const dy = y[drop] - point[1];
    if (dx * dx + dy * dy < least * least) return false;
  }
  return (
    !isInTerrain(world, point) && bodyAt(world, point, PACKED_ACROSS / 2) === undefined && !isByTerrain(world, point)
  );
}

function isByTerrain({ terrain, particles }: World, point: Point): boolean {
  const reach = 0.45 * PACKED_ACROSS;
  return terrain.index
    .edgesAround([point], reach)
    .some((edge) => distanceToOutline([terrain.corners[edge], terrain.corners[particles.next[edge]]], point) < reach);
}

/** Fills an outline with still water, round whatever is already there. */
export function fillWithWater(world: World, outline: Polygon): void {
  checkOutline('water', outline);
  const [left, bottom, right, top] = boundingBox(outline);
  const earlier = world.water.count;
  for (let row = 0, y = bottom + PACKED_ACROSS / 2; y < top; row++, y += PACKED_ACROSS) {
    for (let x = left + (PACKED_ALONG * (1 + (row % 2))) / 2; x < right; x += PACKED_ALONG) {
      if (contains(outline, [x, y]) && hasRoom(world, [x, y], earlier) && !placeDrop(world, [x, y])) return;
    }
  }
}

/** Removes the drops that `isGone` picks. */
export function removeDrops({ water }: World, isGone: (x: number, y: number) => boolean): void {
  const { x, y, vx, vy, lastX, lastY } = water;
  let kept = 0;
  for (let drop = 0; drop < water.count; drop++) {
    if (isGone(x[drop], y[drop])) continue;
    if (kept < drop) for (const column of [x, y, vx, vy, lastX, lastY]) column[kept] = column[drop];
    kept++;
  }
  water.count = kept;
}
