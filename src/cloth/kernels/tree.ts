// The broad phase of self-collision: a tree of swept boxes over the lattice, refitted in each substep.
import { Indices, Records, Vectors } from './arrays';
import { cells } from './cells';
import { positions, previous } from './particles';
import { along, cross, length, minus, plus, squared, unit, xOf, yOf, zOf } from './vector';

/** A rectangle of cells. `SelfContacts` in ../collision writes the whole numbers, with children before parents. */
@unmanaged
class Patch {
  /** Its two halves. A single cell has that cell's index in `first`, and −1 in `second`. */
  first: i32;
  second: i32;
  // Its outermost columns and rows of particles.
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  /** The box that it sweeps in this substep, grown by half the reach of a contact. */
  low: v128;
  high: v128;
  /** The box that holds its unit normals. */
  normalLow: v128;
  normalHigh: v128;
}

/** A patch whose normals are all within 60° of one direction cannot touch itself (Volino and Magnenat-Thalmann 1994). */
const FLAT_COSINE: f32 = 0.5;

/** Neighbours in the weave can touch only if their middles are nearer than this share of their distance at rest. */
const FOLDED: f32 = 0.8;

let patches: Records<Patch> = changetype<Records<Patch>>(0);
let patchCount: i32 = 0;
let room: i32 = 0;
/** Where each particle lies in the flat fabric. */
export let rest: Vectors = changetype<Vectors>(0);
/** Two cells each: those that may touch. */
export let pairs: Indices = changetype<Indices>(0);
export let pairCount: i32 = 0;

export function bindTree(records: Records<Patch>, count: i32, flat: Vectors, found: Indices, most: i32): void {
  patches = records;
  patchCount = count;
  rest = flat;
  pairs = found;
  room = most;
}

function fitCell(patch: Patch, growth: v128): void {
  const cell = cells[patch.first];
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let corner = 0; corner < 4 && cell.triangles; corner++) {
    const particle = cell.corner(corner);
    // The wing of a triangle that is torn out may be anywhere.
    if (corner & 1 && !(cell.triangles & (1 << (corner >> 1)))) continue;
    low = f32x4.pmin(low, f32x4.pmin(positions[particle], previous[particle]));
    high = f32x4.pmax(high, f32x4.pmax(positions[particle], previous[particle]));
  }
  patch.low = minus(low, growth);
  patch.high = plus(high, growth);
  const from = positions[cell.from];
  const across = minus(positions[cell.to], from);
  const normal = unit(cross(minus(positions[cell.wing], from), across));
  const otherNormal = unit(cross(across, minus(positions[cell.otherWing], from)));
  // The sides of a tear can slide over each other however flat they are.
  const isWhole = cell.triangles === 3;
  patch.normalLow = isWhole ? f32x4.pmin(normal, otherNormal) : f32x4.splat(-1);
  patch.normalHigh = isWhole ? f32x4.pmax(normal, otherNormal) : f32x4.splat(1);
}

function isFlat(low: v128, high: v128): bool {
  const axis = plus(low, high);
  const least = f32x4.pmin(f32x4.mul(axis, low), f32x4.mul(axis, high));
  return xOf(least) + yOf(least) + zOf(least) > FLAT_COSINE * length(axis);
}

function overlap(a: Patch, b: Patch): bool {
  return !v128.any_true(v128.or(f32x4.gt(a.low, b.high), f32x4.gt(b.low, a.high)));
}

/** Twice the offset between the middles of two cells. */
function offsetOf(points: Vectors, a: i32, b: i32): v128 {
  const one = plus(points[cells[a].from], points[cells[a].to]);
  return along(one, plus(points[cells[b].from], points[cells[b].to]), -1);
}

function addPair(a: i32, b: i32): void {
  const isWhole = (cells[a].triangles & cells[b].triangles) === 3;
  if (isWhole && squared(offsetOf(positions, a, b)) > FOLDED * FOLDED * squared(offsetOf(rest, a, b))) return;
  pairs[2 * pairCount] = a;
  pairs[2 * pairCount + 1] = b;
  pairCount++;
}

/** For two patches whose boxes overlap. */
function searchBetween(a: Patch, b: Patch): void {
  if (pairCount === room) return;
  const adjoin = a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
  if (adjoin && isFlat(f32x4.pmin(a.normalLow, b.normalLow), f32x4.pmax(a.normalHigh, b.normalHigh))) return;
  if (a.second < 0 && b.second < 0) {
    addPair(a.first, b.first);
    return;
  }
  const isLarger = a.right - a.left + a.bottom - a.top > b.right - b.left + b.bottom - b.top;
  const split = isLarger ? a : b;
  const whole = isLarger ? b : a;
  if (overlap(patches[split.first], whole)) searchBetween(patches[split.first], whole);
  if (overlap(patches[split.second], whole)) searchBetween(patches[split.second], whole);
}

/** Lists the pairs of cells that come within `reach` of each other in this substep. */
export function findPairs(reach: f32): void {
  const growth = f32x4.splat(reach / 2);
  pairCount = 0;
  for (let i = 0; i < patchCount; i++) {
    const patch = patches[i];
    if (patch.second < 0) {
      fitCell(patch, growth);
      continue;
    }
    const a = patches[patch.first];
    const b = patches[patch.second];
    patch.low = f32x4.pmin(a.low, b.low);
    patch.high = f32x4.pmax(a.high, b.high);
    patch.normalLow = f32x4.pmin(a.normalLow, b.normalLow);
    patch.normalHigh = f32x4.pmax(a.normalHigh, b.normalHigh);
    if (!isFlat(patch.normalLow, patch.normalHigh) && overlap(a, b)) searchBetween(a, b);
  }
}
