// Contacts between two things that cannot dent: rigid bodies, and the terrain. Nothing in them changes shape in a substep,
// so each is worked out once, as a linear constraint on the two bodies' moves and turns.
import { TERRAIN } from '../bodies/tables.ts';
import { floats, integers, Table } from '../table.ts';
import { ADHESION_REACH, PUSH_OUT_SPEED, RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';

/** A contact that parts faster than this, in m/s, starts cold. Or the force of a heavy landing would throw the body back up. */
const PARTING_SPEED = 0.15;

/** Hard things are left this far inside the skin, in metres. With none, a stack is lifted off its contacts and rattles. */
const SLOP = SKIN / 5;

/** The contacts in play in this substep. Pushes are in kg m, which is a force times h². */
export class HardContacts extends Table {
  pair = integers();
  contact = integers();
  /** Rows of `World.motions`. */
  pointBody = integers();
  edgeBody = integers();
  /** r × n and r · n, for each side. The tangent is (−ny, nx), so the second is also r × tangent. */
  pointArm = floats();
  pointReach = floats();
  edgeArm = floats();
  edgeReach = floats();
  /** 1 / Σ w, along the normal and along the tangent. */
  normalMass = floats();
  tangentMass = floats();
  /** How far the two may close in this substep, and how far they should be moved out of each other's skin. */
  room = floats();
  sunk = floats();
  push = floats();
  drag = floats();
}

/**
 * Warm starting: a contact begins the substep with the force that it ended the last with. So a stack need not sink to
 * carry its weight, and static friction has nothing to catch up with.
 */
export function warmStartHardContacts({
  particles,
  bodies,
  pairs,
  hardPairs,
  contacts,
  hard,
  motions,
  solving,
}: World): void {
  const { x, y, vx, vy, next } = particles;
  const { moveX, moveY, turn, pivotX, pivotY, inverseMass, inverseInertia } = motions;
  const { gap, normalForce, frictionForce } = contacts;
  const { h } = solving;
  hard.count = 0;
  if (hardPairs.count === 0) return;
  for (let k = 0; k < hardPairs.count; k++) {
    const pair = hardPairs.items[k];
    const first = pairs.firstContact[pair];
    const end = pairs.endContact[pair];
    if (hard.count + end - first > hard.capacity) hard.reserve(end - first);
    const bodyA = pairs.a[pair];
    const bodyB = pairs.b[pair] === TERRAIN ? bodies.count : pairs.b[pair];
    for (let contact = first; contact < end; contact++) {
      const pointBody = contacts.side[contact] > 0 ? bodyA : bodyB;
      const edgeBody = bodyA + bodyB - pointBody;
      const p = contacts.point[contact];
      const a = contacts.edge[contact];
      const nx = contacts.normalX[contact];
      const ny = contacts.normalY[contact];
      const t = contacts.along[contact];
      const b = next[a];
      const pointX = x[p] - pivotX[pointBody];
      const pointY = y[p] - pivotY[pointBody];
      const edgeX = x[p] - pivotX[edgeBody];
      const edgeY = y[p] - pivotY[edgeBody];
      const pointArm = pointX * ny - pointY * nx;
      const pointReach = pointX * nx + pointY * ny;
      const edgeArm = edgeX * ny - edgeY * nx;
      const edgeReach = edgeX * nx + edgeY * ny;
      const linear = inverseMass[pointBody] + inverseMass[edgeBody];
      const pointInertia = inverseInertia[pointBody];
      const edgeInertia = inverseInertia[edgeBody];
      const normalWeight = linear + pointInertia * pointArm * pointArm + edgeInertia * edgeArm * edgeArm;
      if (normalWeight < 1e-9) continue;
      const tangentWeight =
        linear + pointInertia * pointReach * pointReach + edgeInertia * edgeReach * edgeReach + 1e-9;

      const wanted = (gap[contact] = Math.min(SKIN, gap[contact] + RECOVERY_SPEED * h));
      const clear = nx * (x[p] - x[a] - t * (x[b] - x[a])) + ny * (y[p] - y[a] - t * (y[b] - y[a])) - wanted;
      const parting = nx * (vx[p] - vx[a] - t * (vx[b] - vx[a])) + ny * (vy[p] - vy[a] - t * (vy[b] - vy[a]));
      const warmth = parting > PARTING_SPEED ? 0 : h * h;
      // A turn θ carries a point by θ × r − ½ θ² r. The second part matters to a fast wheel.
      const pointTurn = motions.freeTurn[pointBody];
      const edgeTurn = motions.freeTurn[edgeBody];
      const curving = 0.5 * (edgeTurn * edgeTurn * edgeReach - pointTurn * pointTurn * pointReach);

      const row = hard.count++;
      hard.pair[row] = pair;
      hard.contact[row] = contact;
      hard.pointBody[row] = pointBody;
      hard.edgeBody[row] = edgeBody;
      hard.pointArm[row] = pointArm;
      hard.pointReach[row] = pointReach;
      hard.edgeArm[row] = edgeArm;
      hard.edgeReach[row] = edgeReach;
      hard.normalMass[row] = 1 / normalWeight;
      hard.tangentMass[row] = 1 / tangentWeight;
      hard.room[row] = Math.max(0, clear) + curving;
      hard.sunk[row] = Math.min(-clear - SLOP, PUSH_OUT_SPEED * h);
      const push = (hard.push[row] = warmth * normalForce[contact]);
      const drag = (hard.drag[row] = warmth * frictionForce[contact]);
      const pushX = push * nx - drag * ny;
      const pushY = push * ny + drag * nx;
      moveX[pointBody] += inverseMass[pointBody] * pushX;
      moveY[pointBody] += inverseMass[pointBody] * pushY;
      turn[pointBody] += pointInertia * (push * pointArm + drag * pointReach);
      moveX[edgeBody] -= inverseMass[edgeBody] * pushX;
      moveY[edgeBody] -= inverseMass[edgeBody] * pushY;
      turn[edgeBody] -= edgeInertia * (push * edgeArm + drag * edgeReach);
    }
  }
}

/** One sweep favours its direction, which sets a tall stack swaying ever wider. So there is one each way (symmetric Gauss-Seidel). */
export function separateHardContacts(world: World): void {
  if (world.hard.count === 0) return;
  sweep(world, world.hard.count - 1, -1);
  sweep(world, 0, 1);
}

/** A push along the normal turns a body, so friction is a projection of its own, of at most μ times that push. */
function sweep({ contacts, hard, motions, solving: { h } }: World, first: number, step: number): void {
  const { normalX, normalY, friction, adhesion, belt } = contacts;
  const { moveX, moveY, turn, inverseMass, inverseInertia } = motions;
  const { count, normalMass, tangentMass, room, push: pushes, drag: drags } = hard;
  for (let row = first; row >= 0 && row < count; row += step) {
    const contact = hard.contact[row];
    const pointBody = hard.pointBody[row];
    const edgeBody = hard.edgeBody[row];
    const pointArm = hard.pointArm[row];
    const edgeArm = hard.edgeArm[row];
    const nx = normalX[contact];
    const ny = normalY[contact];
    const apartX = moveX[pointBody] - moveX[edgeBody];
    const apartY = moveY[pointBody] - moveY[edgeBody];
    const depth = turn[edgeBody] * edgeArm - turn[pointBody] * pointArm - nx * apartX - ny * apartY - room[row];
    // A sticky contact is an equality as far as its strength goes, and its pull adds to the grip.
    const pull = depth > -ADHESION_REACH ? adhesion[contact] * h * h : 0;
    const allPush = Math.max(pushes[row] + depth * normalMass[row], -pull);
    const push = allPush - pushes[row];
    pushes[row] = allPush;

    const pointReach = hard.pointReach[row];
    const edgeReach = hard.edgeReach[row];
    const pointTurn = turn[pointBody] + inverseInertia[pointBody] * pointArm * push;
    const edgeTurn = turn[edgeBody] - inverseInertia[edgeBody] * edgeArm * push;
    const slip = belt[contact] * h + nx * apartY - ny * apartX + pointTurn * pointReach - edgeTurn * edgeReach;
    const grip = friction[contact] * (allPush + pull);
    const allDrag = Math.max(-grip, Math.min(grip, drags[row] - slip * tangentMass[row]));
    const drag = allDrag - drags[row];
    drags[row] = allDrag;

    const pushX = push * nx - drag * ny;
    const pushY = push * ny + drag * nx;
    moveX[pointBody] += inverseMass[pointBody] * pushX;
    moveY[pointBody] += inverseMass[pointBody] * pushY;
    turn[pointBody] = pointTurn + inverseInertia[pointBody] * drag * pointReach;
    moveX[edgeBody] -= inverseMass[edgeBody] * pushX;
    moveY[edgeBody] -= inverseMass[edgeBody] * pushY;
    turn[edgeBody] = edgeTurn - inverseInertia[edgeBody] * drag * edgeReach;
  }
}

/** Keeps each contact's force for the next substep, and adds it to its pair's. */
export function finishHardContacts(world: World): void {
  const { particles, terrain, pairs, contacts, hard, solving } = world;
  const { borneX, borneY } = particles;
  const hSquared = solving.h * solving.h;
  const perHSquared = 1 / hSquared;
  for (let row = 0; row < hard.count; row++) {
    const contact = hard.contact[row];
    const force = (contacts.normalForce[contact] = hard.push[row] * perHSquared);
    const held = (contacts.frictionForce[contact] = hard.drag[row] * perHSquared);
    if (hard.sunk[row] > 0) shiftOut(world, row);
    const pressed = force !== 0 ? hard.push[row] + contacts.adhesion[contact] * hSquared : 0;
    if (pressed <= 0) continue;

    const nx = contacts.normalX[contact];
    const ny = contacts.normalY[contact];
    const sign = contacts.point[contact] < terrain.corners.length ? -1 : 1;
    const bearer = sign < 0 ? contacts.edge[contact] : contacts.point[contact];
    borneX[bearer] += sign * (force * nx - held * ny);
    borneY[bearer] += sign * (force * ny + held * nx);
    const pair = hard.pair[row];
    pairs.pushX[pair] += contacts.side[contact] * pressed * nx;
    pairs.pushY[pair] += contacts.side[contact] * pressed * ny;
    pairs.pushedContact[pair] = contact;
    pairs.pushes[pair]++;
  }
}

/** What was in the skin already is moved out without being given speed (a split impulse), or a wall would burst. */
function shiftOut({ contacts, hard, motions }: World, row: number): void {
  const { shiftX, shiftY, twist, inverseMass, inverseInertia } = motions;
  const pointBody = hard.pointBody[row];
  const edgeBody = hard.edgeBody[row];
  const nx = contacts.normalX[hard.contact[row]];
  const ny = contacts.normalY[hard.contact[row]];
  const shifted = nx * (shiftX[pointBody] - shiftX[edgeBody]) + ny * (shiftY[pointBody] - shiftY[edgeBody]);
  const twisted = twist[pointBody] * hard.pointArm[row] - twist[edgeBody] * hard.edgeArm[row];
  const shift = Math.max(0, hard.sunk[row] - shifted - twisted) * hard.normalMass[row];
  shiftX[pointBody] += inverseMass[pointBody] * shift * nx;
  shiftY[pointBody] += inverseMass[pointBody] * shift * ny;
  twist[pointBody] += inverseInertia[pointBody] * shift * hard.pointArm[row];
  shiftX[edgeBody] -= inverseMass[edgeBody] * shift * nx;
  shiftY[edgeBody] -= inverseMass[edgeBody] * shift * ny;
  twist[edgeBody] -= inverseInertia[edgeBody] * shift * hard.edgeArm[row];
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
