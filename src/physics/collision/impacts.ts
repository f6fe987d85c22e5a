// The velocity pass for restitution. It acts on bodies as wholes: reflecting only the particles that touch would give
// back next to nothing, since they are a small part of the mass.
import { measureMotion } from '../bodies/measure.ts';
import { DRIVEN, TERRAIN } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { BOUNCE_SPEED, SKIN, SQUASH_SPEED, SQUASHY_STIFFNESS } from '../tuning.ts';
import type { World } from '../world.ts';
import { CLEAR } from './tables.ts';

/** A soft body flattens where it lands, which moves the line of the blow up to this share of its thickness inward. */
const PATCH = 0.3;

/** Contacts whose normals agree by this cosine are one blow. */
const SAME_BLOW = 0.9;

/** The share of the energy that a bounce loses which goes into a visible squash. */
const SQUASH_SHARE = 0.5;

/** A blow: its point, its unit normal toward body a, and what is worked out about it. */
const blow = {
  x: 0.5,
  y: 0.5,
  normalX: 0.5,
  normalY: 0.5,
  restitution: 0.5,
  closing: 0.5,
  inverseMass: 0.5,
  impulse: 0.5,
  squashEnergy: 0.5,
};

/** A body whose thickness is less than this share of its size, √area, folds through itself more easily. */
const STOUT = 0.45;

/**
 * Sets the speeds at which a pair's impacts concern its bodies as wholes. Less can be taken by squashing when both are
 * stiff, when either is thin, and when either may be caught between a heavy body and something else.
 */
export function expectImpacts({ bodies, terrain, sweptBounds, pairs }: World, pair: number, edgesB: IndexList): void {
  const { stiffness, thickness, restArea, kind, rooted } = bodies;
  const a = pairs.a[pair];
  const isTerrain = pairs.b[pair] === TERRAIN;
  const b = isTerrain ? a : pairs.b[pair];
  const softness = Math.min(1, SQUASHY_STIFFNESS / Math.min(stiffness[a], stiffness[b]));
  const stoutA = kind[a] === DRIVEN || rooted[a] ? 1 : (thickness[a] * thickness[a]) / (STOUT * STOUT * restArea[a]);
  const stoutB = kind[b] === DRIVEN || rooted[b] ? 1 : (thickness[b] * thickness[b]) / (STOUT * STOUT * restArea[b]);
  const capacity = Math.sqrt(Math.min(1, stoutA, stoutB) / Math.max(sweptBounds.burden[a], sweptBounds.burden[b]));
  pairs.squashSpeed[pair] = Math.max(BOUNCE_SPEED, SQUASH_SPEED * softness * capacity);

  let restitution = bodies.restitution[a] + bodies.restitution[b];
  if (isTerrain) for (let k = 0; k < edgesB.count; k++) restitution += terrain.restitution[edgesB.items[k]];
  pairs.impactSpeed[pair] = restitution > 0 ? BOUNCE_SPEED : pairs.squashSpeed[pair];
}

/**
 * For pairs that will meet in this substep: sets the normal velocity to −e times what it was. With no restitution, it
 * still takes away what is above the squash speed, which would otherwise fold a body through itself.
 */
export function absorbImpacts(world: World): void {
  const { pairs } = world;
  const { speed, impactSpeed, firstContact, endContact } = pairs;
  for (let pair = 0; pair < pairs.count; pair++) {
    if (speed[pair] < impactSpeed[pair] || firstContact[pair] === endContact[pair]) continue;
    if (pairs.state[pair] === CLEAR && findBlow(world, pair)) strike(world, pair);
  }
}

/** Averages the contacts that close in this substep and agree with the one that closes fastest. */
function findBlow(world: World, pair: number): boolean {
  const { particles, bodies, terrain, pairs, contacts, solving } = world;
  const { x, y, vx, vy, next } = particles;
  const other = pairs.b[pair];
  let fastest = -1;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const p = contacts.point[contact];
    const a = contacts.edge[contact];
    const b = next[a];
    const t = contacts.along[contact];
    const nx = contacts.normalX[contact];
    const ny = contacts.normalY[contact];
    const distance = nx * (x[p] - x[a] - t * (x[b] - x[a])) + ny * (y[p] - y[a] - t * (y[b] - y[a]));
    const closing = -nx * (vx[p] - vx[a] - t * (vx[b] - vx[a])) - ny * (vy[p] - vy[a] - t * (vy[b] - vy[a]));
    const meets = closing > 0 && distance - closing * solving.h < SKIN;
    contacts.closing[contact] = meets ? closing : 0;
    if (meets && (fastest < 0 || closing > contacts.closing[fastest])) fastest = contact;
  }
  if (fastest < 0) return false;

  let total = 0;
  blow.x = blow.y = blow.normalX = blow.normalY = 0;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const agreement =
      contacts.side[contact] *
      contacts.side[fastest] *
      (contacts.normalX[contact] * contacts.normalX[fastest] + contacts.normalY[contact] * contacts.normalY[fastest]);
    if (agreement < SAME_BLOW) continue;
    const weight = contacts.closing[contact];
    total += weight;
    blow.x += weight * x[contacts.point[contact]];
    blow.y += weight * y[contacts.point[contact]];
    blow.normalX += weight * contacts.side[contact] * contacts.normalX[contact];
    blow.normalY += weight * contacts.side[contact] * contacts.normalY[contact];
  }
  if (total === 0) return false;
  const length = Math.sqrt(blow.normalX * blow.normalX + blow.normalY * blow.normalY);
  blow.x /= total;
  blow.y /= total;
  blow.normalX /= length;
  blow.normalY /= length;
  const terrainEdge = Math.min(contacts.point[fastest], contacts.edge[fastest]);
  const otherRestitution = other === TERRAIN ? terrain.restitution[terrainEdge] : bodies.restitution[other];
  blow.restitution = Math.max(bodies.restitution[pairs.a[pair]], otherRestitution);
  pairs.pushedContact[pair] = fastest;
  return true;
}

