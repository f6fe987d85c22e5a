// The narrow phase of self-collision: points against triangles, and edges against edges.
import { Vectors } from './arrays';
import { Cell, cells } from './cells';
import { Contact, contacts, count, draft, keep } from './contacts';
import { areWithinEnds, nearestOnLines, nearestOnTriangle } from './nearest';
import { positions, previous } from './particles';
import { clearances, clearBy, slabs } from './slabs';
import { pairCount, pairs, rest } from './tree';
import { isTangled } from './untangle';
import { dot, length, lesser, minus, scaled, squared, xOf, yOf, zOf } from './vector';

/** Neighbours in the weave keep this share of their distance at rest, if that is less than the thickness. */
const NEIGHBOURLY: f32 = 0.5;

/** Edges keep this share of the thickness. Layers that lie on each other then rest on their points, which costs less. */
const EDGE_SHARE: f32 = 0.5;

let thickness: f32 = 0;
let margin: f32 = 0;
let recovery: f32 = 0;
/** How many contacts the last search found. They lead the list. */
let found: i32 = 0;

function keepApart(contact: Contact, fullGap: f32, within: f32): void {
  const distance = length(contact.before);
  // Rounding leaves no side to be on. If they do cross, that is undone.
  if (distance < 1e-4 * thickness) return;
  contact.fullGap = fullGap;
  keep(contact, scaled(contact.before, 1 / distance), lesser(fullGap, distance + recovery), within);
}

function consider(contact: Contact, gap: f32): void {
  keepApart(contact, lesser(gap, NEIGHBOURLY * length(contact.blend(rest))), margin);
}

/** `corners` has a bit for each corner of `other` to test. `moved` is how far the two cells have moved past each other. */
function testPoints(index: i32, other: Cell, corners: i32, moved: f32): void {
  const cell = cells[index];
  const slab = slabs[index];
  const reach = slab.radius + thickness + moved;
  for (let left = corners; left; left &= left - 1) {
    const particle = other.corner(ctz(left));
    const offset = minus(previous[particle], slab.middle);
    if (squared(offset) > reach * reach || particle === cell.from || particle === cell.to) continue;
    // Of a flat cell's two triangles, only the one on the particle's side of the diagonal can be the nearer.
    const isFirstNearer = dot(offset, minus(previous[cell.wing], previous[cell.otherWing])) > 0;
    for (let halves = slab.isFlat ? 2 >> i32(isFirstNearer) : cell.triangles; halves; halves &= halves - 1) {
      const wing = cell.wingOf(ctz(halves));
      if (particle === wing) continue;
      const on = nearestOnTriangle(previous[particle], previous[cell.from], previous[wing], previous[cell.to]);
      consider(draft(particle, cell.from, wing, cell.to, f32x4(1, -xOf(on), -yOf(on), -zOf(on))), thickness);
    }
  }
}

/** Where the nearest point is an edge's end, the test of that point has it in hand. */
function testEdges(cell: Cell, edges: i32, other: Cell, otherEdges: i32): void {
  for (let left = edges; left; left &= left - 1) {
    const a = cell.edgeStart(ctz(left));
    const b = cell.edgeEnd(ctz(left));
    for (let otherLeft = otherEdges; otherLeft; otherLeft &= otherLeft - 1) {
      const c = other.edgeStart(ctz(otherLeft));
      const d = other.edgeEnd(ctz(otherLeft));
      if (a === c || a === d || b === c || b === d) continue;
      const on = nearestOnLines(previous[a], previous[b], previous[c], previous[d]);
      if (areWithinEnds(on)) consider(draft(a, b, c, d, f32x4.mul(on, f32x4(1, 1, -1, -1))), EDGE_SHARE * thickness);
    }
  }
}

/** From a bit for each corner, a bit for each edge that has both of its ends among them. */
function edgesWithin(corners: i32): i32 {
  return (corners & ((corners >> 1) | (corners << 3))) | (i32((corners & 5) === 5) << 4);
}

/**
 * Layers are kept `gap` apart, and those within `near` of that are listed too. Any that are already nearer part by at
 * most `step` in this substep.
 */
export function findSelfContacts(gap: f32, near: f32, step: f32): void {
  thickness = gap;
  margin = near;
  recovery = step;
  const pointReach = gap + near;
  const edgeReach = EDGE_SHARE * gap + near;
  for (let pair = 0; pair < pairCount; pair++) {
    const a = pairs[2 * pair];
    const b = pairs[2 * pair + 1];
    const cellA = cells[a];
    const cellB = cells[b];
    // Round a crossing, contacts would hold each layer on the wrong side.
    if (isTangled(cellA) && isTangled(cellB)) continue;
    const moved = length(minus(slabs[a].move, slabs[b].move));
    const reach = slabs[a].radius + slabs[b].radius + gap + moved;
    if (squared(minus(slabs[a].middle, slabs[b].middle)) > reach * reach) continue;
    const overA = clearances(a, b, 1);
    const underA = clearances(a, b, -1);
    const overB = clearances(b, a, 1);
    const underB = clearances(b, a, -1);
    testPoints(a, cellB, cellB.corners & ~clearBy(f32x4.pmax(overA, underA), pointReach), moved);
    testPoints(b, cellA, cellA.corners & ~clearBy(f32x4.pmax(overB, underB), pointReach), moved);
    const edgesA = cellA.edges & ~edgesWithin(clearBy(overB, edgeReach)) & ~edgesWithin(clearBy(underB, edgeReach));
    const edgesB = cellB.edges & ~edgesWithin(clearBy(overA, edgeReach)) & ~edgesWithin(clearBy(underA, edgeReach));
    if (edgesA && edgesB) testEdges(cellA, edgesA, cellB, edgesB);
  }
  found = count;
}

/** The most that any two particles have closed `since`: the diagonal of the box that holds all their moves. */
export function spreadSince(since: Vectors, particleCount: i32): f32 {
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let i = 0; i < particleCount; i++) {
    const move = minus(positions[i], since[i]);
    low = f32x4.pmin(low, move);
    high = f32x4.pmax(high, move);
  }
  return length(minus(high, low));
}

/** Lists the last search's contacts again, with new normals. They are all there are until the spread is the margin. */
export function renewSelfContacts(): void {
  for (let i = 0; i < found; i++) {
    const old = contacts[i];
    keepApart(draft(old.a, old.b, old.c, old.d, old.weights), old.fullGap, Infinity);
  }
  found = count;
}
