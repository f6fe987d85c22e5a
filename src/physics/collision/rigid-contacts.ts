// The contacts of contacts.ts, for pairs with a rigid body. Each side's point moves with its particles plus its rigid
// motion, and has their inverse mass plus 1 / m + (r × n)² / I. One or the other is always zero, so one loop serves.
import { isRigid, TERRAIN } from '../bodies/tables.ts';
import { ADHESION_REACH, RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { partingSpeed, skinOf } from './contacts.ts';
import { HARD } from './tables.ts';

/** How fast a contact may push back what is pressed into the skin, in m/s. Faster would fire out a wedge. */
const PUSH_OUT_SPEED = 3 * RECOVERY_SPEED;

/** A contact that parts faster than this, in m/s, starts cold. Or the force of a heavy landing would throw the body back up. */
const PARTING_SPEED = 0.15;

/** Hard things are left this far inside the skin, in metres. With none, a stack is lifted off its contacts and rattles. */
const SLOP = SKIN / 5;

/**
 * Warm starting: a contact between hard things begins the substep with the force that it ended the last with. So a stack
 * need not sink to carry its weight, and static friction has nothing to catch up with.
 */
export function warmStartContacts(world: World): void {
  const { particles, pairs, rigidPairs, contacts, motions, bodies, solving } = world;
  const { x, y } = particles;
  const { moveX, moveY, turn, pivotX, pivotY, inverseMass, inverseInertia } = motions;
  const { normalX, normalY, normalForce, frictionForce } = contacts;
  for (let k = 0; k < rigidPairs.count; k++) {
    const pair = rigidPairs.items[k];
    const a = pairs.a[pair];
    const b = pairs.b[pair] === TERRAIN ? bodies.count : pairs.b[pair];
    for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
      if (pairs.rigidity[pair] !== HARD) normalForce[contact] = frictionForce[contact] = 0;
      if (normalForce[contact] === 0 && frictionForce[contact] === 0) continue;
      if (partingSpeed(world, contact) > PARTING_SPEED) {
        normalForce[contact] = frictionForce[contact] = 0;
        continue;
      }
      const scale = contacts.side[contact] * solving.h * solving.h;
      const pushX = scale * (normalForce[contact] * normalX[contact] - frictionForce[contact] * normalY[contact]);
      const pushY = scale * (normalForce[contact] * normalY[contact] + frictionForce[contact] * normalX[contact]);
      const p = contacts.point[contact];
      moveX[a] += inverseMass[a] * pushX;
      moveY[a] += inverseMass[a] * pushY;
      turn[a] += inverseInertia[a] * ((x[p] - pivotX[a]) * pushY - (y[p] - pivotY[a]) * pushX);
      moveX[b] -= inverseMass[b] * pushX;
      moveY[b] -= inverseMass[b] * pushY;
      turn[b] -= inverseInertia[b] * ((x[p] - pivotX[b]) * pushY - (y[p] - pivotY[b]) * pushX);
    }
  }
}

/** One sweep favours its direction, which sets a tall stack swaying ever wider. So there is one each way (symmetric Gauss-Seidel). */
export function separateRigidContacts(world: World): void {
  const { pairs, rigidPairs } = world;
  for (let k = rigidPairs.count - 1; k >= 0; k--) {
    const pair = rigidPairs.items[k];
    if (pairs.firstContact[pair] < pairs.endContact[pair]) sweep(world, pair, false);
  }
  for (let k = 0; k < rigidPairs.count; k++) {
    const pair = rigidPairs.items[k];
    if (pairs.firstContact[pair] < pairs.endContact[pair]) sweep(world, pair, true);
  }
}

