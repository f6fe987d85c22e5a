import type { Particles } from '../particles.ts';
import { SKIN } from '../settings.ts';

/** The plane y = 0, with a cage over it if it has a `radius`. Even a solver that blows up stays finite in there. */
export class Floor {
  constructor(
    private readonly particles: Particles,
    private readonly friction: number,
    private readonly radius = Infinity,
  ) {}

  separate(): void {
    const { count, positions, previous, inverseMasses } = this.particles;
    for (let particle = 0, at = 0; particle < count; particle++, at += 3) {
      const depth = SKIN - positions[at + 1];
      if (depth <= 0 || inverseMasses[particle] === 0) continue;
      const slipX = positions[at] - previous[at];
      const slipZ = positions[at + 2] - previous[at + 2];
      const slip = Math.sqrt(slipX * slipX + slipZ * slipZ);
      const grip = slip > this.friction * depth ? (this.friction * depth) / slip : 1;
      positions[at] -= grip * slipX;
      positions[at + 1] = SKIN;
      positions[at + 2] -= grip * slipZ;
    }
    if (this.radius < Infinity) this.cage();
  }

  private cage(): void {
    const { positions } = this.particles;
    const { radius } = this;
    for (let at = 0; at < positions.length; at += 3) {
      if (positions[at + 1] > 4 * radius) positions[at + 1] = 4 * radius;
      const squared = positions[at] * positions[at] + positions[at + 2] * positions[at + 2];
      if (squared <= radius * radius) continue;
      positions[at] *= radius / Math.sqrt(squared);
      positions[at + 2] *= radius / Math.sqrt(squared);
    }
  }
}
