// A body's swept bounds are the box that it may reach in a part of a tick. They go equally far every way, since a bounce
// can turn it round. But those of a very fast body with nothing in its path cover only that, and leave its neighbours be.
import { TICK } from '../../math/index.ts';
import type { IndexList } from '../table.ts';
import { BOUNDS_MARGIN, SPLIT_TRAVEL } from '../tuning.ts';
import type { World } from '../world.ts';

export function sweepBounds(world: World, candidates: IndexList, parts: number): void {
  const { bodies, sweptBounds } = world;
  const { velocityX, velocityY, peakSpeed } = bodies;
  sweptBounds.resize(bodies.count);
  for (let k = 0; k < candidates.count; k++) {
    const body = candidates.items[k];
    const speed = Math.sqrt(velocityX[body] * velocityX[body] + velocityY[body] * velocityY[body]) + peakSpeed[body];
    sweptBounds.travel[body] = (speed * TICK) / parts;
    if (sweptBounds.travel[body] < 2 * SPLIT_TRAVEL || !boundPath(world, body, parts)) boundAllRound(world, body);
  }
}

function boundAllRound({ bodies, sweptBounds }: World, body: number): void {
  const reach = sweptBounds.travel[body] + BOUNDS_MARGIN;
  sweptBounds.left[body] = bodies.left[body] - reach;
  sweptBounds.bottom[body] = bodies.bottom[body] - reach;
  sweptBounds.right[body] = bodies.right[body] + reach;
  sweptBounds.top[body] = bodies.top[body] + reach;
  sweptBounds.isPath[body] = 0;
}

/** Bounds the body's straight path, unless terrain lies in it. */
function boundPath(
  { particles: { x, y, next }, bodies, terrain, sweptBounds, box: path }: World,
  body: number,
  parts: number,
): boolean {
  const seconds = TICK / parts;
  const moveX = bodies.velocityX[body] * seconds;
  const moveY = bodies.velocityY[body] * seconds;
  const reach = bodies.peakSpeed[body] * seconds + BOUNDS_MARGIN / 2;
  const left = (path.left = bodies.left[body] + Math.min(0, moveX) - reach);
  const bottom = (path.bottom = bodies.bottom[body] + Math.min(0, moveY) - reach);
  const right = (path.right = bodies.right[body] + Math.max(0, moveX) + reach);
  const top = (path.top = bodies.top[body] + Math.max(0, moveY) + reach);
  const edges = terrain.index.edgesNear(path);
  for (let k = 0; k < edges.length; k++) {
    const a = edges[k];
    const b = next[a];
    const meetsAcross = Math.max(x[a], x[b]) > left && Math.min(x[a], x[b]) < right;
    if (meetsAcross && Math.max(y[a], y[b]) > bottom && Math.min(y[a], y[b]) < top) return false;
  }
  sweptBounds.left[body] = left;
  sweptBounds.bottom[body] = bottom;
  sweptBounds.right[body] = right;
  sweptBounds.top[body] = top;
  sweptBounds.isPath[body] = 1;
  return true;
}

/** A body whose path has turned out to hold another may be deflected after all. Returns whether there was one. */
export function widenBounds(world: World, firstIsland: number): boolean {
  const { islands, order, sweptBounds } = world;
  let widened = false;
  for (let island = firstIsland; island < islands.count; island++) {
    if (islands.end[island] - islands.first[island] === 1) continue;
    for (let k = islands.first[island]; k < islands.end[island]; k++) {
      if (!sweptBounds.isPath[order.items[k]]) continue;
      boundAllRound(world, order.items[k]);
      widened = true;
    }
  }
  return widened;
}
