import type { Figure } from '../figure.ts';
import { areas } from './area.ts';
import { bounce } from './bounce.ts';
import { collisions } from './collisions.ts';
import { damping } from './damping.ts';
import { distances } from './distance.ts';
import { edge } from './edge.ts';
import { loop } from './loop.ts';
import { solids } from './solids.ts';
import { stiffness } from './stiffness.ts';
import { water } from './water.ts';

/** By the name that lesson.md calls each, which is also its step's name in the address. */
export const FIGURES: Readonly<Record<string, () => Figure>> = {
  loop,
  distance: distances,
  stiffness,
  area: areas,
  collisions,
  edge,
  bounce,
  damping,
  solids,
  water,
};
