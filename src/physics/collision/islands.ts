// The broad phase: which bodies might meet, and so which have to be solved together.
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import { areHinged, bodyAcross, nextJointEnd } from '../bodies/joints.ts';
import type { World } from '../world.ts';
import { sweepBounds, widenBounds } from './swept-bounds.ts';

const UNPLACED = -1;
const BEING_SORTED = -2;

/** In bodies. */
const LARGE_ISLAND = 256;

/** The most pairs that a body has with larger ones that it may be overlapping. A crowd on one spot parts a few at a time. */
const LARGEST_CROWD = 4;

/**
 * Divides `order[first..end)` into islands for 1/`parts` of a tick, and appends them and their neighbours to the
 * world's tables. Each island is flooded from a body that is awake, which wakes all that it reaches. Bodies that
 * stay asleep drop out of the order.
 */
export function findIslands(world: World, first: number, end: number, parts: number): void {
  const { bodies, order, islands, neighbours, candidates } = world;
  let anyAwake = false;
  for (let k = first; k < end && !anyAwake; k++) anyAwake = !bodies.asleep[order.items[k]];
  if (!anyAwake) return;

  candidates.resize(end - first);
  for (let k = first; k < end; k++) candidates.items[k - first] = order.items[k];
  sweepBounds(world, candidates, parts);
  const firstIsland = islands.count;
  const firstNeighbours = neighbours.count;
  do {
    islands.count = firstIsland;
    neighbours.count = firstNeighbours;
    floodIslands(world, first);
  } while (widenBounds(world, firstIsland));
  for (let island = firstIsland; island < islands.count; island++) {
    if (islands.end[island] - islands.first[island] > LARGE_ISLAND) sortByRow(world, island);
  }
}

/** The flood hops about in memory. An island too large for the processor's caches is twice as fast in the order of its rows. */
function sortByRow({ islands, order, sweptBounds: { place } }: World, island: number): void {
  const first = islands.first[island];
  const end = islands.end[island];
  let lowest = order.items[first];
  for (let k = first; k < end; k++) {
    lowest = Math.min(lowest, order.items[k]);
    place[order.items[k]] = BEING_SORTED;
  }
  for (let body = lowest, k = first; k < end; body++) {
    if (place[body] === BEING_SORTED) order.items[(place[body] = k++)] = body;
  }
}

function floodIslands(world: World, first: number): void {
  const { bodies, order, sweptBounds, grid, islands, neighbours, candidates } = world;
  grid.build(candidates, sweptBounds.left, sweptBounds.bottom, sweptBounds.right, sweptBounds.top);
  for (let k = 0; k < candidates.count; k++) {
    sweptBounds.place[candidates.items[k]] = UNPLACED;
    sweptBounds.crowd[candidates.items[k]] = 0;
    sweptBounds.seenBy[candidates.items[k]] = candidates.items[k];
  }

  let placed = first;
  for (let k = 0; k < candidates.count; k++) {
    const seed = candidates.items[k];
    if (sweptBounds.place[seed] !== UNPLACED || bodies.asleep[seed]) continue;
    islands.reserve(1);
    const island = islands.count++;
    islands.first[island] = placed;
    islands.firstNeighbours[island] = neighbours.count;
    placed = place(world, seed, placed);
    for (let next = islands.first[island]; next < placed; next++) placed = spread(world, order.items[next], placed);
    islands.end[island] = placed;
    islands.endNeighbours[island] = neighbours.count;
  }
}

function place({ bodies, order, sweptBounds }: World, body: number, placed: number): number {
  bodies.asleep[body] = 0;
  sweptBounds.place[body] = placed;
  order.items[placed] = body;
  return placed + 1;
}

/** Brings all that a body is near or joined to into its island, and returns the island's new end. */
function spread(world: World, body: number, placed: number): number {
  const { bodies, joints, sweptBounds, grid, neighbours } = world;
  const { left, bottom, right, top, seenBy } = sweptBounds;
  const starts = grid.starts.items;
  const entries = grid.entries.items;

  for (let end = bodies.firstJointEnd[body]; end >= 0; end = nextJointEnd(joints, end)) {
    const other = bodyAcross(joints, end);
    if (other !== TERRAIN && sweptBounds.place[other] === UNPLACED) placed = place(world, other, placed);
  }

  sweptBounds.firstNeighbour[body] = neighbours.count;
  grid.cover(body);
  for (let row = grid.firstRow; row <= grid.lastRow; row++) {
    for (let column = grid.firstColumn; column <= grid.lastColumn; column++) {
      const bucket = grid.bucket(column, row);
      for (let entry = starts[bucket], end = starts[bucket + 1]; entry < end; entry++) {
        const other = entries[entry];
        const otherPlace = sweptBounds.place[other];
        // A body that comes earlier in the order has already made its pairs.
        if ((otherPlace !== UNPLACED && otherPlace <= sweptBounds.place[body]) || seenBy[other] === body) continue;
        seenBy[other] = body;
        if (left[other] > right[body] || left[body] > right[other]) continue;
        if (bottom[other] > top[body] || bottom[body] > top[other]) continue;
        if (!mayCollide(world, body, other)) continue;
        if (otherPlace === UNPLACED) placed = place(world, other, placed);
        if (neighbours.count === neighbours.capacity) neighbours.reserve(1);
        const pair = neighbours.count++;
        neighbours.a[pair] = body;
        neighbours.b[pair] = other;
      }
    }
  }
  sweptBounds.endNeighbour[body] = neighbours.count;
  return placed;
}

function mayCollide(world: World, a: number, b: number): boolean {
  const { kind, group, mask, easesUntil, restArea, left, bottom, right, top } = world.bodies;
  if (!(group[a] & mask[b] && group[b] & mask[a]) || (kind[a] === ROPE && kind[b] === ROPE)) return false;
  if (areHinged(world, a, b)) return false;
  if (easesUntil[a] < world.ticks || easesUntil[b] < world.ticks) return true;
  if (left[a] >= right[b] || left[b] >= right[a] || bottom[a] >= top[b] || bottom[b] >= top[a]) return true;
  return world.sweptBounds.crowd[restArea[a] < restArea[b] ? a : b]++ < LARGEST_CROWD;
}
