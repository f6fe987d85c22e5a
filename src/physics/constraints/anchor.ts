// An anchor is any point of a body, not only a particle, and goes by its place in the rest shape.
import { nearestIndex, type Point } from '../../math/index.ts';
import { pointsOfRow } from '../bodies/rows.ts';
import { isRigid, ROPE, TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import { Patch } from './patch.ts';

/** A reusable cursor onto one anchor. On a rigid body it is a lever, and on any other a patch of particles. */
export class Anchor {
  body = TERRAIN;
  /** The offset in the rest shape. On TERRAIN it is the point itself, and on a rope `placeX` is a bead's index. */
  placeX = 0.5;
  placeY = 0.5;
  /** Where the anchor was when the substep began. */
  startX = 0.5;
  startY = 0.5;
  /** Where it is. */
  x = 0.5;
  y = 0.5;
  /** Along a direction n, its inverse mass is inverseMass + (lever × n)² × inverseInertia. */
  inverseMass = 0.5;
  inverseInertia = 0.5;
  leverX = 0.5;
  leverY = 0.5;
  /** Which way it faces: the rotation (cos, sin), and then a small turn more. */
  cos = 0.5;
  sin = 0.5;
  turn = 0.5;
  private isRigid = false;
  private readonly patch = new Patch();

  /** Finds the anchor's weights or its lever, for this substep. */
  attach(world: World): void {
    const { particles, bodies, motions } = world;
    const { body, placeX, placeY, patch } = this;
    this.isRigid = body !== TERRAIN && isRigid(bodies.kind[body]);
    if (this.isRigid) {
      const scale = Math.sqrt(bodies.areaGoal[body] / bodies.restArea[body]);
      this.startX = bodies.centreX[body] + scale * (bodies.cos[body] * placeX - bodies.sin[body] * placeY);
      this.startY = bodies.centreY[body] + scale * (bodies.sin[body] * placeX + bodies.cos[body] * placeY);
      this.leverX = this.startX - motions.pivotX[body];
      this.leverY = this.startY - motions.pivotY[body];
      this.inverseMass = motions.inverseMass[body];
      this.inverseInertia = motions.inverseInertia[body];
      return;
    }
    patch.fit(world, this);
    patch.average(particles.startX, particles.startY);
    this.startX = patch.meanX;
    this.startY = patch.meanY;
    this.inverseMass = patch.inverseMass;
    this.leverX = this.leverY = this.inverseInertia = 0;
  }

  locate({ particles, motions }: World): void {
    const { body, leverX, leverY, patch } = this;
    if (this.isRigid) {
      const turn = (this.turn = motions.turn[body]);
      const sin = turn * (1 - (turn * turn) / 6);
      this.x = this.startX + motions.moveX[body] - sin * leverY - 0.5 * turn * turn * leverX;
      this.y = this.startY + motions.moveY[body] + sin * leverX - 0.5 * turn * turn * leverY;
      return;
    }
    patch.average(particles.x, particles.y);
    this.x = patch.meanX;
    this.y = patch.meanY;
    this.turn = 0;
  }

  orient(world: World): void {
    const { body, patch } = this;
    if (!this.isRigid) patch.orient(world);
    this.cos = this.isRigid ? world.bodies.cos[body] : patch.cos;
    this.sin = this.isRigid ? world.bodies.sin[body] : patch.sin;
    this.turn = this.isRigid ? world.motions.turn[body] : 0;
    if (!this.isRigid) this.inverseInertia = patch.inverseInertia;
  }

  /** Applies a correction, or with a `sign` of −1 its reaction. */
  correct({ particles, motions }: World, correction: Correction, sign: number): void {
    const { body } = this;
    if (!this.isRigid) {
      this.patch.spread(particles, particles.x, particles.y, correction, sign);
      return;
    }
    const moment = correction.twist + this.leverX * correction.y - this.leverY * correction.x;
    motions.moveX[body] += sign * this.inverseMass * correction.x;
    motions.moveY[body] += sign * this.inverseMass * correction.y;
    motions.turn[body] += sign * this.inverseInertia * moment;
  }
}

/** λ ∇C, which an inverse mass turns into a move: a push in kg m, and a twist in kg m². */
export class Correction {
  x = 0.5;
  y = 0.5;
  twist = 0.5;
}

/** Where a place of a body is, now or at the start of the tick. It is for use between ticks. */
export function pointAt(world: World, body: number, [placeX, placeY]: Point, when: 'now' | 'last' = 'now'): Point {
  const { particles, patch } = world;
  patch.fit(world, { body, placeX, placeY });
  if (when === 'now') patch.average(particles.x, particles.y);
  else patch.average(particles.lastX, particles.lastY);
  return [patch.meanX, patch.meanY];
}

/** The place of the anchor that is now at `point`, by Newton's method from the nearest particle. */
export function placeAt(world: World, body: number, point: Point): Point {
  if (body === TERRAIN) return point;
  const nearest = nearestIndex(pointsOfRow(world, body), point);
  if (world.bodies.kind[body] === ROPE) return [nearest, 0];
  const missFrom = (...place: Point) => pointAt(world, body, place).map((value, axis) => value - point[axis]);
  const nudge = 0.01;
  let [x, y] = pointsOfRow(world, body, 'rest')[nearest];
  for (let round = 0; round < 4; round++) {
    const miss = missFrom(x, y);
    const [[xx, yx], [xy, yy]] = [missFrom(x + nudge, y), missFrom(x, y + nudge)].map((moved) =>
      moved.map((value, axis) => (value - miss[axis]) / nudge),
    );
    const determinant = xx * yy - xy * yx;
    // A part that is squashed flat has no such place, and is held by that particle.
    if (determinant < 0.05) break;
    x -= (yy * miss[0] - xy * miss[1]) / determinant;
    y -= (xx * miss[1] - yx * miss[0]) / determinant;
  }
  return [x, y];
}
