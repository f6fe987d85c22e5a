import { TERRAIN } from '../bodies/tables.ts';
import { ADHESION, ADHESION_REACH, RECOVERY_SPEED, ROPE_RADIUS, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import type { Geometry } from './nearest.ts';
import { CLEAR, ROPED, SELF, SOFT } from './tables.ts';

/** Contacts that slide faster than this, in m/s, get their friction from the velocity pass. */
const SLIDING_SPEED = 1;

/**
 * A contact's least inverse mass, as a share of that of its edge's ends. A fixed corner beside the pinned end of an edge
 * has almost none, and would lever the other end metres away.
 */
export const LEAST_WEIGHT = 0.1;

/** Whether either body has just been put down or has just overlapped, so that the pair may be within its skin. */
export function isEasing({ pairs, bodies: { easesUntil }, ticks }: World, pair: number): boolean {
  return easesUntil[pairs.a[pair]] >= ticks || (pairs.b[pair] !== TERRAIN && easesUntil[pairs.b[pair]] >= ticks);
}

/** The gap that a pair keeps, in metres. */
export const skinOf = ({ pairs: { state, a }, bodies }: World, pair: number): number =>
  state[pair] === SELF ? bodies.selfGap[a[pair]] : state[pair] === ROPED ? SKIN + ROPE_RADIUS : SKIN;

/** The gap that a contact has, in metres. */
export function gapOf({ particles: { x, y, next }, contacts }: World, contact: number): number {
  const p = contacts.point[contact];
  const a = contacts.edge[contact];
  const t = contacts.along[contact];
  const apartX = x[p] - x[a] - t * (x[next[a]] - x[a]);
  const apartY = y[p] - y[a] - t * (y[next[a]] - y[a]);
  return contacts.normalX[contact] * apartX + contacts.normalY[contact] * apartY;
}

/** How fast that gap is opening, in m/s. */
export function partingSpeed({ particles: { vx, vy, next }, contacts }: World, contact: number): number {
  const p = contacts.point[contact];
  const a = contacts.edge[contact];
  const t = contacts.along[contact];
  const partingX = vx[p] - vx[a] - t * (vx[next[a]] - vx[a]);
  const partingY = vy[p] - vy[a] - t * (vy[next[a]] - vy[a]);
  return contacts.normalX[contact] * partingX + contacts.normalY[contact] * partingY;
}

/** Appends a contact, with the geometry that was found for it. Friction is the geometric mean, so 0 on either side is none. */
export function addContact(
  world: World,
  pair: number,
  point: number,
  edge: number,
  side: number,
  found: Geometry,
): number {
  const { bodies, terrain, pairs, contacts } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  // The terrain's rows come first, so the lower of the two is its corner or its edge.
  const ground = Math.min(point, edge);
  const otherFriction = b === TERRAIN ? terrain.friction[ground] : bodies.friction[b];
  const otherStickiness = b === TERRAIN ? terrain.stickiness[ground] : bodies.stickiness[b];
  const stickiness = a === b ? 0 : Math.max(bodies.stickiness[a], otherStickiness);
  if (stickiness > 0) pairs.sticky[pair] = 1;
  if (contacts.count === contacts.capacity) contacts.reserve(1);
  const contact = contacts.count++;
  contacts.point[contact] = point;
  contacts.edge[contact] = edge;
  contacts.side[contact] = side;
  contacts.along[contact] = found.along;
  contacts.normalX[contact] = found.normalX;
  contacts.normalY[contact] = found.normalY;
  contacts.gap[contact] = found.distance;
  contacts.friction[contact] = Math.sqrt(bodies.friction[a] * otherFriction);
  contacts.adhesion[contact] =
    stickiness * ADHESION * world.particles.edgeLength[side > 0 || b !== TERRAIN ? point : edge];
  contacts.belt[contact] = b === TERRAIN ? terrain.conveyor[ground] : 0;
  contacts.normalForce[contact] = contacts.frictionForce[contact] = 0;
  return contact;
}

/** Scales the friction of those of the contacts of two loose bodies whose normals are more than 45° from the vertical. */
export function slickenSides({ bodies, pairs, contacts, settings: { gravity } }: World, pair: number): void {
  if (bodies.pinCount[pairs.a[pair]] + bodies.pinCount[pairs.b[pair]] > 0) return;
  const kept = bodies.sideFriction[pairs.a[pair]] * bodies.sideFriction[pairs.b[pair]];
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const vertical = contacts.normalX[contact] * gravity[0] + contacts.normalY[contact] * gravity[1];
    const level = contacts.normalX[contact] * gravity[1] - contacts.normalY[contact] * gravity[0];
    if (Math.abs(level) > Math.abs(vertical)) contacts.friction[contact] *= kept;
  }
}

/**
 * Point against edge: C = n · (p − (1 − t) a − t b) − gap ≥ 0, with gradients n, −(1 − t) n and −t n, so both bodies
 * move. Terrain is the case w = 0. Static friction is part of the same projection: if the slip in this substep is
 * within μ times the push, it is undone, and nothing creeps. A contact that is just breaking away has that much undone,
 * or it would chatter between sticking and sliding.
 */