/** A push along the normal turns a body, so friction is a projection of its own, of at most μ times that push. */
function sweep(world: World, pair: number, isForward: boolean): void {
  const { particles, bodies, pairs, contacts, motions, solving } = world;
  const { x, y, startX, startY, inverseMass, next } = particles;
  const { point, edge, along, normalX, normalY, gap, friction, adhesion, belt, normalForce, frictionForce } = contacts;
  const { moveX, moveY, turn, shiftX, shiftY, twist, pivotX, pivotY, inverseInertia } = motions;
  const { h } = solving;
  const hSquared = h * h;
  const first = pairs.firstContact[pair];
  const last = pairs.endContact[pair] - 1;
  const skin = skinOf(world, pair);
  const isHard = pairs.rigidity[pair] === HARD;
  const leastDepth = pairs.sticky[pair] ? -ADHESION_REACH : 0;
  // What is not rigid reads the spare row past the last body's, which is all zeros.
  const bodyA = isRigid(bodies.kind[pairs.a[pair]]) ? pairs.a[pair] : bodies.count;
  const bodyB = pairs.b[pair] !== TERRAIN && isRigid(bodies.kind[pairs.b[pair]]) ? pairs.b[pair] : bodies.count;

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
    if (!isForward) gap[contact] = Math.min(skin, gap[contact] + RECOVERY_SPEED * h);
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
    const pushOut = Math.min(gap[contact] - wasGap, PUSH_OUT_SPEED * h);
    const depth = wasGap + (isHard ? Math.min(0, pushOut) : pushOut) - nx * apartX - ny * apartY - turned;
    if (depth <= leastDepth && normalForce[contact] === 0 && frictionForce[contact] === 0 && !(isHard && pushOut > 0))
      continue;

    const wp = inverseMass[p];
    const wa = s * inverseMass[a];
    const wb = t * inverseMass[b];
    const pointMobility = motions.inverseMass[pointBody];
    const edgeMobility = motions.inverseMass[edgeBody];
    const pointInertia = inverseInertia[pointBody];
    const edgeInertia = inverseInertia[edgeBody];
    const linear = wp + s * wa + t * wb + pointMobility + edgeMobility;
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

    if (isHard) {
      // What was in the skin already is moved out without being given speed (a split impulse), or a wall would burst.
      const shifted = nx * (shiftX[pointBody] - shiftX[edgeBody]) + ny * (shiftY[pointBody] - shiftY[edgeBody]);
      const twisted = twist[pointBody] * pointArm - twist[edgeBody] * edgeArm;
      const sunk = Math.min(gap[contact] - SLOP - wasGap, PUSH_OUT_SPEED * h) + Math.min(0, depth);
      const shift = Math.max(0, sunk - shifted - twisted) / normalWeight;
      shiftX[pointBody] += pointMobility * shift * nx;
      shiftY[pointBody] += pointMobility * shift * ny;
      twist[pointBody] += pointInertia * shift * pointArm;
      shiftX[edgeBody] -= edgeMobility * shift * nx;
      shiftY[edgeBody] -= edgeMobility * shift * ny;
      twist[edgeBody] -= edgeInertia * shift * edgeArm;
    }
    if (!isForward || force + pull <= 0) continue;

    if (isHard) {
      const isCorner = p < world.terrain.corners.length;
      particles.borneX[isCorner ? a : p] += (isCorner ? -1 : 1) * (force * nx - held * ny);
      particles.borneY[isCorner ? a : p] += (isCorner ? -1 : 1) * (force * ny + held * nx);
    }
    pairs.pushX[pair] += side * (force + pull) * hSquared * nx;
    pairs.pushY[pair] += side * (force + pull) * hSquared * ny;
    pairs.pushedContact[pair] = contact;
    pairs.pushes[pair]++;
  }
}

/**
 * Contacts that are found anew share out the force that their corners bore, so that warm starting carries on. The terrain
 * has no state, so the reaction to one of its corners is kept with the edge that lies on it.
 */
export function inheritForces({ particles: { borneX, borneY }, terrain, pairs, contacts }: World, pair: number): void {
  const { normalX, normalY, normalForce, frictionForce } = contacts;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    const sign = contacts.point[contact] < terrain.corners.length ? -1 : 1;
    const p = sign < 0 ? contacts.edge[contact] : contacts.point[contact];
    const nx = sign * normalX[contact];
    const ny = sign * normalY[contact];
    const force = (normalForce[contact] = Math.max(0, borneX[p] * nx + borneY[p] * ny));
    const grip = contacts.friction[contact] * force;
    const held = (frictionForce[contact] = Math.max(-grip, Math.min(grip, borneY[p] * nx - borneX[p] * ny)));
    borneX[p] -= force * nx - held * ny;
    borneY[p] -= force * ny + held * nx;
  }
}
