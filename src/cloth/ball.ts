import { sin, TAU } from '../math/index.ts';
import { type Particles, vectorAt } from './particles.ts';
import type { BallStart, Tier, Vector } from './scene.ts';
import { GRAVITY } from './settings.ts';

/** A ball is a hollow shell of this many kg/m², whose m r² / I is 3/2. */
const SHELL = { density: 0.6, roundness: 1.5 };

/** In kilograms. One that follows a path is heavy enough to carry a sheet along it. */
const PATH_MASS = 8;

/** How a ball is steered: toward its goal within `lag` seconds, at no more than so many m/s and m/s². */
const THROWN = { lag: 0.05, speed: 10, acceleration: 100 };
const LED = { lag: 0.05, speed: 5, acceleration: 50 };

/** In m/s. */
const TOP_SPEED = 20;

/** How fast its spin dies, in 1/s. This stands for rolling resistance. */
const SPIN_DRAG = 4;

/** Balls are dropped in from this height, in metres. */
export const DROP_HEIGHT = 3.1;

/** How long a ball lies off the top of the ground before it is dropped in again, in seconds. */
const LOST_FOR = 1;

/** A particle with a radius and a spin. A hand or a path steers it with a bounded force, so the cloth can push back. */
export class Ball {
  readonly radius: number;
  readonly centre: Float32Array;
  readonly velocity: Float32Array;
  /** ω r, in m/s. */
  readonly spin = new Float64Array(3);
  readonly particle: number;
  private readonly inverseMass: number;
  /** Where a hand wants it, or the middle of its sway. */
  private readonly home: Float64Array;
  private readonly sway = new Float64Array(3);
  private readonly change = new Float64Array(3);
  private swaySeconds: number;
  private lostSeconds = 0;
  private held = false;

  constructor(
    private readonly particles: Particles,
    slot: number,
    private start: BallStart,
  ) {
    const { radius, path, fixed } = start;
    this.radius = radius;
    this.particle = particles.count + slot;
    this.inverseMass = fixed ? 0 : 1 / (path ? PATH_MASS : SHELL.density * 2 * TAU * radius * radius);
    particles.balls.inverseMasses[slot] = this.inverseMass;
    this.centre = vectorAt(particles.balls.positions, slot);
    this.velocity = vectorAt(particles.balls.velocities, slot).fill(0);
    this.swaySeconds = path?.lead ?? 0;
    this.findSway();
    this.home = Float64Array.from(start.centre);
    this.centre.set(this.home.map((value, axis) => value + this.sway[axis]));
  }

  get isSteered(): boolean {
    return this.held || this.start.path !== undefined;
  }

  /** r² / I. What is steered does not turn. */
  get rollMobility(): number {
    return this.isSteered ? 0 : SHELL.roundness * this.inverseMass;
  }

  dragTo(point: Vector): void {
    this.home.set(point.map((value, axis) => value - this.sway[axis]));
    this.held = true;
  }

  /** It flies on at the speed that it had. One with a path sways on from where it is. */
  release(): void {
    this.held = false;
    this.home.set(this.home.map((_, axis) => this.centre[axis] - this.sway[axis]));
  }

  /** Starts it again from rest, somewhere else. */
  dropFrom(centre: Vector): void {
    this.start = { ...this.start, centre };
    this.centre.set(centre);
    this.velocity.fill(0);
    this.spin.fill(0);
    this.lostSeconds = 0;
  }

  predict(substep: { readonly seconds: number }, top: Tier | undefined): void {
    const { seconds } = substep;
    const { particle, isSteered, spin, centre } = this;
    const { heap, velocities } = this.particles;
    this.lostSeconds =
      top && !isSteered && this.inverseMass > 0 && centre[1] < top.top ? this.lostSeconds + seconds : 0;
    if (this.lostSeconds > LOST_FOR) this.dropFrom([this.start.centre[0], DROP_HEIGHT, this.start.centre[2]]);
    if (isSteered) this.steer(substep);
    for (let axis = 0; axis < 3; axis++) spin[axis] *= isSteered ? 0 : 1 / (1 + SPIN_DRAG * seconds);
    const fall = isSteered ? 0 : GRAVITY * seconds;
    heap.kernels.predict(velocities.byteOffset, particle, particle + 1, seconds, fall, TOP_SPEED);
  }

  deriveVelocity(substep: { readonly seconds: number }): void {
    const { heap, velocities } = this.particles;
    heap.kernels.deriveVelocities(velocities.byteOffset, this.particle, this.particle + 1, substep.seconds);
  }

  private steer(substep: { readonly seconds: number }): void {
    const { centre, velocity, home, sway, change } = this;
    const { lag, speed, acceleration } = this.start.path ? LED : THROWN;
    if (!this.held) this.swaySeconds += substep.seconds;
    this.findSway();
    for (let axis = 0; axis < 3; axis++)
      change[axis] = (home[axis] + sway[axis] - centre[axis]) / (lag + substep.seconds);
    const wanted = Math.min(
      1,
      speed / Math.sqrt(change[0] * change[0] + change[1] * change[1] + change[2] * change[2]),
    );
    for (let axis = 0; axis < 3; axis++) change[axis] = wanted * change[axis] - velocity[axis];
    const size = Math.sqrt(change[0] * change[0] + change[1] * change[1] + change[2] * change[2]);
    const allowed = Math.min(1, (acceleration * substep.seconds) / size);
    for (let axis = 0; axis < 3; axis++) velocity[axis] += allowed * change[axis];
  }

  private findSway(): void {
    const { path } = this.start;
    if (!path) return;
    for (let axis = 0; axis < 3; axis++) {
      this.sway[axis] = path.sway[axis] * sin((TAU * this.swaySeconds) / path.periods[axis]);
    }
  }
}