export function separateContacts(world: World): void {
  const { particles, pairs, contacts, slidingContacts, solving } = world;
  const { x, y, startX, startY, inverseMass, next } = particles;
  const { point, edge, side, along, normalX, normalY, gap, friction, adhesion, belt } = contacts;
  const { firstContact, endContact, state, rigidity } = pairs;
  const { h } = solving;
  const creep = SLIDING_SPEED * h;
  const easing = RECOVERY_SPEED * h;
  slidingContacts.resize(contacts.count);
  const sliding = slidingContacts.items;
  let slidingCount = 0;

  for (let pair = 0; pair < pairs.count; pair++) {
    const end = endContact[pair];
    if (firstContact[pair] === end || rigidity[pair] !== SOFT) continue;
    const skin = skinOf(world, pair);
    const isSticky = pairs.sticky[pair] === 1;
    const isOnTerrain = pairs.b[pair] === TERRAIN;
    const leastDepth = isSticky && (state[pair] === CLEAR || state[pair] === ROPED) ? -ADHESION_REACH : 0;
    let pushX = 0;
    let pushY = 0;
    let pushes = 0;
    let pushed = 0;
    for (let contact = firstContact[pair]; contact < end; contact++) {
      const p = point[contact];
      const a = edge[contact];
      const b = next[a];
      const t = along[contact];
      const s = 1 - t;
      const nx = normalX[contact];
      const ny = normalY[contact];
      const apartX = x[p] - s * x[a] - t * x[b];
      const apartY = y[p] - s * y[a] - t * y[b];
      const eased = gap[contact] + easing;
      let depth = (gap[contact] = eased < skin ? eased : skin) - nx * apartX - ny * apartY;
      if (depth <= leastDepth) continue;

      const inverseMassA = inverseMass[a];
      const inverseMassB = inverseMass[b];
      const wp = inverseMass[p];
      const wa = s * inverseMassA;
      const wb = t * inverseMassB;
      const weight = Math.max(wp + s * wa + t * wb, LEAST_WEIGHT * (inverseMassA + inverseMassB));
      if (weight < 1e-9) continue;

      // A sticky contact is an equality as far as its strength goes, and its pull adds to the grip.
      const pull = isSticky ? adhesion[contact] * h * h * weight : 0;
      if (depth < -pull) depth = -pull;
      const pressed = depth + pull;

      // The tangent is (−ny, nx).
      let slip =
        (isOnTerrain ? belt[contact] * h : 0) +
        nx * (apartY - startY[p] + s * startY[a] + t * startY[b]) -
        ny * (apartX - startX[p] + s * startX[a] + t * startX[b]);
      const grip = friction[contact] * pressed;
      const slipped = Math.abs(slip);
      if (slipped > grip + creep) {
        slip = 0;
        contacts.grip[contact] = grip;
        sliding[slidingCount++] = contact;
      } else if (slipped > grip) {
        slip *= grip / slipped;
      }

      const mass = 1 / weight;
      const moveX = mass * (depth * nx + slip * ny);
      const moveY = mass * (depth * ny - slip * nx);
      x[p] += wp * moveX;
      y[p] += wp * moveY;
      x[a] -= wa * moveX;
      y[a] -= wa * moveY;
      x[b] -= wb * moveX;
      y[b] -= wb * moveY;

      const lambda = side[contact] * mass * pressed;
      pushX += lambda * nx;
      pushY += lambda * ny;
      pushes++;
      pushed = contact;
    }
    if (pushes === 0) continue;
    pairs.pushX[pair] += pushX;
    pairs.pushY[pair] += pushY;
    pairs.pushes[pair] += pushes;
    pairs.pushedContact[pair] = pushed;
  }
  slidingContacts.count = slidingCount;
}

/** The velocity pass for sliding contacts: takes away tangential speed, by at most μ times the normal impulse. */
export function applyFriction({ particles, contacts, slidingContacts, solving }: World): void {
  const { vx, vy, inverseMass, next } = particles;
  const { point, edge, along, normalX, normalY, belt, grip } = contacts;
  for (let k = 0; k < slidingContacts.count; k++) {
    const contact = slidingContacts.items[k];
    const p = point[contact];
    const a = edge[contact];
    const b = next[a];
    const t = along[contact];
    const s = 1 - t;
    const tangentX = -normalY[contact];
    const tangentY = normalX[contact];
    const speed =
      belt[contact] + tangentX * (vx[p] - s * vx[a] - t * vx[b]) + tangentY * (vy[p] - s * vy[a] - t * vy[b]);
    const most = grip[contact] / solving.h;

    const wp = inverseMass[p];
    const wa = s * inverseMass[a];
    const wb = t * inverseMass[b];
    const weight = Math.max(wp + s * wa + t * wb, LEAST_WEIGHT * (inverseMass[a] + inverseMass[b]));
    const impulse = -Math.max(-most, Math.min(most, speed)) / weight;
    vx[p] += wp * impulse * tangentX;
    vy[p] += wp * impulse * tangentY;
    vx[a] -= wa * impulse * tangentX;
    vy[a] -= wa * impulse * tangentY;
    vx[b] -= wb * impulse * tangentX;
    vy[b] -= wb * impulse * tangentY;
  }
}
