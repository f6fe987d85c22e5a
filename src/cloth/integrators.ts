import type { Particles } from './particles.ts';
import { type ClothSettings, GRAVITY } from './settings.ts';

/** The two ends of a substep: a guess at the new positions, and the velocities that the solved ones imply. */
export interface Integrator {
  /** The h of α / h²: a constraint force f moves a particle by w f h². */
  readonly forceSeconds: number;
  /** Every velocity that it remembers. What damps or pushes the cloth must act on all of them alike. */
  readonly motions: readonly Float64Array[];
  predict(): void;
  deriveVelocities(): void;
}

/** Plain PBD, which amounts to implicit Euler: p = x + h v + h² g, then v = (p − x) / h. First order. */
class Euler implements Integrator {
  readonly motions: Float64Array[];

  constructor(
    private readonly particles: Particles,
    readonly forceSeconds: number,
  ) {
    this.motions = [particles.velocities];
  }

  predict(): void {
    const { count, positions, previous, velocities, inverseMasses } = this.particles;
    const seconds = this.forceSeconds;
    const fall = GRAVITY * seconds * seconds;
    previous.set(positions);
    for (let particle = 0, at = 0; particle < count; particle++, at += 3) {
      if (inverseMasses[particle] === 0) continue;
      positions[at] += seconds * velocities[at];
      positions[at + 1] += seconds * velocities[at + 1] - fall;
      positions[at + 2] += seconds * velocities[at + 2];
    }
  }

  deriveVelocities(): void {
    const { positions, previous, velocities } = this.particles;
    const perSecond = 1 / this.forceSeconds;
    for (let i = 0; i < positions.length; i++) velocities[i] = (positions[i] - previous[i]) * perSecond;
  }
}

/**
 * The second-order backward difference, which looks two substeps back. With u = (xⁿ − xⁿ⁻¹) / h:
 *
 *     p = xⁿ + h (u / 3 + 8/9 vⁿ − 2/9 vⁿ⁻¹) + 4/9 h² g,   vⁿ⁺¹ = 3/2 uⁿ⁺¹ − 1/2 uⁿ
 */
class Bdf2 implements Integrator {
  readonly forceSeconds: number;
  readonly motions: Float64Array[];
  private readonly earlierVelocities: Float64Array;
  /** u: the mean velocity over the last substep. */
  private readonly meanVelocities: Float64Array;

  constructor(
    private readonly particles: Particles,
    private readonly seconds: number,
  ) {
    this.forceSeconds = (2 / 3) * seconds;
    // There is no past yet, so make one up: the cloth has been falling freely.
    const before = (time: number) => particles.velocities.map((v, i) => (i % 3 === 1 ? v + GRAVITY * time : v));
    this.earlierVelocities = before(seconds);
    this.meanVelocities = before(seconds / 2);
    this.motions = [particles.velocities, this.earlierVelocities, this.meanVelocities];
  }

  predict(): void {
    const { count, positions, previous, velocities, inverseMasses } = this.particles;
    const { seconds, earlierVelocities, meanVelocities } = this;
    const fall = GRAVITY * this.forceSeconds * this.forceSeconds;
    previous.set(positions);
    for (let particle = 0; particle < count; particle++) {
      if (inverseMasses[particle] === 0) continue;
      for (let i = 3 * particle; i < 3 * particle + 3; i++) {
        positions[i] += (seconds / 9) * (3 * meanVelocities[i] + 8 * velocities[i] - 2 * earlierVelocities[i]);
      }
      positions[3 * particle + 1] -= fall;
    }
  }

  deriveVelocities(): void {
    const { positions, previous, velocities } = this.particles;
    const { seconds, earlierVelocities, meanVelocities } = this;
    earlierVelocities.set(velocities);
    for (let i = 0; i < positions.length; i++) {
      const mean = (positions[i] - previous[i]) / seconds;
      velocities[i] = 1.5 * mean - 0.5 * meanVelocities[i];
      meanVelocities[i] = mean;
    }
  }
}

export const INTEGRATORS: Record<
  ClothSettings['integrator'],
  new (particles: Particles, seconds: number) => Integrator
> = {
  euler: Euler,
  bdf2: Bdf2,
};
