/** How a cloth is made and solved. */
export interface ClothSettings {
  /** Particles along each side. */
  readonly resolution: number;
  readonly solver: 'gauss-seidel' | 'jacobi' | 'hierarchical' | 'newton';
  readonly integrator: 'euler' | 'bdf2';
  /** What a stiffness means: the share of the error that one projection removes, or a true spring. */
  readonly model: 'classic' | 'xpbd';
  /** Steps in a second: the time step is its inverse. */
  readonly rate: number;
  /** Parts of a step. Stretch falls with their square, and cost grows in proportion. */
  readonly substeps: number;
  /** Passes of the solver in each substep. */
  readonly iterations: number;
  /** Stiffness along the threads, from 0 (none) to 1 (rigid). */
  readonly stretch: number;
  /** Stiffness on the bias. Near 1 the sheet creases like paper. */
  readonly shear: number;
  readonly bend: number;
  readonly bending: 'isometric' | 'dihedral';
  readonly damping: 'none' | 'drag' | 'momentum';
  /** Whether long-range attachments hold each particle within reach of its pins. */
  readonly tethers: boolean;
  /** Coulomb's coefficient, for every contact. */
  readonly friction: number;
  /** Mean speed in m/s. At 0 there is no air at all. */
  readonly wind: number;
  /** Whether overstretched threads snap. */
  readonly tearing: boolean;
  readonly selfCollision: boolean;
}

export const DEFAULT_SETTINGS: ClothSettings = {
  resolution: 48,
  solver: 'hierarchical',
  integrator: 'euler',
  model: 'xpbd',
  rate: 60,
  substeps: 3,
  iterations: 1,
  stretch: 1,
  shear: 0.3,
  bend: 0.6,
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

/** Mass of the fabric in kg/m²: a cotton tea towel. */
export const DENSITY = 0.2;

/** Gap kept from the sphere and the floor, in metres. Thinner hugs closer, but more triangles need their own test. */
export const SKIN = 0.008;
