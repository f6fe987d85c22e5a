// The narrow phase: which particles of a pair are near which edges.
import { measureBox } from '../bodies/measure.ts';
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { CONTACT_MARGIN, CACHE_TICKS, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { addContact, isEasing, slickenSides } from './contacts.ts';
import { anyCross } from './crossings.ts';
import { expectImpacts } from './impacts.ts';
import { HERE } from './nearest.ts';
import { findOverlap, isNested } from './overlap.ts';
import { collectBodyEdges, collectEdges } from './search-box.ts';
import { findRopeContacts } from './rope-contacts.ts';
import { inheritForces } from './hard-contacts.ts';
import { CLEAR, HARD } from './tables.ts';

/** Replaces the pair's contacts with all that can become active before its slack is used up. */
export function findContacts(world: World, pair: number): void {
  const { pairs, contacts, bodies, terrain, edgesA, edgesB, box } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  pairs.state[pair] = CLEAR;
  pairs.firstContact[pair] = pairs.endContact[pair] = contacts.count;

  edgesA.count = edgesB.count = 0;
  surround(world, pair, a);
  if (b === TERRAIN) {
    const near = terrain.index.edgesNear(box);
    for (let k = 0; k < near.length; k++) collectEdges(world, box, near[k], near[k] + 1, edgesB);
    if (edgesB.count === 0 && !bodies.mayBeBuried[a]) return;
    surroundEdges(world, pair, edgesB);
  } else {
    collectBodyEdges(world, box, b, edgesB);
    surround(world, pair, b);
  }
  collectBodyEdges(world, box, a, edgesA);

  if (bodies.kind[a] === ROPE || (b !== TERRAIN && bodies.kind[b] === ROPE)) {
    findRopeContacts(world, pair, edgesA, edgesB);
    return;
  }
  const aIsBehind = findNearPoints(world, pair, edgesA, edgesB, 1);
  const bIsBehind = findNearPoints(world, pair, edgesB, edgesA, -1);
  pairs.endContact[pair] = contacts.count;
  // Outlines that were apart begin to cross when a point slips just behind an edge, so the full test can mostly wait.
  const mayCross = aIsBehind || bIsBehind || isEasing(world, pair) || world.ticks % CACHE_TICKS === 0;
  const belongsInside = bodies.rooted[a] && (b === TERRAIN || bodies.rooted[b]);
  if (!belongsInside && ((mayCross && anyCross(world, edgesA, edgesB)) || isNested(world, a, b))) {
    findOverlap(world, pair, edgesA, edgesB);
  }
  // A pair that is within its skin only because it is pressed there gets no allowance, or it would throb every tick.
  if (!isEasing(world, pair)) {
    for (let contact = pairs.firstContact[pair]; contact < contacts.count; contact++) contacts.gap[contact] = SKIN;
  }

  if (b !== TERRAIN && bodies.sideFriction[a] * bodies.sideFriction[b] < 1) slickenSides(world, pair);
  if (pairs.rigidity[pair] === HARD) inheritForces(world, pair);
  expectImpacts(world, pair, edgesB);
}

/** Sets the box to all that is within the pair's reach of a body's box. */
function surround(world: World, pair: number, body: number): void {
  const { bodies, solving, box } = world;
  const reach = SKIN + CONTACT_MARGIN + world.pairs.slack[pair];
  if (solving.substepsLeft < solving.substeps) measureBox(world, body);
  box.left = bodies.left[body] - reach;
  box.bottom = bodies.bottom[body] - reach;
  box.right = bodies.right[body] + reach;
  box.top = bodies.top[body] + reach;
}

function surroundEdges({ particles: { x, y, next }, pairs, box }: World, pair: number, edges: IndexList): void {
  const reach = SKIN + CONTACT_MARGIN + pairs.slack[pair];
  box.left = box.bottom = Infinity;
  box.right = box.top = -Infinity;
  for (let k = 0; k < edges.count; k++) {
    const a = edges.items[k];
    const b = next[a];
    box.left = Math.min(box.left, x[a] - reach, x[b] - reach);
    box.bottom = Math.min(box.bottom, y[a] - reach, y[b] - reach);
    box.right = Math.max(box.right, x[a] + reach, x[b] + reach);
    box.top = Math.max(box.top, y[a] + reach, y[b] + reach);
  }
}

/**
 * Makes a contact wherever the distance from a point to the other outline has a local minimum within reach: one on a
 * flat side or round a corner, and two in a nook. As the point slides, updateNormals walks the contact along.
 * Returns whether any point lies within reach behind an edge.
 */
function findNearPoints(world: World, pair: number, points: IndexList, edges: IndexList, side: number): boolean {
  const { particles, nearest } = world;
  const { x, y, next, pointed } = particles;
  const reach = SKIN + CONTACT_MARGIN + world.pairs.slack[pair];
  const { items: pointRows, count: pointCount } = points;
  let anyBehind = false;
  for (let e = 0; e < edges.count; e++) {
    const edge = edges.items[e];
    const ax = x[edge];
    const ay = y[edge];
    const edgeX = x[next[edge]] - ax;
    const edgeY = y[next[edge]] - ay;
    const lengthSquared = edgeX * edgeX + edgeY * edgeY;
    const near = reach * Math.sqrt(lengthSquared);
    for (let p = 0; p < pointCount; p++) {
      const point = pointRows[p];
      const dx = x[point] - ax;
      const dy = y[point] - ay;
      // Both are distances times the edge's length.
      const outward = dx * edgeY - dy * edgeX;
      const forward = dx * edgeX + dy * edgeY;
      // One branch that is nearly always taken, where `||` would make three that are hard to predict.
      if (+(Math.abs(outward) > near) | +(forward < -near) | +(forward >= lengthSquared)) continue;
      if (!pointed[point]) continue;

      nearest.pointX = x[point];
      nearest.pointY = y[point];
      if (nearest.measure(particles, edge, false) !== HERE || Math.abs(nearest.distance) > reach) continue;
      if (nearest.distance < 0) anyBehind = true;
      else if (nearest.distance > 1e-9 || forward >= 0) addContact(world, pair, point, edge, side, nearest);
    }
  }
  return anyBehind;
}
