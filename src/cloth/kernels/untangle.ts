// Undoes crossings, with no memory of how they came about, by shortening the curves along which the cloth cuts itself:
// intersection contour minimisation, in its global form (Volino and Magnenat-Thalmann 2006).
import { Packed, Records } from './arrays';
import { Cell, cells, diagonal } from './cells';
import { draft, keep } from './contacts';
import { nearestOnTriangle } from './nearest';
import { previous } from './particles';
import { clearances, clearBy } from './slabs';
import { pairCount, pairs, rest } from './tree';
import { along, between, cross, dot, greater, length, lesser, minus, plus, scaled, unit } from './vector';
import { xOf, yOf, zOf } from './vector';

/** An edge that passes through a triangle. */
@unmanaged
class Crossing {
  /** The move of the edge that shortens the contour fastest. */
  gradient: v128;
  /** Where it is in the flat fabric, on the edge and on the triangle. */
  here: v128;
  there: v128;
  /** Of the triangle's corners. */
  weights: v128;
  start: i32;
  end: i32;
  a: i32;
  b: i32;
  c: i32;
  /** 1 if its edge is in the same layer as that of its contour's first crossing, and −1 if in the other. */
  side: f32;
}

/** The gradient grows without bound as an edge lies down in a triangle. Its sine counts as at least this. */
const LEAST_SINE: f32 = 0.1;

let crossings: Records<Crossing> = changetype<Records<Crossing>>(0);
let count: i32 = 0;
let room: i32 = 0;
/** For each particle, whether it is part of a crossing. */
let tangled: Packed<bool> = changetype<Packed<bool>>(0);

/** The array must hold one more than `most`. */
export function bindCrossings(records: Records<Crossing>, most: i32, marks: Packed<bool>): void {
  crossings = records;
  count = 0;
  room = most;
  tangled = marks;
}

export function isTangled(cell: Cell): bool {
  return count > 0 && (tangled[cell.from] || tangled[cell.wing] || tangled[cell.to] || tangled[cell.otherWing]);
}

function mark(crossing: Crossing, value: bool): void {
  tangled[crossing.start] = value;
  tangled[crossing.end] = value;
  tangled[crossing.a] = value;
  tangled[crossing.b] = value;
  tangled[crossing.c] = value;
}

/** Tests the edge from `start` to `end`, of a triangle whose last corner is `third`, against the triangle abc. */
function testEdge(start: i32, end: i32, third: i32, a: i32, b: i32, c: i32): void {
  if (start === a || start === b || start === c || end === a || end === b || end === c || count === room) return;
  const edge = minus(previous[end], previous[start]);
  const toA = minus(previous[a], previous[start]);
  const toB = minus(previous[b], previous[start]);
  const toC = minus(previous[c], previous[start]);
  const facing = cross(minus(toB, toA), minus(toC, toA));
  const share = dot(facing, toA) / dot(facing, edge);
  if (!(share > 0 && share < 1)) return;
  const turn = dot(edge, cross(toA, toB));
  if (turn * dot(edge, cross(toB, toC)) <= 0 || turn * dot(edge, cross(toC, toA)) <= 0) return;

  // G = R − N (E·R) / (E·N), with R along the contour, into the edge's own triangle.
  const normal = unit(facing);
  const ownNormal = cross(edge, minus(previous[third], previous[start]));
  let contour = unit(cross(normal, unit(ownNormal)));
  if (dot(contour, cross(ownNormal, edge)) < 0) contour = scaled(contour, -1);
  const sine = dot(unit(edge), normal);
  const crossing = crossings[count++];
  const weights = nearestOnTriangle(scaled(edge, share), toA, toB, toC);
  crossing.gradient = along(
    contour,
    normal,
    -dot(unit(edge), contour) / copysign(greater(abs(sine), LEAST_SINE), sine),
  );
  crossing.here = between(rest[start], rest[end], share);
  crossing.there = along(along(scaled(rest[a], xOf(weights)), rest[b], yOf(weights)), rest[c], zOf(weights));
  crossing.weights = weights;
  crossing.start = start;
  crossing.end = end;
  crossing.a = a;
  crossing.b = b;
  crossing.c = c;
  mark(crossing, true);
}

function testCell(cell: Cell, other: Cell): void {
  for (let left = cell.triangles; left; left &= left - 1) {
    const wing = cell.wingOf(ctz(left));
    for (let otherLeft = other.triangles; otherLeft; otherLeft &= otherLeft - 1) {
      const otherWing = other.wingOf(ctz(otherLeft));
      testEdge(cell.from, wing, cell.to, other.from, otherWing, other.to);
      testEdge(wing, cell.to, cell.from, other.from, otherWing, other.to);
      testEdge(cell.to, cell.from, wing, other.from, otherWing, other.to);
    }
  }
}

function isToOneSide(cell: i32, other: i32): bool {
  return clearBy(clearances(cell, other, 1), 0) === 15 || clearBy(clearances(cell, other, -1), 0) === 15;
}

function swap(i: i32, j: i32): void {
  const bytes = offsetof<Crossing>();
  memory.copy(changetype<usize>(crossings[room]), changetype<usize>(crossings[i]), bytes);
  memory.copy(changetype<usize>(crossings[i]), changetype<usize>(crossings[j]), bytes);
  memory.copy(changetype<usize>(crossings[j]), changetype<usize>(crossings[room]), bytes);
}

/** Gathers the crossings of one contour, by a breadth-first search from `first`. Returns where they end. */
function gatherContour(first: i32): i32 {
  let end = first + 1;
  crossings[first].side = 1;
  for (let i = first; i < end; i++) {
    const known = crossings[i];
    for (let j = end; j < count; j++) {
      const next = crossings[j];
      const alike = length(minus(known.here, next.here)) + length(minus(known.there, next.there));
      const swapped = length(minus(known.here, next.there)) + length(minus(known.there, next.here));
      if (lesser(alike, swapped) > 2 * diagonal) continue;
      next.side = alike <= swapped ? known.side : -known.side;
      swap(j, end++);
    }
  }
  return end;
}

function draw(particle: i32, crossing: Crossing, way: v128, step: f32): void {
  const on = crossing.weights;
  const contact = draft(particle, crossing.a, crossing.b, crossing.c, f32x4(1, -xOf(on), -yOf(on), -zOf(on)));
  if (keep(contact, way, dot(way, contact.before) + step, Infinity)) contact.friction = 0;
}

/** Adds contacts that draw the two layers of each contour `step` past each other. Returns how many edges cross. */
export function untangle(step: f32): i32 {
  for (let i = 0; i < count; i++) mark(crossings[i], false);
  count = 0;
  for (let pair = 0; pair < pairCount; pair++) {
    const a = pairs[2 * pair];
    const b = pairs[2 * pair + 1];
    if (isToOneSide(a, b) || isToOneSide(b, a)) continue;
    testCell(cells[a], cells[b]);
    testCell(cells[b], cells[a]);
  }
  for (let first = 0; first < count;) {
    const end = gatherContour(first);
    let sum = f32x4.splat(0);
    for (let i = first; i < end; i++) sum = plus(sum, scaled(crossings[i].gradient, crossings[i].side));
    for (let i = first; i < end; i++) {
      const way = scaled(unit(sum), crossings[i].side);
      draw(crossings[i].start, crossings[i], way, step);
      draw(crossings[i].end, crossings[i], way, step);
    }
    first = end;
  }
  return count;
}
