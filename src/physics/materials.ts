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
  /** How hard its contacts hold. At 1, a ball a metre wide just hangs from a ceiling. */
  stickiness: number;
  /** How fast a dent becomes part of the rest shape, in 1/s. */
  plasticity: number;
  /** The share of gravity that it feels. Below 0, it rises. */
  weight: number;
  /** How fast the air slows it, in 1/s, on top of the world's own drag. */
  drag: number;
}

export interface Material extends Traits {
  /** What holds the body together: its shape and its area as a whole, or a mesh of triangles that bends and squeezes. */
  readonly structure: 'whole' | 'mesh';
}

const jelly: Material = {
  structure: 'whole',
  density: 1,
  stiffness: 40,
  skinStiffness: 25,
  damping: 5,
  friction: 0.5,
  restitution: 0,
  inflation: 1,
  stickiness: 0,
  plasticity: 0,
  weight: 1,
  drag: 0,
};

export const MATERIALS = {
  jelly,
  biscuit: { ...jelly, stiffness: 2000, skinStiffness: 0, damping: 1000, friction: 0.6 },
  slime: { ...jelly, stiffness: 9, skinStiffness: 8, damping: 14, friction: 0.9, stickiness: 0.4 },
  rubber: { ...jelly, density: 1.2, stiffness: 80, damping: 3, friction: 1.2, restitution: 0.8 },
  balloon: {
    ...jelly,
    density: 0.35,
    stiffness: 30,
    skinStiffness: 50,
    damping: 3,
    restitution: 0.4,
    weight: -1.6,
    drag: 4,
  },
  dough: { ...jelly, density: 1.3, stiffness: 30, skinStiffness: 10, damping: 40, friction: 1, plasticity: 40 },
  foam: { ...jelly, structure: 'mesh', density: 0.35, stiffness: 22, skinStiffness: 0, damping: 6, friction: 0.8 },
} as const satisfies Record<string, Material>;

export type MaterialName = keyof typeof MATERIALS;

export const MATERIAL_NAMES = Object.keys(MATERIALS) as MaterialName[];