function strike(world: World, pair: number): void {
  const { bodies, pairs } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  const movesA = bodies.pinCount[a] === 0;
  const movesB = b !== TERRAIN && bodies.pinCount[b] === 0;
  if (!movesA && !movesB) return;
  if (movesA) centreBlow(world, a);
  if (movesB) centreBlow(world, b);
  blow.closing = blow.inverseMass = 0;
  weigh(world, a, 1);
  if (b !== TERRAIN) weigh(world, b, -1);

  const { closing, restitution, inverseMass } = blow;
  const bounces = restitution > 0 && closing > BOUNCE_SPEED;
  const change = bounces ? (1 + restitution) * closing : closing - pairs.squashSpeed[pair];
  if (change <= 0) return;
  blow.impulse = change / inverseMass;
  const squashing = Math.min(closing, pairs.squashSpeed[pair]);
  const lostEnergy = bounces ? ((1 - restitution * restitution) * squashing * squashing) / (2 * inverseMass) : 0;
  blow.squashEnergy = (SQUASH_SHARE * lostEnergy) / inverseMass;
  if (movesA) deliver(world, a, 1);
  if (movesB) deliver(world, b, -1);
  pairs.pushX[pair] += blow.impulse * world.solving.h * blow.normalX;
  pairs.pushY[pair] += blow.impulse * world.solving.h * blow.normalY;
  if (bounces) pairs.bounced[pair] = 1;
}

function centreBlow(world: World, body: number): void {
  const { bodies } = world;
  measureMotion(world, body);
  const arm = (blow.x - bodies.centreX[body]) * blow.normalY - (blow.y - bodies.centreY[body]) * blow.normalX;
  const patch = PATCH * bodies.thickness[body];
  const shift = Math.max(-patch, Math.min(patch, arm));
  blow.x -= shift * blow.normalY;
  blow.y += shift * blow.normalX;
}

/** Adds the body's part of the closing speed, and of the inverse mass 1/m + (r × n)² / I. */
function weigh({ bodies }: World, body: number, sign: number): void {
  const arm = (blow.x - bodies.centreX[body]) * blow.normalY - (blow.y - bodies.centreY[body]) * blow.normalX;
  const speed = bodies.velocityX[body] * blow.normalX + bodies.velocityY[body] * blow.normalY;
  blow.closing -= sign * (speed + bodies.spin[body] * arm);
  if (bodies.pinCount[body] === 0) blow.inverseMass += (1 + (arm * arm) / bodies.spread[body]) / bodies.mass[body];
}

/** Gives the body its impulse, and a squash along the normal that carries no momentum of either kind. */
function deliver({ particles, bodies }: World, body: number, sign: number): void {
  const { normalX, normalY } = blow;
  const mass = bodies.mass[body];
  const centreX = bodies.centreX[body];
  const centreY = bodies.centreY[body];
  const first = bodies.first[body];
  const end = bodies.end[body];
  const inertia = mass * bodies.spread[body];
  const speed = (sign * blow.impulse) / mass;
  // The lighter body takes more of the squash. The field rate × (r mirrored in the surface) has energy ½ I rate².
  const rate = Math.sqrt((2 * blow.squashEnergy) / mass / inertia);
  let squashMoment = 0;
  for (let i = first; i < end; i++) {
    const rx = particles.x[i] - centreX;
    const ry = particles.y[i] - centreY;
    squashMoment -= 2 * particles.share[i] * rate * (rx * normalX + ry * normalY) * (rx * normalY - ry * normalX);
  }
  const arm = (blow.x - centreX) * normalY - (blow.y - centreY) * normalX;
  const spin = (sign * blow.impulse * arm) / inertia - squashMoment / bodies.spread[body];
  for (let i = first; i < end; i++) {
    const rx = particles.x[i] - centreX;
    const ry = particles.y[i] - centreY;
    const outward = speed - 2 * rate * (rx * normalX + ry * normalY);
    particles.vx[i] += outward * normalX + rate * rx - spin * ry;
    particles.vy[i] += outward * normalY + rate * ry + spin * rx;
  }
  bodies.velocityX[body] += speed * normalX;
  bodies.velocityY[body] += speed * normalY;
}
