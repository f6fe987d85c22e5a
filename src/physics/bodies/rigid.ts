// A rigid body is a position and an angle, in the same loop as the particles (Müller, Macklin, Chentanez, Jeschke and
// Kim 2020). Its particles only trace its outline: they stay put through a substep, and are then laid where it has gone.
import { easeArea } from '../constraints/area.ts';
import { floats, Table } from '../table.ts';
import type { World } from '../world.ts';
import { DRIVEN } from './tables.ts';

/**
 * By body row: how a body has moved since its step began. A push P at a lever r adds P / m to the move, and r × P / I to
 * the turn. So along a direction n, its inverse mass there is w = 1 / m + (r × n)² / I.
 */
export class RigidMotions extends Table {
  inverseMass = floats();
  inverseInertia = floats();
  /** What it turns about: its centre of mass, or its pin. */
  pivotX = floats();
  pivotY = floats();
  moveX = floats();
  moveY = floats();
  turn = floats();
  /** The turn that was predicted, before any push. */
  freeTurn = floats();
  /** A further move and turn, which lead it out of an overlap and give it no speed. */
  shiftX = floats();
  shiftY = floats();
  twist = floats();

  /** One row more than there are bodies, which stays all zeros, and stands for whatever is not rigid. */
  reserveFor(bodies: number): void {
    if (this.count === bodies + 1) return;
    this.count = 0;
    this.addBlank(bodies + 1);
  }
}

/** v += h g, and then a move of h v and a turn of h ω. */
export function predictRigids(world: World): void {
  const { particles, bodies, rigids, motions, solving, settings } = world;
  const { x, y, startX, startY, borneX, borneY, pinned } = particles;
  const { h } = solving;
  for (let k = 0; k < rigids.count; k++) {
    const body = rigids.items[k];
    const isDriven = bodies.kind[body] === DRIVEN;
    const pins = bodies.pinCount[body];
    const fall = isDriven ? 0 : h * bodies.weight[body];
    const moveX = h * (bodies.velocityX[body] + fall * settings.gravity[0]);
    const moveY = h * (bodies.velocityY[body] + fall * settings.gravity[1]);
    let pivotX = bodies.centreX[body];
    let pivotY = bodies.centreY[body];
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      startX[i] = x[i];
      startY[i] = y[i];
      borneX[i] = borneY[i] = 0;
      if (pins === 1 && pinned[i]) {
        pivotX = x[i];
        pivotY = y[i];
      }
    }
    // A pin stops the body, and keeps its angular momentum about that pin. Two leave it no motion at all.
    const armX = bodies.centreX[body] - pivotX;
    const armY = bodies.centreY[body] - pivotY;
    const spread = bodies.spread[body] + armX * armX + armY * armY;
    const turn = (h * bodies.spin[body] * bodies.spread[body] + armX * moveY - armY * moveX) / spread;
    motions.pivotX[body] = pivotX;
    motions.pivotY[body] = pivotY;
    motions.inverseMass[body] = pins > 0 ? 0 : 1 / bodies.mass[body];
    motions.inverseInertia[body] = pins > 1 ? 0 : 1 / (bodies.mass[body] * spread);
    motions.moveX[body] = pins > 0 && !isDriven ? 0 : moveX;
    motions.moveY[body] = pins > 0 && !isDriven ? 0 : moveY;
    motions.turn[body] = motions.freeTurn[body] = pins > 1 && !isDriven ? 0 : turn;
    motions.shiftX[body] = motions.shiftY[body] = motions.twist[body] = 0;
    easeArea(world, body);
  }
}

/** Makes the move and the turn, reads the velocities off them, and lays the rest shape down in the new pose. */
export function moveRigids({ particles, bodies, rigids, motions, solving: { h } }: World): void {
  const { x, y, vx, vy, restX, restY } = particles;
  for (let k = 0; k < rigids.count; k++) {
    const body = rigids.items[k];
    // Taylor's series serves for so small a turn, and gives the same bits everywhere.
    const turn = motions.turn[body] + motions.twist[body];
    const turnCos = 1 - ((turn * turn) / 2) * (1 - (turn * turn) / 12);
    const turnSin = turn * (1 - ((turn * turn) / 6) * (1 - (turn * turn) / 20));
    const newCos = turnCos * bodies.cos[body] - turnSin * bodies.sin[body];
    const newSin = turnSin * bodies.cos[body] + turnCos * bodies.sin[body];
    const unit = 1 / Math.sqrt(newCos * newCos + newSin * newSin);
    const oldArmX = bodies.centreX[body] - motions.pivotX[body];
    const oldArmY = bodies.centreY[body] - motions.pivotY[body];
    const armX = unit * (turnCos * oldArmX - turnSin * oldArmY);
    const armY = unit * (turnSin * oldArmX + turnCos * oldArmY);
    const centreX = (bodies.centreX[body] = motions.pivotX[body] + motions.moveX[body] + motions.shiftX[body] + armX);
    const centreY = (bodies.centreY[body] = motions.pivotY[body] + motions.moveY[body] + motions.shiftY[body] + armY);
    const spin = (bodies.spin[body] = motions.turn[body] / h);
    const velocityX = (bodies.velocityX[body] = motions.moveX[body] / h - spin * armY);
    const velocityY = (bodies.velocityY[body] = motions.moveY[body] / h + spin * armX);

    const scale = Math.sqrt(bodies.areaGoal[body] / bodies.restArea[body]);
    const cos = scale * (bodies.cos[body] = unit * newCos);
    const sin = scale * (bodies.sin[body] = unit * newSin);
    let farthestSquared = 0;
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      const rx = cos * restX[i] - sin * restY[i];
      const ry = sin * restX[i] + cos * restY[i];
      x[i] = centreX + rx;
      y[i] = centreY + ry;
      vx[i] = velocityX - spin * ry;
      vy[i] = velocityY + spin * rx;
      if (rx * rx + ry * ry > farthestSquared) farthestSquared = rx * rx + ry * ry;
    }
    bodies.peakSpeed[body] = Math.abs(spin) * Math.sqrt(farthestSquared);
  }
}

/** Gives a rigid body the moment of inertia of its whole area, and marks its corners, which are all that can poke anything. */
export function measureRigid({ particles, bodies }: World, body: number): void {
  const { restX, restY, next, previous, pointed, edgeLength } = particles;
  let sum = 0;
  for (let a = bodies.first[body]; a < bodies.end[body]; a++) {
    const [ax, ay, bx, by] = [restX[a], restY[a], restX[next[a]], restY[next[a]]];
    // ∫ |r|² dA over the triangle that the edge makes with the centre.
    sum += ((ax * by - ay * bx) * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by)) / 12;
    const bend = (ax - restX[previous[a]]) * (by - ay) - (ay - restY[previous[a]]) * (bx - ax);
    pointed[a] = Number(bend > 1e-6 * edgeLength[a]);
  }
  bodies.spread[body] = (bodies.inflation[body] * sum) / bodies.restArea[body];
}
