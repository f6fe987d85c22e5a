import { isRigid, TERRAIN } from '../bodies/tables.ts';
import { ADHESION_REACH, RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { skinOf } from './contacts.ts';

/** How fast a contact may push back what is pressed into the skin, in m/s. Faster would fire out a wedge. */
const PUSH_OUT_SPEED = 3 * RECOVERY_SPEED;

/**
 * The contacts of contacts.ts, for pairs with a rigid body. Each side's point moves with its particles plus its rigid
 * motion, and has their inverse mass plus 1 / m + (r × n)² / I. One or the other is always zero, so one loop serves.
 * A push along the normal turns a body, so friction is a projection of its own, of at most μ times that push.
 */
export function separateRigidContacts(world: World): void {
  const { particles, bodies, pairs, rigidPairs, contacts, grippingContacts, motions, solving } = world;
  const { x, y, startX, startY, slipX, slipY, inverseMass, next } = particles;
  const { point, edge, along, normalX, normalY, gap, friction, adhesion, belt } = contacts;
  const { h } = solving;
  grippingContacts.count = 0;
  for (let k = 0; k < rigidPairs.count; k++) {
    const pair = rigidPairs.items[k];
    const end = pairs.endContact[pair];
    if (pairs.firstContact[pair] === end) continue;
    const skin = skinOf(world, pair);
    const leastDepth = pairs.sticky[pair] ? -ADHESION_REACH : 0;
    // What is not rigid reads the spare row past the last body's, which is all zeros.
    const bodyA = isRigid(bodies.kind[pairs.a[pair]]) ? pairs.a[pair] : bodies.count;
    const bodyB = pairs.b[pair] !== TERRAIN && isRigid(bodies.kind[pairs.b[pair]]) ? pairs.b[pair] : bodies.count;
    const { moveX, moveY, turn, pivotX, pivotY, inverseInertia } = motions;

    for (let contact = pairs.firstContact[pair]; contact < end; contact++) {
      const side = contacts.side[contact];
      const pointBody = side > 0 ? bodyA : bodyB;
      const edgeBody = side > 0 ? bodyB : bodyA;
      const p = point[contact];
      const a = edge[contact];
      const b = next[a];
      const t = along[contact];
      const s = 1 - t;
      const nx = normalX[contact];
      const ny = normalY[contact];
      // r × n and r · n, for each side. The tangent is (−ny, nx), so the second is also r × tangent.
      const pointArm = (startX[p] - pivotX[pointBody]) * ny - (startY[p] - pivotY[pointBody]) * nx;
      const pointReach = (startX[p] - pivotX[pointBody]) * nx + (startY[p] - pivotY[pointBody]) * ny;
      const edgeArm = (startX[p] - pivotX[edgeBody]) * ny - (startY[p] - pivotY[edgeBody]) * nx;
      const edgeReach = (startX[p] - pivotX[edgeBody]) * nx + (startY[p] - pivotY[edgeBody]) * ny;
      const wasApartX = startX[p] - s * startX[a] - t * startX[b];
      const wasApartY = startY[p] - s * startY[a] - t * startY[b];
      const apartX = x[p] - s * x[a] - t * x[b] + moveX[pointBody] - moveX[edgeBody];
      const apartY = y[p] - s * y[a] - t * y[b] + moveY[pointBody] - moveY[edgeBody];
      // A turn θ carries a point by θ × r − ½ θ² r.
      const turned =
        turn[pointBody] * (pointArm - 0.5 * turn[pointBody] * pointReach) -
        turn[edgeBody] * (edgeArm - 0.5 * turn[edgeBody] * edgeReach);
      gap[contact] = Math.min(skin, gap[contact] + RECOVERY_SPEED * h);
      const goal = Math.min(gap[contact], nx * wasApartX + ny * wasApartY + PUSH_OUT_SPEED * h);
      const depth = goal - nx * apartX - ny * apartY - turned;
      if (depth <= leastDepth) continue;

      const wp = inverseMass[p];
      const wa = s * inverseMass[a];
      const wb = t * inverseMass[b];
      const pointInertia = inverseInertia[pointBody];
      const edgeInertia = inverseInertia[edgeBody];
      const linear = wp + s * wa + t * wb + motions.inverseMass[pointBody] + motions.inverseMass[edgeBody];
      const normalWeight = linear + pointInertia * pointArm * pointArm + edgeInertia * edgeArm * edgeArm;
      if (normalWeight < 1e-9) continue;
      const pull = adhesion[contact] * h * h;
      const push = Math.max(depth / normalWeight, -pull);

      const slid =
        nx * (apartY - wasApartY) -
        ny * (apartX - wasApartX) +
        (turn[pointBody] + pointInertia * pointArm * push) * pointReach -
        (turn[edgeBody] - edgeInertia * edgeArm * push) * edgeReach;
      const slip = slid + belt[contact] * h + nx * slipY[p] - ny * slipX[p];
      const tangentWeight = linear + pointInertia * pointReach * pointReach + edgeInertia * edgeReach * edgeReach;
      const grip = friction[contact] * (push + pull);
      const drag = Math.max(-grip, Math.min(grip, -slip / (tangentWeight + 1e-9)));
      contacts.grip[contact] = slid + drag * tangentWeight;
      if (pointBody < bodies.count && grip > 0) grippingContacts.push(contact);

      const pushX = push * nx - drag * ny;
      const pushY = push * ny + drag * nx;
      x[p] += wp * pushX;
      y[p] += wp * pushY;
      x[a] -= wa * pushX;
      y[a] -= wa * pushY;
      x[b] -= wb * pushX;
      y[b] -= wb * pushY;
      moveX[pointBody] += motions.inverseMass[pointBody] * pushX;
      moveY[pointBody] += motions.inverseMass[pointBody] * pushY;
      turn[pointBody] += pointInertia * (push * pointArm + drag * pointReach);
      moveX[edgeBody] -= motions.inverseMass[edgeBody] * pushX;
      moveY[edgeBody] -= motions.inverseMass[edgeBody] * pushY;
      turn[edgeBody] -= edgeInertia * (push * edgeArm + drag * edgeReach);

      pairs.pushX[pair] += side * (push + pull) * nx;
      pairs.pushY[pair] += side * (push + pull) * ny;
      pairs.pushedContact[pair] = contact;
      pairs.pushes[pair]++;
    }
  }
}

/**
 * Static friction needs a memory. In a stack, each contact slips again when the next is projected, and a tower would
 * creep apart. So a corner keeps that slip, and its contact undoes it in the next substep.
 */
export function carrySlip({ particles, contacts, grippingContacts, solving }: World): void {
  const { vx, vy, slipX, slipY, next } = particles;
  for (let k = 0; k < grippingContacts.count; k++) {
    const contact = grippingContacts.items[k];
    const p = contacts.point[contact];
    const a = contacts.edge[contact];
    const b = next[a];
    const t = contacts.along[contact];
    const tangentX = -contacts.normalY[contact];
    const tangentY = contacts.normalX[contact];
    const speed = tangentX * (vx[p] - vx[a] - t * (vx[b] - vx[a])) + tangentY * (vy[p] - vy[a] - t * (vy[b] - vy[a]));
    const slip = speed * solving.h - contacts.grip[contact];
    slipX[p] += slip * tangentX;
    slipY[p] += slip * tangentY;
  }
}
