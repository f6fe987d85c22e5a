/** The cloth's moving state, one array to an attribute. Vectors are stored as x, y, z. */
export class Particles {
  readonly positions: Float64Array;
  /** Where each was when the substep began. */
  readonly previous: Float64Array;
  readonly velocities: Float64Array;
  /** 0 pins a particle. */
  readonly inverseMasses: Float64Array;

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
  }
}

/** The squared distance between two particles. */
export function squaredDistance(positions: ArrayLike<number>, a: number, b: number): number {
  const x = positions[3 * a] - positions[3 * b];
  const y = positions[3 * a + 1] - positions[3 * b + 1];
  const z = positions[3 * a + 2] - positions[3 * b + 2];
  return x * x + y * y + z * z;
}
