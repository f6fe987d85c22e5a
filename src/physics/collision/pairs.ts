// Keeps each pair's contacts valid through the substeps, and finds them again only when the pair has moved enough.
import { DRIVEN, isRigid, ROPE, TERRAIN } from '../bodies/tables.ts';
import { CONTACT_MARGIN, LEAST_LOOKAHEAD, LOOKAHEAD, MOST_LOOKAHEAD, NORMAL_DRIFT, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { findContacts } from './narrow.ts';
import { updateNormals, updateTwoSidedNormals } from './normals.ts';
import { findSelfContacts } from './self.ts';
import { CLEAR, HARD, MIXED, ROPED, SELF } from './tables.ts';

/** Lists the island's pairs. The later a pair, the more surely it holds, so a body's own and the terrain's come last. */
export function openPairs(world: World, island: number): void {
  const { islands, sweptBounds, neighbours, order, softs, solving, pairs } = world;
  pairs.count = world.mixedPairs.count = world.hardPairs.count = 0;
  pairs.reserve(2 * (solving.end - solving.first) + islands.endNeighbours[island] - islands.firstNeighbours[island]);
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    for (let row = sweptBounds.firstNeighbour[body]; row < sweptBounds.endNeighbour[body]; row++)
      openPair(world, body, neighbours.b[row]);
  }
  for (let k = 0; k < softs.count; k++) {
    if (world.bodies.kind[softs.items[k]] !== ROPE) openPair(world, softs.items[k], softs.items[k]);
  }
  for (let k = solving.first; k < solving.end; k++) openPair(world, order.items[k], TERRAIN);
}

function openPair({ bodies, pairs, mixedPairs, hardPairs }: World, a: number, b: number): void {
  const { kind, left, bottom, right, top, velocityX, velocityY } = bodies;
  if (kind[a] === DRIVEN && (b === TERRAIN || kind[b] === DRIVEN)) return;
  const pair = pairs.count++;
  pairs.a[pair] = a;
  pairs.b[pair] = b;
  pairs.rigidity[pair] = +isRigid(kind[a]) + +isRigid(kind[b === TERRAIN ? a : b]);
  if (pairs.rigidity[pair] === MIXED) mixedPairs.push(pair);
  else if (pairs.rigidity[pair] === HARD) hardPairs.push(pair);
  pairs.state[pair] = a === b ? SELF : CLEAR;
  pairs.firstContact[pair] = pairs.endContact[pair] = 0;
  pairs.pushX[pair] = pairs.pushY[pair] = pairs.pushes[pair] = pairs.bounced[pair] = pairs.sticky[pair] = 0;
  pairs.approachX[pair] = velocityX[a] - (b === TERRAIN ? 0 : velocityX[b]);
  pairs.approachY[pair] = velocityY[a] - (b === TERRAIN ? 0 : velocityY[b]);
  const apart =
    b === TERRAIN ? 0 : Math.max(left[a] - right[b], left[b] - right[a], bottom[a] - top[b], bottom[b] - top[a]);
  pairs.slack[pair] = apart - SKIN - CONTACT_MARGIN;
}

export function refreshContacts(world: World): void {
  const { bodies, pairs } = world;
  const { h } = world.solving;
  const { velocityX, velocityY, peakSpeed } = bodies;
  const { a: bodyA, b: bodyB, speed, slack, drift, state, firstContact, endContact } = pairs;
  for (let pair = 0; pair < pairs.count; pair++) {
    const a = bodyA[pair];
    const b = bodyB[pair];
    const fastest = (speed[pair] =
      b === TERRAIN
        ? Math.abs(velocityX[a]) + Math.abs(velocityY[a]) + peakSpeed[a]
        : Math.abs(velocityX[a] - velocityX[b]) + Math.abs(velocityY[a] - velocityY[b]) + peakSpeed[a] + peakSpeed[b]);
    const travel = fastest * h;
    let room = slack[pair];
    let drifted = drift[pair];

    if (room < travel) {
      const lookahead = Math.min(MOST_LOOKAHEAD, LEAST_LOOKAHEAD + fastest * LOOKAHEAD);
      room = slack[pair] = Math.max(travel, lookahead);
      if (a === b) findSelfContacts(world, pair);
      else findContacts(world, pair);
      drifted = 0;
    } else if (drifted > NORMAL_DRIFT && firstContact[pair] < endContact[pair]) {
      if (state[pair] === CLEAR) updateNormals(world, pair);
      else if (state[pair] === SELF || state[pair] === ROPED) updateTwoSidedNormals(world, pair);
      drifted = 0;
    }
    slack[pair] = room - travel;
    drift[pair] = drifted + travel;
  }
}

/** Lists the pairs that have pushed on each other, for the passes that follow the substeps. */
export function listPressedPairs({ pairs, pressedPairs }: World): void {
  const { pushX, pushY, push } = pairs;
  pressedPairs.resize(pairs.count);
  const { items } = pressedPairs;
  let count = 0;
  for (let pair = 0; pair < pairs.count; pair++) {
    const squared = pushX[pair] * pushX[pair] + pushY[pair] * pushY[pair];
    if (squared === 0) continue;
    push[pair] = Math.sqrt(squared);
    items[count++] = pair;
  }
  pressedPairs.count = count;
}

export function reportTouches(world: World): void {
  const { particles, bodies, terrain, pairs, pressedPairs, contacts, touches, solving } = world;
  const { pushX, pushY } = pairs;
  touches.reserve(pressedPairs.count);
  for (let k = 0; k < pressedPairs.count; k++) {
    const pair = pressedPairs.items[k];
    if (pairs.state[pair] === SELF) continue;
    const push = pairs.push[pair];
    const b = pairs.b[pair];
    const point = contacts.point[pairs.pushedContact[pair]];
    // However slow, a belt keeps what it carries awake.
    if (contacts.belt[pairs.pushedContact[pair]] !== 0) bodies.calmTicks[pairs.a[pair]] = 0;
    const touch = touches.count++;
    touches.a[touch] = bodies.id[pairs.a[pair]];
    touches.b[touch] = b === TERRAIN ? TERRAIN : bodies.id[b];
    touches.piece[touch] =
      b === TERRAIN ? terrain.piece[Math.min(point, contacts.edge[pairs.pushedContact[pair]])] : -1;
    touches.x[touch] = particles.x[point];
    touches.y[touch] = particles.y[point];
    const normalX = (touches.normalX[touch] = pushX[pair] / push);
    const normalY = (touches.normalY[touch] = pushY[pair] / push);
    touches.impulse[touch] = push / solving.h;
    touches.speed[touch] = Math.max(0, -pairs.approachX[pair] * normalX - pairs.approachY[pair] * normalY);
    touches.bounced[touch] = pairs.bounced[pair];
  }
}
