import type { Fabric } from './fabric.ts';
import type { Particles } from './particles.ts';
import type { Vector } from './scene.ts';
import { SKIN } from './settings.ts';
import type { Sphere } from './sphere.ts';

/** In m/s. Faster follows the pointer more closely, but whips layers through each other. */
const TOP_SPEED = 6;

/** A pin that follows the pointer. */
export class Hand {
  private readonly goal = new Float64Array(3);
  /** Whether its particle was a pin before it was picked up, and so stays one. */
  readonly heldPin: boolean;

  constructor(
    private readonly particles: Particles,
    readonly particle: number,
  ) {
    this.heldPin = particles.isPinned(particle);
    this.goal.set(particles.positions.subarray(3 * particle, 3 * particle + 3));
  }

  reachFor(point: Vector): void {
    this.goal.set(point);
  }

  /** Draws the goal in until no other pin is farther from it than the fabric between them can stretch. */
  stayWithinReach(fabric: Fabric, give: number): void {
    const { goal, particles, particle } = this;
    for (const pin of particles.pins) {
      if (pin === particle || !fabric.isWholeBetween(particle, pin)) continue;
      const at = particles.positions.subarray(3 * pin, 3 * pin + 3);
      const share = (give * fabric.restDistance(particle, pin)) / distanceBetween(goal, at);
      if (share < 1) goal.set(goal.map((value, axis) => at[axis] + share * (value - at[axis])));
    }
  }

  /** A pin feels no contacts, so the hand itself keeps out of the floor and the sphere. */
  advance(substep: { readonly seconds: number }, sphere: Sphere | undefined): void {
    const { goal } = this;
    const position = this.particles.positions.subarray(3 * this.particle, 3 * this.particle + 3);
    const share = Math.min(0.25, (TOP_SPEED * substep.seconds) / distanceBetween(goal, position));
    for (let axis = 0; axis < 3; axis++) position[axis] += share * (goal[axis] - position[axis]);
    if (sphere) {
      const outward = Math.max(0, (sphere.radius + 2 * SKIN) / (distanceBetween(position, sphere.centre) || 1) - 1);
      for (let axis = 0; axis < 3; axis++) position[axis] += outward * (position[axis] - sphere.centre[axis]);
    }
    position[1] = Math.max(position[1], SKIN);
  }
}

function distanceBetween(a: Float64Array, b: Float64Array): number {
  return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
}
