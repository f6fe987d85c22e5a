import type { ClothSettings } from '../settings.ts';
import { PRESETS } from './presets.ts';
import type { Setup } from './setup.ts';

export interface Experiment {
  readonly title: string;
  /** What to watch. */
  readonly note: string;
  readonly setup: Setup;
}

/** A sheet that swings down from a rail, with every aid off so that the solver's own work shows. */
function swing(shared: Partial<ClothSettings>, a: Partial<ClothSettings>, b: Partial<ClothSettings>): Setup {
  const bare: ClothSettings = {
    ...PRESETS.swing.settings,
    solver: 'gauss-seidel',
    tethers: false,
    selfCollision: false,
    damping: 'drag',
  };
  return { preset: 'swing', duration: 6, sides: [a, b].map((own) => ({ ...bare, ...shared, ...own })) };
}

const SOFT = { resolution: 12, substeps: 1, shear: 0, bend: 0 };

export const EXPERIMENTS: readonly Experiment[] = [
  {
    title: 'Iterations stiffen',
    note: 'Both sheets have the same classic stiffness k, but B gets four times the iterations. Each pass removes the same share of the error, so B hangs like a stiffer fabric.',
    setup: swing({ ...SOFT, model: 'classic', stretch: 0.08 }, { iterations: 10 }, { iterations: 40 }),
  },
  {
    title: 'XPBD cures that',
    note: 'The same two sheets, but now stiffness is a compliance, as of a real spring. They hang alike and their curves agree, because more iterations only bring each closer to the same answer.',
    setup: swing({ ...SOFT, model: 'xpbd', stretch: 0.22 }, { iterations: 10 }, { iterations: 40 }),
  },
  {
    title: 'Jacobi or Gauss-Seidel',
    note: 'Jacobi averages corrections that were all worked out from old positions, while Gauss-Seidel uses each at once. For the same work A sags several times as far, which is the price of being free of order.',
    setup: swing({ substeps: 1, iterations: 20 }, { solver: 'jacobi' }, { solver: 'gauss-seidel' }),
  },
  {
    title: 'What the hierarchy saves',
    note: 'A sweeps a fine sheet twenty times, and B only twice, after solving coarser lattices first. B stretches far less, and its step takes a fraction of the time.',
    setup: swing({ resolution: 48, substeps: 1 }, { iterations: 20 }, { solver: 'hierarchical', iterations: 2 }),
  },
  {
    title: 'One pass or V-cycles',
    note: 'Both hammocks get four iterations. A solves its coarse lattices once, before it has felt the ball. B goes back to them between iterations, and so stretches less than half as much for about the same work.',
    setup: {
      ...swing(
        { resolution: 48, substeps: 1, solver: 'hierarchical', iterations: 4 },
        { cycle: 'pass' },
        { cycle: 'v' },
      ),
      preset: 'hammock',
    },
  },
  {
    title: 'The energy BDF2 keeps',
    note: 'Nothing damps these sheets, so whatever energy they lose is lost by the integrator. Euler’s swing dies away, while second-order BDF2 swings on.',
    setup: swing(
      { resolution: 10, substeps: 1, iterations: 40, damping: 'none', bend: 0.7, shear: 0.7 },
      { integrator: 'euler' },
      { integrator: 'bdf2' },
    ),
  },
];
