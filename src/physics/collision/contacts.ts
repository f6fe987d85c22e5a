import { TERRAIN } from '../bodies/tables.ts';
import { RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { easeApart } from './entangled.ts';
import { ENTANGLED, SELF } from './tables.ts';

/** Appends a contact, whose geometry the caller fills in. Friction is the geometric mean, so 0 on either side is none. */
export function addContact(world: World, pair: number, point: number, edge: number, side: number): number {
  const { bodies, terrain, pairs, contacts } = world;
  const b = pairs.b[pair];
  const otherFriction = b === TERRAIN ? terrain.friction[Math.min(point, edge)] : bodies.friction[b];
  if (contacts.count === contacts.capacity) contacts.reserve(1);
  const contact = contacts.count++;
  contacts.point[contact] = point;
  contacts.edge[contact] = edge;
  contacts.side[contact] = side;
  contacts.friction[contact] = Math.sqrt(bodies.friction[pairs.a[pair]] * otherFriction);
  return contact;
}

/**
 * Point against edge: C = n · (p − (1 − t) a − t b) − gap ≥ 0, with gradients n, −(1 − t) n and −t n, so both bodies
 * move. Terrain is the case w = 0. Static friction is part of the same projection: if the slip in this substep is
 * within μ times the push, it is undone, and nothing creeps.
 */
export function separateContacts(world: World): void {
  const { particles, bodies, pairs, contacts, slidingContacts, solving } = world;
  const { x, y, startX, startY, inverseMass, next } = particles;
  const { point, edge, side, along, normalX, normalY, gap, friction } = contacts;
  const { firstContact, endContact, state } = pairs;
  const easing = RECOVERY_SPEED * solving.h;
  slidingContacts.resize(contacts.count);
  const sliding = slidingContacts.items;
  let slidingCount = 0;

  for (let pair = 0; pair < pairs.count; pair++) {
    if (state[pair] === ENTANGLED) easeApart(world, pair);
    const end = endContact[pair];
    if (firstContact[pair] === end) continue;
    const skin = state[pair] === SELF ? bodies.selfGap[pairs.a[pair]] : SKIN;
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
      const depth = (gap[contact] = eased < skin ? eased : skin) - nx * apartX - ny * apartY;
      if (depth <= 0) continue;

      const wp = inverseMass[p];
      const wa = s * inverseMass[a];
      const wb = t * inverseMass[b];
      const weight = wp + s * wa + t * wb;
      if (weight < 1e-9) continue;

      // The tangent is (−ny, nx).
      let slip =
        nx * (apartY - startY[p] + s * startY[a] + t * startY[b]) -
        ny * (apartX - startX[p] + s * startX[a] + t * startX[b]);
      if (Math.abs(slip) > friction[contact] * depth) {
        slip = 0;
        contacts.depth[contact] = depth;
        sliding[slidingCount++] = contact;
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

      const lambda = side[contact] * mass * depth;
      pairs.pushX[pair] += lambda * nx;
      pairs.pushY[pair] += lambda * ny;
      pairs.pushedContact[pair] = contact;
    }
  }
  slidingContacts.count = slidingCount;
}

/** The velocity pass for sliding contacts: takes away tangential speed, by at most μ times the normal impulse. */
export function applyFriction({ particles, contacts, slidingContacts, solving }: World): void {
  const { vx, vy, inverseMass, next } = particles;
  const { point, edge, along, normalX, normalY, friction, depth } = contacts;
  for (let k = 0; k < slidingContacts.count; k++) {
    const contact = slidingContacts.items[k];
    const p = point[contact];
    const a = edge[contact];
    const b = next[a];
    const t = along[contact];
    const s = 1 - t;
    const tangentX = -normalY[contact];
    const tangentY = normalX[contact];
    const speed = tangentX * (vx[p] - s * vx[a] - t * vx[b]) + tangentY * (vy[p] - s * vy[a] - t * vy[b]);
    const most = (friction[contact] * depth[contact]) / solving.h;

    const wp = inverseMass[p];
    const wa = s * inverseMass[a];
    const wb = t * inverseMass[b];
    const impulse = -Math.max(-most, Math.min(most, speed)) / (wp + s * wa + t * wb);
    vx[p] += wp * impulse * tangentX;
    vy[p] += wp * impulse * tangentY;
    vx[a] -= wa * impulse * tangentX;
    vy[a] -= wa * impulse * tangentY;
    vx[b] -= wb * impulse * tangentX;
    vy[b] -= wb * impulse * tangentY;
  }
}
