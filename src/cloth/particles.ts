import type { Fabric } from './fabric.ts';
import type { ClothScene } from './scene.ts';
import { DENSITY } from './settings.ts';

/** The cloth's moving state, one array to an attribute. Vectors are stored as x, y, z. */
export class Particles {
  readonly positions: Float64Array;
  /** Where each was when the substep began. */
  readonly previous: Float64Array;
  readonly velocities: Float64Array;
  /** 0 pins a particle. */
  readonly inverseMasses: Float64Array;
  /** Replaced whenever it changes, so that it can be kept. */
  pins: readonly number[] = [];

  constructor(
    readonly count: number,
    /** Of each particle, in kilograms. */
    readonly mass: number,
  ) {
    this.positions = new Float64Array(3 * count);
    this.previous = new Float64Array(3 * count);
    this.velocities = new Float64Array(3 * count);
    this.inverseMasses = new Float64Array(count).fill(1 / mass);
  }

  isPinned(particle: number): boolean {
    return this.inverseMasses[particle] === 0;
  }

  setPinned(particle: number, pinned: boolean): void {
    this.inverseMasses[particle] = pinned ? 0 : 1 / this.mass;
    this.pins = this.pins.filter((pin) => pin !== particle).concat(pinned ? [particle] : []);
  }
}

/** A fabric's particles at rest where the scene puts them. */
export function placeParticles({ resolution, particleCount, columns, rows }: Fabric, scene: ClothScene): Particles {
  const inPanel = resolution * resolution;
  const particles = new Particles(particleCount, (DENSITY * scene.width * scene.length) / inPanel);
  for (let particle = 0; particle < particleCount; particle++) {
    const [across, along] = [columns[particle] / (resolution - 1), rows[particle] / (resolution - 1)];
    particles.positions.set(scene.place(across, along, particle < inPanel ? 1 : -1), 3 * particle);
  }
  for (const pin of scene.pins(resolution)) particles.setPinned(pin, true);
  return particles;
}

/** The squared distance between two particles. */
export function squaredDistance(positions: ArrayLike<number>, a: number, b: number): number {
  const x = positions[3 * a] - positions[3 * b];
  const y = positions[3 * a + 1] - positions[3 * b + 1];
  const z = positions[3 * a + 2] - positions[3 * b + 2];
  return x * x + y * y + z * z;
}
