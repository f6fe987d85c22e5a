// The broad phase: which bodies might meet, and so which have to be solved together.
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import { areHinged, bodyAcross, nextJointEnd } from '../bodies/joints.ts';
import type { World } from '../world.ts';
import { sweepBounds, widenBounds } from './swept-bounds.ts';

const UNPLACED = -1;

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
  sortIslands(world, firstIsland);
}

/**
 * Puts each island's bodies back in the order of their rows. The flood's own order changes with any one pair, and a pile
 * stirs whenever its contacts are solved in a new order. Rows in order are also near in memory.
 */
function sortIslands({ islands, order, sweptBounds, candidates }: World, firstIsland: number): void {
  const { first, end } = islands;
  for (let island = firstIsland; island < islands.count; island++) end[island] = first[island];
  for (let k = 0; k < candidates.count; k++) {
    const island = sweptBounds.island[candidates.items[k]];
    if (island !== UNPLACED) order.items[end[island]++] = candidates.items[k];
  }
}

function floodIslands(world: World, first: number): void {
  const { bodies, order, sweptBounds, grid, islands, neighbours, candidates } = world;
  grid.build(candidates, sweptBounds.left, sweptBounds.bottom, sweptBounds.right, sweptBounds.top);
  for (let k = 0; k < candidates.count; k++) {
    sweptBounds.island[candidates.items[k]] = UNPLACED;
    sweptBounds.crowd[candidates.items[k]] = 0;
    sweptBounds.seenBy[candidates.items[k]] = candidates.items[k];
  }

  let placed = first;
  for (let k = 0; k < candidates.count; k++) {
    const seed = candidates.items[k];
    if (sweptBounds.island[seed] !== UNPLACED || bodies.asleep[seed]) continue;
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

function place({ bodies, order, sweptBounds, islands }: World, body: number, placed: number): number {
  bodies.asleep[body] = 0;
  sweptBounds.island[body] = islands.count - 1;
  order.items[placed] = body;
  return placed + 1;
}

/** Brings all that a body is near or joined to into its island, and returns the island's new end. */
function spread(world: World, body: number, placed: number): number {
  const { bodies, joints, sweptBounds, grid, neighbours } = world;
  const { left, bottom, right, top, seenBy, island } = sweptBounds;
  const starts = grid.starts.items;
  const entries = grid.entries.items;

  for (let end = bodies.firstJointEnd[body]; end >= 0; end = nextJointEnd(joints, end)) {
    const other = bodyAcross(joints, end);
    if (other !== TERRAIN && island[other] === UNPLACED) placed = place(world, other, placed);
  }

  sweptBounds.firstNeighbour[body] = neighbours.count;
  grid.cover(body);
  for (let row = grid.firstRow; row <= grid.lastRow; row++) {
    for (let column = grid.firstColumn; column <= grid.lastColumn; column++) {
      const bucket = grid.bucket(column, row);
      for (let entry = starts[bucket], end = starts[bucket + 1]; entry < end; entry++) {
        const other = entries[entry];
        // A pair belongs to the lower of its rows.
        if ((other <= body && island[other] !== UNPLACED) || seenBy[other] === body) continue;
        seenBy[other] = body;
        if (left[other] > right[body] || left[body] > right[other]) continue;
        if (bottom[other] > top[body] || bottom[body] > top[other]) continue;
        if (!mayCollide(world, body, other)) continue;
        if (island[other] === UNPLACED) placed = place(world, other, placed);
        if (other > body && !isOneTooMany(world, body, other)) addNeighbour(world, body, other);
      }
    }
  }
  sweptBounds.endNeighbour[body] = neighbours.count;
  return placed;
}

/** Keeps the body's neighbours in the order of their rows too. */
function addNeighbour({ neighbours, sweptBounds }: World, body: number, other: number): void {
  if (neighbours.count === neighbours.capacity) neighbours.reserve(1);
  const { a, b } = neighbours;
  let row = neighbours.count++;
  a[row] = body;
  for (; row > sweptBounds.firstNeighbour[body] && b[row - 1] > other; row--) b[row] = b[row - 1];
  b[row] = other;
}

function mayCollide(world: World, a: number, b: number): boolean {
  const { kind, group, mask } = world.bodies;
  if (!(group[a] & mask[b] && group[b] & mask[a]) || (kind[a] === ROPE && kind[b] === ROPE)) return false;
  return !areHinged(world, a, b);
}

function isOneTooMany({ bodies, sweptBounds, ticks }: World, a: number, b: number): boolean {
  const { easesUntil, restArea, left, bottom, right, top } = bodies;
  if (easesUntil[a] < ticks || easesUntil[b] < ticks) return false;
  if (left[a] >= right[b] || left[b] >= right[a] || bottom[a] >= top[b] || bottom[b] >= top[a]) return false;
  return sweptBounds.crowd[restArea[a] < restArea[b] ? a : b]++ >= LARGEST_CROWD;
}
