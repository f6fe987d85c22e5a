import type { Particles } from './particles.ts';
import type { ClothSettings } from './settings.ts';

interface Damper {
  /** How fast the motion that it damps dies, in 1/s. */
  readonly rate: number;
  /** Takes `share` of some part of the velocities away. `threads` has the two ends of each. */
  damp(particles: Particles, velocities: Float32Array, strength: { readonly share: number }, threads: Int32Array): void;
}

/** More settles a sheet sooner, and makes it move as if wet. */
const SETTLING_RATE = 1.2;

export const DAMPERS: Record<ClothSettings['damping'], Damper | undefined> = {
  none: undefined,
  /** Slows everything, as thick air would: even a fall. */
  drag: {
    rate: SETTLING_RATE,
    damp: ({ heap, count }, velocities, { share }) => heap.kernels.drag(velocities.byteOffset, count, share),
  },
  /** Slows only what is not rigid motion. Flapping dies, and both momenta stay. */
  momentum: {
    rate: SETTLING_RATE,
    damp: ({ heap, count }, velocities, { share }) => heap.kernels.dampDeformation(velocities.byteOffset, count, share),
  },
  /** Slows only the stretching of threads, so a twang dies while folds swing on. It keeps both momenta too. */
  threads: {
    rate: 240,
    damp: ({ heap }, velocities, { share }, threads) =>
      heap.kernels.dampLinks(velocities.byteOffset, threads.byteOffset, threads.length / 2, share),
  },
};
