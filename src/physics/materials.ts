/** What a body is made of. Each trait can be changed on a live body; tuning.ts states the ranges. */
export interface Traits {
  /** Mass per area, in kg/m². */
  density: number;
  /** How firmly the body keeps its shape, in m/s: about the angular frequency of its wobble times its size. */
  stiffness: number;
  /** How firmly the outline keeps its length, in the same unit. Only a body that does not bend has a skin. */
  skinStiffness: number;
  /** Surface tension over density, in m³/s². It rounds a body out. A puddle is about 2 √(tension / g) deep. */
  tension: number;
  /** How fast wobble dies, in 1/s. */
  damping: number;
  friction: number;
  /** The share of its friction that it keeps where a loose body touches its side. At 0 it shoves, and does not climb. */
  sideFriction: number;
  restitution: number;
  /** The area that the body keeps, as a multiple of its rest area. Its mass stays the same. */
  inflation: number;
  /** How hard its contacts hold. At 1, a ball a metre wide just hangs from a ceiling. */
  stickiness: number;
  /** How fast a dent becomes part of the rest shape, in 1/s. */
  plasticity: number;
  /** The stretch that a mesh bears, as a share of its length, before it necks and tears. At 0 it never does. */
  strength: number;
  /** The share of gravity that it feels. Below 0, it rises. */
  weight: number;
  /** How fast the air slows it, in 1/s, on top of the world's own drag. */
  drag: number;
}

export interface Material extends Traits {
  /** What holds the body together: its shape as a whole, a mesh of elastic triangles, or only surface tension. */
  readonly structure: 'whole' | 'mesh' | 'liquid';
  /** Whether it gives up area under a load. Only a mesh can. */
  readonly compressible: boolean;
}

const jelly: Material = {
  structure: 'mesh',
  compressible: false,
  density: 1,
  stiffness: 40,
  skinStiffness: 25,
  tension: 0,
  damping: 0.8,
  friction: 0.5,
  sideFriction: 1,
  restitution: 0,
  inflation: 1,
  stickiness: 0,
  plasticity: 0,
  strength: 0,
  weight: 1,
  drag: 0,
};

export const MATERIALS = {
  jelly,
  biscuit: { ...jelly, structure: 'whole', stiffness: 2000, skinStiffness: 0, damping: 1000, friction: 0.6 },
  slime: { ...jelly, stiffness: 6, tension: 0.6, skinStiffness: 8, damping: 14, friction: 0.9, stickiness: 0.4 },
  rubber: { ...jelly, density: 1.2, stiffness: 80, damping: 3, friction: 1.2, restitution: 0.8 },
  balloon: {
    ...jelly,
    density: 0.35,
    stiffness: 20,
    skinStiffness: 50,
    tension: 14,
    damping: 3,
    restitution: 0.4,
    weight: -1.6,
    drag: 4,
  },
  dough: { ...jelly, density: 1.3, stiffness: 60, skinStiffness: 10, damping: 40, friction: 1, plasticity: 40 },
  foam: { ...jelly, compressible: true, density: 0.35, stiffness: 88, damping: 6, friction: 0.8 },
  gummy: { ...jelly, structure: 'whole', damping: 5 },
  syrup: { ...jelly, structure: 'liquid', tension: 0.25, damping: 3, friction: 0 },
} as const satisfies Record<string, Material>;

export type MaterialName = keyof typeof MATERIALS;

export const MATERIAL_NAMES = Object.keys(MATERIALS) as MaterialName[];
