import { length, sin, TAU } from '../math/index.ts';
import { TINY } from './constraints/constraint.ts';
import type { Fabric } from './fabric.ts';
import { LANES } from './heap.ts';
import { findAreaNormals } from './normals.ts';
import type { Particles } from './particles.ts';
import type { Vector } from './scene.ts';

/** ½ ρ C for air against a flat plate, in kg/m³. */
export const PRESSURE = 0.6;

/** The same for air that slides along it. This is what draws a flag out. */
const SKIN_DRAG = 0.03;

/** Eddies drift downwind at this share of its speed, this many metres apart, and blow sideways at this share of it. */
const EDDY = { drift: 0.28, spacing: 1.25, strength: 0.4 };

/** A jet blows at this many m/s on its axis, and not at all this many metres from it. */
export const JET = { speed: 9, radius: 0.8 };

/** One period of a sine, to look up for each particle. */
const WAVE = Float64Array.from({ length: 1024 }, (_, i) => sin((TAU * i) / 1024));

/** A stream of air along a line. */
export interface Jet {
  readonly through: Vector;
  /** Of unit length. */
  readonly direction: Vector;
}

/** Air blowing in gusts, and a jet. It presses on each particle's share of the area A with ½ ρ C A |u| (u·n) n. */
export class Wind {
  jet?: Jet;
  private readonly normals: Float32Array;
  /** The unit direction in which it blows, and the level one in which it veers. */
  private readonly way = Float64Array.of(1, 0, 0);
  private readonly aside = Float64Array.of(0, 0, 1);

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private speed: number,
    private readonly seconds: number,
  ) {
    this.normals = new Float32Array(particles.positions.length);
  }

  /** Sets its mean velocity, in m/s. Until then it blows along x. */
  aim([x, y, z]: Vector): void {
    const level = length(x, z);
    this.speed = length(level, y);
    if (this.speed > 0) this.way.set([x, y, z].map((part) => part / this.speed));
    if (level > 0) this.aside.set([-z / level, 0, x / level]);
  }

  blow(motions: readonly Float32Array[], clock: { readonly time: number }): void {
    if (this.speed === 0 && !this.jet) return;
    findAreaNormals(this.fabric, this.particles.positions, this.normals);
    for (let i = 0; i < motions.length; i++) this.push(motions[i], clock);
  }

  private push(velocities: Float32Array, { time }: { readonly time: number }): void {
    const { normals, speed, seconds, jet, way, aside } = this;
    const gust = speed * (1 + 0.2 * WAVE[(150 * time) & 1023] + 0.1 * WAVE[(370 * time) & 1023]);
    const veer = speed * 0.15 * WAVE[(230 * time) & 1023];
    const drifted = EDDY.drift * speed * time;
    const { count, positions, inverseMasses } = this.particles;
    for (let particle = 0, at = 0; particle < count; particle++, at += LANES) {
      const downwind = way[0] * positions[at] + way[1] * positions[at + 1] + way[2] * positions[at + 2];
      const eddy = WAVE[((1024 * (downwind + 0.45 * positions[at + 1] - drifted)) / EDDY.spacing) & 1023];
      const sideways = veer + EDDY.strength * speed * eddy;
      let x = gust * way[0] + sideways * aside[0] - velocities[at];
      let y = gust * way[1] - velocities[at + 1];
      let z = gust * way[2] + sideways * aside[2] - velocities[at + 2];
      if (jet) {
        const { through, direction } = jet;
        const fromX = positions[at] - through[0];
        const fromY = positions[at + 1] - through[1];
        const fromZ = positions[at + 2] - through[2];
        const downstream = fromX * direction[0] + fromY * direction[1] + fromZ * direction[2];
        const squaredOffAxis = fromX * fromX + fromY * fromY + fromZ * fromZ - downstream * downstream;
        const pulse = 1 + 0.3 * WAVE[(1024 * (4 * time - downstream - 2 * squaredOffAxis)) & 1023];
        const stream = JET.speed * pulse * Math.max(0, 1 - squaredOffAxis / (JET.radius * JET.radius));
        x += stream * direction[0];
        y += stream * direction[1];
        z += stream * direction[2];
      }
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
