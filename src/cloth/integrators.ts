import { LANES } from './heap.ts';
import type { Particles } from './particles.ts';
import { type ClothSettings, GRAVITY } from './settings.ts';

/** In m/s. Far past any fall in the game, it only keeps a solver that blows up finite. */
const TOP_SPEED = 300;

/** The two ends of a substep: a guess at the new positions, and the velocities that the solved ones imply. */
export interface Integrator {
  /** The h of α / h²: a constraint force f moves a particle by w f h². */
  readonly forceSeconds: number;
  /** Every velocity that it remembers. What damps or pushes the cloth must act on all of them alike. */
  readonly motions: readonly Float32Array[];
  predict(): void;
  deriveVelocities(): void;
}

/** Plain PBD, which amounts to implicit Euler: p = x + h v + h² g, then v = (p − x) / h. First order. */
class Euler implements Integrator {
  readonly motions: Float32Array[];

  constructor(
    private readonly particles: Particles,
    readonly forceSeconds: number,
  ) {
    this.motions = [particles.velocities];
  }

  predict(): void {
    const { heap, count, velocities } = this.particles;
    heap.kernels.predict(velocities.byteOffset, 0, count, this.forceSeconds, GRAVITY * this.forceSeconds, TOP_SPEED);
  }

  deriveVelocities(): void {
    const { heap, count, velocities } = this.particles;
    heap.kernels.deriveVelocities(velocities.byteOffset, 0, count, this.forceSeconds);
  }
}

/**
 * The second-order backward difference, which looks two substeps back. With u = (xⁿ − xⁿ⁻¹) / h:
 *
 *     p = xⁿ + h (u / 3 + 8/9 vⁿ − 2/9 vⁿ⁻¹) + 4/9 h² g,   vⁿ⁺¹ = 3/2 uⁿ⁺¹ − 1/2 uⁿ
 */
class Bdf2 implements Integrator {
  readonly forceSeconds: number;
  readonly motions: Float32Array[];
  private readonly earlierVelocities: Float32Array;
  /** u: the mean velocity over the last substep. */
  private readonly meanVelocities: Float32Array;
  /** The next u. */
  private readonly guess: Float32Array;

  constructor(
    private readonly particles: Particles,
    private readonly seconds: number,
  ) {
    const { velocities } = particles;
    this.forceSeconds = (2 / 3) * seconds;
    // There is no past yet, so make one up: the cloth has been falling freely.
    const before = (time: number) =>
      particles.heap.floats(velocities.map((v, i) => (i % LANES === 1 ? v + GRAVITY * time : v)));
    this.earlierVelocities = before(seconds);
    this.meanVelocities = before(seconds / 2);
    this.guess = before(0);
    this.motions = [velocities, this.earlierVelocities, this.meanVelocities];
  }

  predict(): void {
    const { heap, count, velocities } = this.particles;
    const { seconds, earlierVelocities, meanVelocities, guess } = this;
    for (let i = 0; i < velocities.length; i++) {
      guess[i] = (3 * meanVelocities[i] + 8 * velocities[i] - 2 * earlierVelocities[i]) / 9;
    }
    heap.kernels.predict(guess.byteOffset, 0, count, seconds, (4 / 9) * GRAVITY * seconds, TOP_SPEED);
  }

  deriveVelocities(): void {
    const { heap, count, velocities } = this.particles;
    const { earlierVelocities, meanVelocities, guess } = this;
    heap.kernels.deriveVelocities(guess.byteOffset, 0, count, this.seconds);
    earlierVelocities.set(velocities);
    for (let i = 0; i < velocities.length; i++) velocities[i] = 1.5 * guess[i] - 0.5 * meanVelocities[i];
    meanVelocities.set(guess);
  }
}

export const INTEGRATORS: Record<
  ClothSettings['integrator'],
  new (particles: Particles, seconds: number) => Integrator
> = {
  euler: Euler,
  bdf2: Bdf2,
};
