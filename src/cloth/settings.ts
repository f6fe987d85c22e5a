import { type TextileName, TEXTILES } from './textiles.ts';

/** How a cloth is made and solved. */
export interface ClothSettings {
  /** Particles along each side. */
  readonly resolution: number;
  readonly solver: 'gauss-seidel' | 'jacobi' | 'hierarchical' | 'newton';
  /** The way that the hierarchical solver takes through its lattices. */
  readonly cycle: 'pass' | 'v';
  readonly integrator: 'euler' | 'bdf2';
  /** What a stiffness means: the share of the error that one projection removes, or a true spring. */
  readonly model: 'classic' | 'xpbd';
  /** Steps in a second: the time step is its inverse. */
  readonly rate: number;
  /** Parts of a step. Stretch falls with their square, and cost grows in proportion. */
  readonly substeps: number;
  /** Passes of the solver in each substep. */
  readonly iterations: number;
  /** Gives its weight, its strength and its look. */
  readonly fabric: TextileName;
  /** Stiffness along the threads, from 0 (none) to 1 (rigid). */
  readonly stretch: number;
  /** Stiffness on the bias. Near 1 the sheet creases like paper. */
  readonly shear: number;
  readonly bend: number;
  readonly bending: 'isometric' | 'dihedral';
  readonly damping: 'none' | 'drag' | 'momentum' | 'threads';
  /** Whether long-range attachments hold each particle within reach of its pins, and a strain limit each thread. */
  readonly tethers: boolean;
  /** Coulomb's coefficient, for every contact of a cotton cloth. */
  readonly friction: number;
  /** Mean speed in m/s. At 0 there is no air, unless a jet blows. */
  readonly wind: number;
  /** Whether overstretched threads snap. */
  readonly tearing: boolean;
  readonly selfCollision: boolean;
}

export const DEFAULT_SETTINGS: ClothSettings = {
  resolution: 48,
  solver: 'hierarchical',
  cycle: 'pass',
  integrator: 'euler',
  model: 'xpbd',
  rate: 60,
  substeps: 5,
  iterations: 1,
  fabric: 'cotton',
  ...TEXTILES.cotton.settings,
  bending: 'isometric',
  damping: 'momentum',
  tethers: true,
  friction: 0.6,
  wind: 0,
  tearing: false,
  selfCollision: false,
};

/** In m/s², downward. */
export const GRAVITY = 9.81;

/** Gap kept from the balls and the scenery, in metres. Thinner hugs closer, but more triangles need their own test. */
export const SKIN = 0.008;
