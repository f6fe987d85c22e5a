import { sin } from '../math/index.ts';
import { TINY } from './constraints/constraint.ts';
import type { Fabric } from './fabric.ts';
import { findAreaNormals } from './normals.ts';
import type { Particles } from './particles.ts';

/** ½ ρ C for air against a flat plate, in kg/m³. */
export const PRESSURE = 0.6;

/** The same for air that slides along it. This is what draws a flag out. */
const SKIN_DRAG = 0.03;

/** Air blowing along x in gusts. It presses on each particle's share of the area A with ½ ρ C A |u| (u·n) n. */
export class Wind {
  private readonly normals: Float64Array;
  private readonly air = new Float64Array(3);

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly speed: number,
    private readonly seconds: number,
  ) {
    this.normals = new Float64Array(particles.positions.length);
  }

  blow(motions: readonly Float64Array[], clock: { readonly time: number }): void {
    const { air, speed } = this;
    const { time } = clock;
    air[0] = speed * (1 + 0.2 * sin(0.9 * time) + 0.1 * sin(2.3 * time));
    air[1] = speed * 0.08 * sin(3.1 * time);
    air[2] = speed * (0.18 * sin(1.7 * time) + 0.14 * sin(6.1 * time));
    findAreaNormals(this.fabric, this.particles.positions, this.normals);
    for (let i = 0; i < motions.length; i++) this.push(motions[i]);
  }

  private push(velocities: Float64Array): void {
    const { normals, air, seconds } = this;
    const { count, inverseMasses } = this.particles;
    for (let particle = 0, at = 0; particle < count; particle++, at += 3) {
      const x = air[0] - velocities[at];
      const y = air[1] - velocities[at + 1];
      const z = air[2] - velocities[at + 2];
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
