// The velocity pass for restitution. It acts on bodies as wholes: reflecting only the particles that touch would give
// back next to nothing, since they are a small part of the mass.
import { addMotion, measureMotion } from '../bodies/measure.ts';
import { isRigid, TERRAIN } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { BOUNCE_SPEED, SKIN, SQUASH_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { gapOf, partingSpeed } from './contacts.ts';
import { CLEAR, HARD } from './tables.ts';

/** A soft body flattens where it lands, which moves the line of the impact up to this share of its thickness inward. Else a ball spins off its corners. */
const FLAT_SPOT = 0.3;

/** Contacts whose normals agree by this cosine are one impact. */
const SAME_IMPACT = 0.9;

/** The share of the energy that a bounce loses which goes into a visible squash. */
const SQUASH_SHARE = 0.5;

/** The impact in hand: its point, its unit normal toward body a, and what is worked out about it. */
export class Impact {
  x = 0.5;
  y = 0.5;
  normalX = 0.5;
  normalY = 0.5;
  restitution = 0.5;
  closing = 0.5;
  inverseMass = 0.5;
  impulse = 0.5;
  squashEnergy = 0.5;
}

/** Sets the least speed at which a pair's impacts concern its bodies as wholes. */
export function expectImpacts(world: World, pair: number, edgesB: IndexList): void {
  const { bodies, terrain, pairs } = world;
  const a = pairs.a[pair];
  const isTerrain = pairs.b[pair] === TERRAIN;
  const b = isTerrain ? a : pairs.b[pair];
  let restitution = bodies.restitution[a] + bodies.restitution[b];
  if (isTerrain) for (let k = 0; k < edgesB.count; k++) restitution += terrain.restitution[edgesB.items[k]];
  if (pairs.rigidity[pair] === HARD) pairs.impactSpeed[pair] = restitution === 0 ? Infinity : 0;
  else pairs.impactSpeed[pair] = restitution === 0 ? SQUASH_SPEED : BOUNCE_SPEED;
}

/**
 * For pairs that will meet in this substep: sets the normal velocity to −e times what it was. With no restitution, it
 * still takes away what is above the squash speed. Without that, a body thrown at 200 m/s folds through itself.
 */
export function absorbImpacts(world: World): void {
  const { pairs, impact } = world;
  const { speed, impactSpeed, firstContact, endContact } = pairs;
  for (let pair = 0; pair < pairs.count; pair++) {
    if (speed[pair] <= impactSpeed[pair] || firstContact[pair] === endContact[pair]) continue;
    if (pairs.state[pair] === CLEAR && findImpact(world, pair, impact)) strike(world, pair, impact);
  }
}

/** The speed at which a contact closes, or 0 unless it will meet in this substep. */
function closingSpeed(world: World, contact: number): number {
  const closing = -partingSpeed(world, contact);
  return closing > 0 && gapOf(world, contact) - closing * world.solving.h < SKIN ? closing : 0;
}

/** Averages the contacts that close in this substep and agree with the one that closes fastest. */
function findImpact(world: World, pair: number, impact: Impact): boolean {
  const { particles, bodies, terrain, pairs, contacts } = world;
  const { side, normalX, normalY } = contacts;
  const other = pairs.b[pair];
  let fastest = -1;
  let greatest = 0;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const closing = closingSpeed(world, contact);
    if (closing > greatest) fastest = contact;
    greatest = Math.max(greatest, closing);
  }
  if (fastest < 0) return false;

  let total = 0;
  impact.x = impact.y = impact.normalX = impact.normalY = 0;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const agreement = normalX[contact] * normalX[fastest] + normalY[contact] * normalY[fastest];
    if (side[contact] * side[fastest] * agreement < SAME_IMPACT) continue;
    const weight = closingSpeed(world, contact);
    total += weight;
    impact.x += weight * particles.x[contacts.point[contact]];
    impact.y += weight * particles.y[contacts.point[contact]];
    impact.normalX += weight * side[contact] * normalX[contact];
    impact.normalY += weight * side[contact] * normalY[contact];
  }
  if (total === 0) return false;
  const length = Math.sqrt(impact.normalX * impact.normalX + impact.normalY * impact.normalY);
  impact.x /= total;
  impact.y /= total;
  impact.normalX /= length;
  impact.normalY /= length;
  const terrainEdge = Math.min(contacts.point[fastest], contacts.edge[fastest]);
  const otherRestitution = other === TERRAIN ? terrain.restitution[terrainEdge] : bodies.restitution[other];
  impact.restitution = Math.max(bodies.restitution[pairs.a[pair]], otherRestitution);
  pairs.pushedContact[pair] = fastest;
  return true;
}

