import type { Fabric } from './fabric.ts';
import { Heap, LANES } from './heap.ts';
import type { ClothScene } from './scene.ts';

/** Each ball is one more particle, after the cloth's own. */
export const MOST_BALLS = 8;

/** Enough heap for the hungriest settings: Jacobi's copies, with self-collision. */
const HEAP_BYTES = { fixed: 1 << 20, perParticle: 3800 };

/** The cloth's moving state, one array to an attribute. A vector takes `LANES` floats. */
export class Particles {
  readonly heap: Heap;
  readonly positions: Float32Array;
  /** Where each was when the substep began. */
  readonly previous: Float32Array;
  readonly velocities: Float32Array;
  /** 0 pins a particle. */
  readonly inverseMasses: Float32Array;
  /** The rest of those arrays, which belongs to the balls. */
  readonly balls: Readonly<Record<'positions' | 'previous' | 'velocities' | 'inverseMasses', Float32Array>>;
  /** Replaced whenever it changes, so that it can be kept. */
  pins: readonly number[] = [];
  /** Of each particle, in kilograms. */
  mass = 1;
  /** What lies above this on the heap is made afresh for new settings. */
  readonly heapTop: number;

  constructor(readonly count: number) {
    const heap = (this.heap = new Heap(HEAP_BYTES.fixed + HEAP_BYTES.perParticle * count));
    const [positions, previous, velocities, inverseMasses] = [LANES, LANES, LANES, 1].map((width) => {
      const all = heap.floats(width * (count + MOST_BALLS));
      return { cloth: all.subarray(0, width * count), balls: all.subarray(width * count) };
    });
    this.positions = positions.cloth;
    this.previous = previous.cloth;
    this.velocities = velocities.cloth;
    this.inverseMasses = inverseMasses.cloth.fill(1);
    this.balls = {
      positions: positions.balls,
      previous: previous.balls,
      velocities: velocities.balls,
      inverseMasses: inverseMasses.balls,
    };
    this.heapTop = heap.top;
    heap.kernels.bindParticles(
      this.positions.byteOffset,
      this.previous.byteOffset,
      this.velocities.byteOffset,
      this.inverseMasses.byteOffset,
    );
  }

  isPinned(particle: number): boolean {
    return this.inverseMasses[particle] === 0;
  }

  setPinned(particle: number, pinned: boolean): void {
    this.inverseMasses[particle] = pinned ? 0 : 1 / this.mass;
    this.pins = this.pins.filter((pin) => pin !== particle).concat(pinned ? [particle] : []);
  }

  setMass(mass: number): void {
    this.mass = mass;
    this.inverseMasses.fill(1 / mass);
    for (const pin of this.pins) this.inverseMasses[pin] = 0;
  }
}

/** A fabric's particles at rest where the scene puts them. */
export function placeParticles({ resolution, particleCount, columns, rows }: Fabric, scene: ClothScene): Particles {
  const inPanel = resolution * resolution;
  const particles = new Particles(particleCount);
  for (let particle = 0; particle < particleCount; particle++) {
    const [across, along] = [columns[particle] / (resolution - 1), rows[particle] / (resolution - 1)];
    particles.positions.set(scene.place(across, along, particle < inPanel ? 1 : -1), LANES * particle);
  }
  for (const pin of scene.pins(resolution)) particles.setPinned(pin, true);
  return particles;
}

/** A view of x, y and z of one vector among many. */
export const vectorAt = (vectors: Float32Array, index: number): Float32Array =>
  vectors.subarray(LANES * index, LANES * index + 3);

/** The squared distance between two particles. */
export function squaredDistance(positions: ArrayLike<number>, a: number, b: number): number {
  const x = positions[LANES * a] - positions[LANES * b];
  const y = positions[LANES * a + 1] - positions[LANES * b + 1];
  const z = positions[LANES * a + 2] - positions[LANES * b + 2];
  return x * x + y * y + z * z;
}
