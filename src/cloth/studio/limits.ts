import type { ClothSettings } from '../settings.ts';

export interface Range {
  readonly label: string;
  readonly least: number;
  readonly most: number;
  /** Values are whole multiples of one over this. */
  readonly divisions: number;
}

type KeysOf<Value> = {
  [Key in keyof ClothSettings]: ClothSettings[Key] extends Value ? Key : never;
}[keyof ClothSettings];
export type RangeKey = KeysOf<number>;
export type ChoiceKey = KeysOf<string>;
export type SwitchKey = KeysOf<boolean>;

export const RANGES: Record<RangeKey, Range> = {
  resolution: { label: 'Resolution', least: 4, most: 128, divisions: 1 },
  rate: { label: 'Steps a second', least: 15, most: 240, divisions: 1 },
  substeps: { label: 'Substeps', least: 1, most: 30, divisions: 1 },
  iterations: { label: 'Iterations', least: 1, most: 50, divisions: 1 },
  stretch: { label: 'Stretch stiffness', least: 0.01, most: 1, divisions: 100 },
  shear: { label: 'Shear stiffness', least: 0, most: 1, divisions: 100 },
  bend: { label: 'Bend stiffness', least: 0, most: 1, divisions: 100 },
  friction: { label: 'Friction', least: 0, most: 1.5, divisions: 100 },
  wind: { label: 'Wind', least: 0, most: 20, divisions: 2 },
};

/** The span that Run computes and that the plots show, in seconds. */
export const DURATION: Range = { label: 'Simulation time', least: 1, most: 30, divisions: 1 };

/** For each choice, its label and the label of each of its options. */
export const CHOICES: { [Key in ChoiceKey]: { label: string; options: Record<ClothSettings[Key], string> } } = {
  solver: {
    label: 'Solver',
    options: { 'gauss-seidel': 'Gauss-Seidel', jacobi: 'Jacobi', hierarchical: 'Hierarchical', newton: 'Newton' },
  },
  cycle: { label: 'Through the lattices', options: { pass: 'One pass', v: 'V-cycles' } },
  fabric: {
    label: 'Fabric',
    options: { silk: 'Silk', cotton: 'Cotton', denim: 'Denim', leather: 'Leather', rubber: 'Rubber' },
  },
  integrator: { label: 'Integrator', options: { euler: 'Euler', bdf2: 'BDF2' } },
  model: { label: 'Stiffness', options: { classic: 'Classic k', xpbd: 'XPBD' } },
  bending: { label: 'Bending', options: { isometric: 'Isometric', dihedral: 'Dihedral' } },
  damping: {
    label: 'Damping',
    options: { none: 'None', drag: 'Drag', momentum: 'Keep momentum', threads: 'Along threads' },
  },
};

export const SWITCHES: Record<SwitchKey, string> = {
  tethers: 'Attachments and strain limit',
  selfCollision: 'Self-collision',
  tearing: 'Tearing',
};

export const NEWTON_LIMITS = { resolution: 20, iterations: 4 };

/** A Gauss-Seidel sweep is lopsided. Euler's damping hides that, but with fewer than this BDF2 gains energy from it. */
const BDF2_SWEEPS = 3;

/** Particles in a panel times iterations. A substep cannot be interrupted, and this keeps the longest to a blink. */
const MOST_WORK = 200_000;

/** Told, in a sentence, of each value that had to be changed. */
export type Report = (notice: string) => void;

export function clampToRange(value: number, { label, least, most, divisions }: Range, report: Report): number {
  const clamped = Math.min(most, Math.max(least, value));
  if (clamped !== value) report(`${label} runs from ${least} to ${most}, so ${value} became ${clamped}.`);
  return Math.round(clamped * divisions) / divisions;
}

/** The nearest settings that are in range, and that can be run together. */
export function limit(wanted: ClothSettings, report: Report): ClothSettings {
  const settings = { ...wanted };
  for (const key of Object.keys(RANGES) as RangeKey[]) settings[key] = clampToRange(wanted[key], RANGES[key], report);

  const { resolution, iterations } = NEWTON_LIMITS;
  if (settings.solver === 'newton' && (settings.resolution > resolution || settings.iterations > iterations)) {
    report(`Newton solves everything at once, so it is held to ${resolution}² particles and ${iterations} iterations.`);
    settings.resolution = Math.min(settings.resolution, resolution);
    settings.iterations = Math.min(settings.iterations, iterations);
  }
  const sweeps = settings.solver === 'gauss-seidel' || settings.solver === 'hierarchical';
  if (settings.integrator === 'bdf2' && sweeps && settings.iterations < BDF2_SWEEPS) {
    report(`BDF2 feeds on the error that one sweep leaves, so it gets ${BDF2_SWEEPS} iterations.`);
    settings.iterations = BDF2_SWEEPS;
  }
  const affordable = Math.floor(MOST_WORK / (settings.resolution * settings.resolution));
  if (settings.iterations > affordable) {
    report(`At ${settings.resolution}² particles there is time for ${affordable} iterations. Add substeps instead.`);
    settings.iterations = affordable;
  }
  return settings;
}