function strike(world: World, pair: number, impact: Impact): void {
  const { bodies, pairs, solving, settings } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  const movesA = bodies.pinCount[a] === 0;
  const movesB = b !== TERRAIN && bodies.pinCount[b] === 0;
  if (!movesA && !movesB) return;
  if (movesA && !isRigid(bodies.kind[a])) flatten(world, a, impact);
  if (movesB && !isRigid(bodies.kind[b])) flatten(world, b, impact);
  impact.closing = impact.inverseMass = 0;
  addSide(world, a, 1, impact);
  if (b !== TERRAIN) addSide(world, b, -1, impact);

  const { closing, restitution, inverseMass } = impact;
  // What is hard has no wobble to set it off again, so it need only not bounce on what gravity adds in a substep or two.
  const fall = solving.h * (Math.abs(settings.gravity[0]) + Math.abs(settings.gravity[1]));
  const bounces = restitution > 0 && closing > (pairs.rigidity[pair] === HARD ? 2 * fall : BOUNCE_SPEED);
  const squashing = pairs.rigidity[pair] === HARD ? closing : Math.min(closing, SQUASH_SPEED);
  const change = bounces ? (1 + restitution) * closing : closing - squashing;
  if (change <= 0) return;
  impact.impulse = change / inverseMass;
  const lostEnergy = bounces ? ((1 - restitution * restitution) * squashing * squashing) / (2 * inverseMass) : 0;
  impact.squashEnergy = (SQUASH_SHARE * lostEnergy) / inverseMass;
  if (movesA) deliver(world, a, 1, impact);
  if (movesB) deliver(world, b, -1, impact);
  pairs.pushX[pair] += impact.impulse * solving.h * impact.normalX;
  pairs.pushY[pair] += impact.impulse * solving.h * impact.normalY;
  if (bounces) pairs.bounced[pair] = 1;
}

function flatten(world: World, body: number, impact: Impact): void {
  const { bodies } = world;
  measureMotion(world, body);
  const arm = (impact.x - bodies.centreX[body]) * impact.normalY - (impact.y - bodies.centreY[body]) * impact.normalX;
  const spot = FLAT_SPOT * bodies.thickness[body];
  const shift = Math.max(-spot, Math.min(spot, arm));
  impact.x -= shift * impact.normalY;
  impact.y += shift * impact.normalX;
}

/** Adds the body's part of the closing speed, and of the inverse mass 1/m + (r × n)² / I. */
function addSide({ bodies }: World, body: number, sign: number, impact: Impact): void {
  const arm = (impact.x - bodies.centreX[body]) * impact.normalY - (impact.y - bodies.centreY[body]) * impact.normalX;
  const speed = bodies.velocityX[body] * impact.normalX + bodies.velocityY[body] * impact.normalY;
  impact.closing -= sign * (speed + bodies.spin[body] * arm);
  if (bodies.pinCount[body] === 0) impact.inverseMass += (1 + (arm * arm) / bodies.spread[body]) / bodies.mass[body];
}

/** Gives the body its impulse, and if it is soft, a squash along the normal that carries no momentum of either kind. */
function deliver(world: World, body: number, sign: number, impact: Impact): void {
  const { particles, bodies, change } = world;
  const { normalX, normalY } = impact;
  const mass = bodies.mass[body];
  const centreX = bodies.centreX[body];
  const centreY = bodies.centreY[body];
  const inertia = mass * bodies.spread[body];
  // The lighter body takes more of the squash. The field rate × (r mirrored in the surface) has energy ½ I rate².
  const rate = isRigid(bodies.kind[body]) ? 0 : Math.sqrt((2 * impact.squashEnergy) / mass / inertia);
  let squashMoment = 0;
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    const rx = particles.x[i] - centreX;
    const ry = particles.y[i] - centreY;
    const inward = 2 * rate * (rx * normalX + ry * normalY);
    particles.vx[i] += rate * rx - inward * normalX;
    particles.vy[i] += rate * ry - inward * normalY;
    squashMoment -= particles.share[i] * inward * (rx * normalY - ry * normalX);
  }
  const arm = (impact.x - centreX) * normalY - (impact.y - centreY) * normalX;
  change.x = (sign * impact.impulse * normalX) / mass;
  change.y = (sign * impact.impulse * normalY) / mass;
  change.spin = (sign * impact.impulse * arm) / inertia - squashMoment / bodies.spread[body];
  addMotion(world, body, change);
}
