// A claim is the box that a body may reach in a slice of time. It goes equally far every way, since a bounce can turn
// a body round. But a very fast body with nothing in its path claims only that path, and so leaves its neighbours be.
import { TICK } from '../../math/index.ts';
import type { IndexList } from '../table.ts';
import { CLAIM_MARGIN, SLICE_TRAVEL } from '../tuning.ts';
import type { World } from '../world.ts';
import { Region } from './region.ts';

const path = new Region();

export function claimSpace(world: World, candidates: IndexList, slices: number): void {
  const { bodies, claims } = world;
  const { velocityX, velocityY, wobble } = bodies;
  claims.resize(bodies.count);
  for (let k = 0; k < candidates.count; k++) {
    const body = candidates.items[k];
    const speed = Math.sqrt(velocityX[body] * velocityX[body] + velocityY[body] * velocityY[body]) + wobble[body];
    claims.travel[body] = (speed * TICK) / slices;
    if (claims.travel[body] < 2 * SLICE_TRAVEL || !claimPath(world, body, slices)) claimAllRound(world, body);
  }
}

function claimAllRound({ bodies, claims }: World, body: number): void {
  const reach = claims.travel[body] + CLAIM_MARGIN;
  claims.left[body] = bodies.left[body] - reach;
  claims.bottom[body] = bodies.bottom[body] - reach;
  claims.right[body] = bodies.right[body] + reach;
  claims.top[body] = bodies.top[body] + reach;
  claims.isPath[body] = 0;
}

/** Claims the body's straight path, unless terrain lies in it. */
function claimPath(
  { particles: { x, y, next }, bodies, terrain, claims }: World,
  body: number,
  slices: number,
): boolean {
  const seconds = TICK / slices;
  const moveX = bodies.velocityX[body] * seconds;
  const moveY = bodies.velocityY[body] * seconds;
  const reach = bodies.wobble[body] * seconds + CLAIM_MARGIN / 2;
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
  claims.left[body] = left;
  claims.bottom[body] = bottom;
  claims.right[body] = right;
  claims.top[body] = top;
  claims.isPath[body] = 1;
  return true;
}

/** A body whose path has turned out to hold another may be deflected after all. Returns whether there was one. */
export function widenClaims(world: World, firstIsland: number): boolean {
  const { islands, order, claims } = world;
  let widened = false;
  for (let island = firstIsland; island < islands.count; island++) {
    if (islands.end[island] - islands.first[island] === 1) continue;
    for (let k = islands.first[island]; k < islands.end[island]; k++) {
      if (!claims.isPath[order.items[k]]) continue;
      claimAllRound(world, order.items[k]);
      widened = true;
    }
  }
  return widened;
}
