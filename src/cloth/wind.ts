import { sin, TAU } from '../math/index.ts';
import { TINY } from './constraints/constraint.ts';
import type { Fabric } from './fabric.ts';
import { findAreaNormals } from './normals.ts';
import type { Particles } from './particles.ts';

/** ½ ρ C for air against a flat plate, in kg/m³. */
export const PRESSURE = 0.6;

/** The same for air that slides along it. This is what draws a flag out. */
const SKIN_DRAG = 0.03;

/** Eddies drift downwind at this share of its speed, this many metres apart, and blow sideways at this share of it. */
const EDDY = { drift: 0.28, spacing: 1.25, strength: 0.4 };

/** One period of a sine, to look up for each particle. */
const WAVE = Float64Array.from({ length: 1024 }, (_, i) => sin((TAU * i) / 1024));

/** Air blowing along x in gusts. It presses on each particle's share of the area A with ½ ρ C A |u| (u·n) n. */
export class Wind {
  private readonly normals: Float64Array;

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly speed: number,
    private readonly seconds: number,
  ) {
    this.normals = new Float64Array(particles.positions.length);
  }

  blow(motions: readonly Float64Array[], clock: { readonly time: number }): void {
    findAreaNormals(this.fabric, this.particles.positions, this.normals);
    for (let i = 0; i < motions.length; i++) this.push(motions[i], clock);
  }

  private push(velocities: Float64Array, { time }: { readonly time: number }): void {
    const { normals, speed, seconds } = this;
    const gust = speed * (1 + 0.2 * WAVE[(150 * time) & 1023] + 0.1 * WAVE[(370 * time) & 1023]);
    const veer = speed * 0.15 * WAVE[(230 * time) & 1023];
    const drifted = EDDY.drift * speed * time;
    const { count, positions, inverseMasses } = this.particles;
    for (let particle = 0, at = 0; particle < count; particle++, at += 3) {
      const eddy = WAVE[((1024 * (positions[at] + 0.45 * positions[at + 1] - drifted)) / EDDY.spacing) & 1023];
      const x = gust - velocities[at];
      const y = -velocities[at + 1];
      const z = veer + EDDY.strength * speed * eddy - velocities[at + 2];
      const squaredArea =
        normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2];
      const exposure = Math.sqrt(squaredArea * (x * x + y * y + z * z)) * inverseMasses[particle] * seconds;
      // Implicit, so that no time step can blow the cloth faster than the air.
      const along = (SKIN_DRAG * exposure) / (1 + SKIN_DRAG * exposure);
      const across = (PRESSURE * exposure) / (1 + PRESSURE * exposure) - along;
      const facing = (across * (x * normals[at] + y * normals[at + 1] + z * normals[at + 2])) / (squaredArea + TINY);
      velocities[at] += along * x + facing * normals[at];
      velocities[at + 1] += along * y + facing * normals[at + 1];
      velocities[at + 2] += along * z + facing * normals[at + 2];
    }
  }
}
