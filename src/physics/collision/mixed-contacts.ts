// The contacts of contacts.ts, between a rigid body and a soft one. Each side's point moves with its particles plus its rigid
// motion, and has their inverse mass plus 1 / m + (r × n)² / I. One or the other is always zero, so one loop serves both ways round.
import { isRigid } from '../bodies/tables.ts';
import { ADHESION_REACH, PUSH_OUT_SPEED, RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { LEAST_WEIGHT, skinOf } from './contacts.ts';

/** One sweep would tip the rigid body toward its last contact, so there is one each way. */
export function separateMixedContacts(world: World): void {
  const { pairs, mixedPairs } = world;
  for (let k = mixedPairs.count - 1; k >= 0; k--) {
    const pair = mixedPairs.items[k];
    if (pairs.firstContact[pair] < pairs.endContact[pair]) sweep(world, pair, false);
  }
  for (let k = 0; k < mixedPairs.count; k++) {
    const pair = mixedPairs.items[k];
    if (pairs.firstContact[pair] < pairs.endContact[pair]) sweep(world, pair, true);
  }
}

/** A push along the normal turns a body, so friction is a projection of its own, of at most μ times that push. */
function sweep(world: World, pair: number, isForward: boolean): void {
  const { particles, bodies, pairs, contacts, motions, solving } = world;
  const { x, y, startX, startY, inverseMass, next } = particles;
  const { point, edge, along, normalX, normalY, gap, friction, adhesion, belt, normalForce, frictionForce } = contacts;
  const { moveX, moveY, turn, pivotX, pivotY, inverseInertia } = motions;
  const { h } = solving;
  const hSquared = h * h;
  const first = pairs.firstContact[pair];
  const last = pairs.endContact[pair] - 1;
  const skin = skinOf(world, pair);
  const leastDepth = pairs.sticky[pair] ? -ADHESION_REACH : 0;
  // What is not rigid reads the spare row past the last body's, which is all zeros.
  const bodyA = isRigid(bodies.kind[pairs.a[pair]]) ? pairs.a[pair] : bodies.count;
  const bodyB = isRigid(bodies.kind[pairs.b[pair]]) ? pairs.b[pair] : bodies.count;

  for (let k = first; k <= last; k++) {
    const contact = isForward ? k : first + last - k;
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
    if (!isForward) {
      gap[contact] = Math.min(skin, gap[contact] + RECOVERY_SPEED * h);
      normalForce[contact] = frictionForce[contact] = 0;
    }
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
    const wasGap = nx * wasApartX + ny * wasApartY;
    // A limit on speed is one on force, m v / h, so it lasts only halfway in. Or a heavy corner would sink on through.
    const pressedIn = gap[contact] - wasGap;
    const pushOut = Math.max(Math.min(pressedIn, PUSH_OUT_SPEED * h), pressedIn - SKIN / 2);
    const depth = wasGap + pushOut - nx * apartX - ny * apartY - turned;
    if (depth <= leastDepth && normalForce[contact] === 0 && frictionForce[contact] === 0) continue;

    const wp = inverseMass[p];
    const wa = s * inverseMass[a];
    const wb = t * inverseMass[b];
    const pointMobility = motions.inverseMass[pointBody];
    const edgeMobility = motions.inverseMass[edgeBody];
    const pointInertia = inverseInertia[pointBody];
    const edgeInertia = inverseInertia[edgeBody];
    const least = LEAST_WEIGHT * (inverseMass[a] + inverseMass[b]);
    const linear = Math.max(wp + s * wa + t * wb, least) + pointMobility + edgeMobility;
    const normalWeight = linear + pointInertia * pointArm * pointArm + edgeInertia * edgeArm * edgeArm;
    if (normalWeight < 1e-9) continue;
    // A sticky contact is an equality as far as its strength goes, and its pull adds to the grip.
    const pull = depth > leastDepth ? adhesion[contact] : 0;
    const force = Math.max(normalForce[contact] + depth / (normalWeight * hSquared), -pull);
    const push = (force - normalForce[contact]) * hSquared;
    normalForce[contact] = force;

    const slip =
      belt[contact] * h +
      nx * (apartY - wasApartY) -
      ny * (apartX - wasApartX) +
      (turn[pointBody] + pointInertia * pointArm * push) * pointReach -
      (turn[edgeBody] - edgeInertia * edgeArm * push) * edgeReach;
    const tangentWeight = linear + pointInertia * pointReach * pointReach + edgeInertia * edgeReach * edgeReach;
    const grip = friction[contact] * (force + pull);
    const holding = frictionForce[contact] - slip / ((tangentWeight + 1e-9) * hSquared);
    const held = Math.max(-grip, Math.min(grip, holding));
    const drag = (held - frictionForce[contact]) * hSquared;
    frictionForce[contact] = held;

    const pushX = push * nx - drag * ny;
    const pushY = push * ny + drag * nx;
    x[p] += wp * pushX;
    y[p] += wp * pushY;
    x[a] -= wa * pushX;
    y[a] -= wa * pushY;
    x[b] -= wb * pushX;
    y[b] -= wb * pushY;
    moveX[pointBody] += pointMobility * pushX;
    moveY[pointBody] += pointMobility * pushY;
    turn[pointBody] += pointInertia * (push * pointArm + drag * pointReach);
    moveX[edgeBody] -= edgeMobility * pushX;
    moveY[edgeBody] -= edgeMobility * pushY;
    turn[edgeBody] -= edgeInertia * (push * edgeArm + drag * edgeReach);

    if (!isForward || force + pull <= 0) continue;

    pairs.pushX[pair] += side * (force + pull) * hSquared * nx;
    pairs.pushY[pair] += side * (force + pull) * hSquared * ny;
    pairs.pushedContact[pair] = contact;
    pairs.pushes[pair]++;
  }
}
