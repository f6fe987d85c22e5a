/** What a body is made of. Each trait can be changed on a live body; tuning.ts states the ranges. */
export interface Traits {
  /** Mass per area, in kg/m². */
  density: number;
  /** How firmly the body keeps its shape, as the speed of its wobble in m/s. A bigger body wobbles more slowly. */
  stiffness: number;
  /** How firmly the outline keeps its length, in the same unit. */
  skinStiffness: number;
  /** How fast wobble dies, in 1/s. */
  damping: number;
  friction: number;
  restitution: number;
  /** The area that the body keeps, as a multiple of its rest area. Its mass stays the same. */
  inflation: number;
}

const jelly: Traits = {
  density: 1,
  stiffness: 40,
  skinStiffness: 25,
  damping: 5,
  friction: 0.5,
  restitution: 0,
  inflation: 1,
};

export const MATERIALS = {
  jelly,
  biscuit: { ...jelly, stiffness: 2000, skinStiffness: 0, damping: 1000, friction: 0.6 },
} as const satisfies Record<string, Traits>;

export type MaterialName = keyof typeof MATERIALS;

export const MATERIAL_NAMES = Object.keys(MATERIALS) as MaterialName[];
