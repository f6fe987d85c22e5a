// What one line of the engine's loop did, found by looking at the world before and after it.
import { cos, type Point, sin } from '../math/index.ts';
import type { World } from '../physics/index.ts';
import type { Note } from './figure.ts';
import { formatC, type Marks, VELOCITY_ARROW } from './marks.ts';
import { minus, norm, times, type Vector } from './method/vectors.ts';

/** What each projection is of, by the name of its function. */
const CONSTRAINTS: Partial<Record<string, string>> = {
  pullGrabs: 'the hand',
  pullEdges: 'the skin',
  relaxMeshes: 'the triangles',
  limitCreases: 'the creases',
  matchShapes: 'the shape',
  keepAreas: 'the area',
  easeEntangledApart: 'the overlaps',
  warmStartHardContacts: 'the loads',
  separateHardContacts: 'the contacts',
  separateMixedContacts: 'the contacts',
  separateContacts: 'the contacts',
  finishHardContacts: 'the contacts',
  solveDensities: 'the densities',
  pushOffBoundaries: 'the drops off solids',
};

const VELOCITY_PASSES: Partial<Record<string, string>> = {
  absorbImpacts: 'Take the blow',
  applyFriction: 'Apply friction',
  resistRolling: 'Resist rolling',
  resistSqueezing: 'Resist squeezing',
  dampShapes: 'Damp the wobble',
  shareVelocities: 'Apply viscosity',
  pushWetBodies: 'The water pushes the bodies',
};

const PREDICTS = ['predict', 'predictPositions', 'predictRigids'];
const DERIVES = ['deriveVelocities', 'moveRigids'];

/** A change of less than this, in metres or in m/s, is passed over. */
const UNSEEN = 1e-6;

/** More arrows than this would hide the picture. */
const MOST_ARROWS = 48;

/** Every particle, and then every drop. */
export interface Sighting {
  readonly places: readonly Point[];
  readonly velocities: readonly Vector[];
}

const zip = (x: Float64Array, y: Float64Array, count: number) =>
  Array.from({ length: count }, (_, k): Point => [x[k], y[k]]);

/** `isPredicted` is whether rigid bodies have a move and a turn in hand, which their particles do not show yet. */
export function sight({ particles, water, bodies, rigids, motions }: World, isPredicted: boolean): Sighting {
  const places = zip(particles.x, particles.y, particles.count);
  for (const body of isPredicted ? rigids.items.subarray(0, rigids.count) : []) {
    const [pivotX, pivotY] = [motions.pivotX[body], motions.pivotY[body]];
    const toX = pivotX + motions.moveX[body] + motions.shiftX[body];
    const toY = pivotY + motions.moveY[body] + motions.shiftY[body];
    const turn = motions.turn[body] + motions.twist[body];
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      const [x, y] = minus(places[i], [pivotX, pivotY]);
      places[i] = [toX + cos(turn) * x - sin(turn) * y, toY + sin(turn) * x + cos(turn) * y];
    }
  }
  return {
    places: [...places, ...zip(water.x, water.y, water.count)],
    velocities: [...zip(particles.vx, particles.vy, particles.count), ...zip(water.vx, water.vy, water.count)],
  };
}

const changed = (before: readonly Vector[], after: readonly Vector[]) =>
  [...after.keys()].filter((k) => norm(minus(after[k], before[k])) > UNSEEN);

/** By the golden ratio, since every nth drop of a pool lies along a few stripes. */
const thinned = (rows: readonly number[]) => rows.filter((_, k) => (k * 0.618034) % 1 < MOST_ARROWS / rows.length);

export interface Pass {
  readonly note: Note;
  readonly marks: Marks;
  /** The first of the sighting's rows that it changed. */
  readonly row: number;
}

/** The words and the arrows for a line of the loop, unless it changed nothing. */
export function describePass(name: string, before: Sighting, after: Sighting): Pass | undefined {
  const moved = changed(before.places, after.places);
  if (moved.length > 0 && !DERIVES.includes(name)) {
    const moveOf = (k: number) => [before.places[k], minus(after.places[k], before.places[k])] as const;
    if (PREDICTS.includes(name)) {
      const note = { phase: 'predict', text: 'Predict: move freely.' } as const;
      return { note, marks: { ink: 'velocity', areMoves: true, arrows: thinned(moved).map(moveOf) }, row: moved[0] };
    }
    const arrows = moved.map(moveOf).sort(([, a], [, b]) => norm(b) - norm(a));
    const text = `Project ${CONSTRAINTS[name] ?? name}, by up to ${formatC(norm(arrows[0][1]))}.`;
    const marks = { ink: 'move', areMoves: true, arrows: arrows.slice(0, MOST_ARROWS) } as const;
    return { note: { phase: 'project', text }, marks, row: moved[0] };
  }
  const sped = changed(before.velocities, after.velocities);
  if (sped.length === 0) return undefined;
  const arrows = thinned(sped).map((k) => [after.places[k], times(VELOCITY_ARROW, after.velocities[k])] as const);
  const note: Note = DERIVES.includes(name)
    ? { phase: 'derive', text: 'Derive: v is the move, over h.' }
    : { phase: 'velocities', text: `${VELOCITY_PASSES[name] ?? name}.` };
  return { note, marks: { ink: 'velocity', areMoves: false, arrows }, row: sped[0] };
}
