import type { Fabric } from './fabric.ts';
import { LANES } from './heap.ts';
import { type Particles, vectorAt } from './particles.ts';
import type { Vector } from './scene.ts';

/** In m/s. Faster follows the pointer more closely, but whips layers through each other. */
const TOP_SPEED = 6;

/** A pin that follows the pointer. */
export class Hand {
  private readonly goal = new Float64Array(3);
  private readonly position: Float32Array;
  private readonly neighbours: number[];
  /** Whether its particle was a pin before it was picked up, and so stays one. */
  readonly heldPin: boolean;

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    readonly particle: number,
  ) {
    this.heldPin = particles.isPinned(particle);
    this.position = vectorAt(particles.positions, particle);
    this.goal.set(this.position);
    this.neighbours = fabric.edges.flatMap(({ from, to }) => (from === particle ? to : to === particle ? from : []));
  }

  reachFor(point: Vector): void {
    this.goal.set(point);
  }

  /** Draws the goal in until no other pin is farther from it than the fabric between them can stretch. */
  stayWithinReach(give: number): void {
    const { goal, fabric, particles, particle } = this;
    for (const pin of particles.pins) {
      if (pin === particle || !fabric.isWholeBetween(particle, pin)) continue;
      const at = vectorAt(particles.positions, pin);
      const share = (give * fabric.restDistance(particle, pin)) / distanceBetween(goal, at);
      if (share < 1) goal.set(goal.map((value, axis) => at[axis] + share * (value - at[axis])));
    }
  }

  /** A pin feels nothing, so the hand itself keeps out of what is solid, and does not pull on a cloth that `isSnagged`. */
  advance(substep: { readonly seconds: number }, isSnagged: boolean): void {
    const { goal, position } = this;
    const share =
      isSnagged && this.isPulling()
        ? 0
        : Math.min(0.25, (TOP_SPEED * substep.seconds) / distanceBetween(goal, position));
    for (let axis = 0; axis < 3; axis++) position[axis] += share * (goal[axis] - position[axis]);
    this.particles.heap.kernels.keepOutside(this.particle);
  }

  /** Whether the goal lies away from the cloth that it holds. */
  private isPulling(): boolean {
    const { goal, position, neighbours } = this;
    let toward = 0;
    for (let i = 0; i < neighbours.length; i++) {
      for (let axis = 0; axis < 3; axis++) {
        toward +=
          (goal[axis] - position[axis]) * (this.particles.positions[LANES * neighbours[i] + axis] - position[axis]);
      }
    }
    return toward <= 0;
  }
}

function distanceBetween(a: Float64Array, b: Float32Array): number {
  return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
}
