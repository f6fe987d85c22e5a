import {
  clamp,
  contains,
  cos,
  distanceToOutline,
  findSelfCrossing,
  perimeter,
  type Polygon,
  resample,
  signedArea,
  sin,
  TAU,
} from '../../math/index.ts';
import { stopDeforming } from '../bodies/damping.ts';
import { outlineOf, ringsOfRow, rowOf } from '../bodies/rows.ts';
import { DRIVEN, RIGID } from '../bodies/tables.ts';
import { startUntangling } from '../constraints/shape.ts';
import { type MaterialName, MATERIALS } from '../materials.ts';
import { SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { type Heir, replaceBodies } from './replace.ts';

/** Outlines within this distance, in metres, touch for the purpose of merging. */
const TOUCHING = 4 * SKIN;

/** The least and the greatest number of particles in a merged or rounded body. */
const FEWEST = 8;
const MOST = 200;

const spacingOf = ({ bodies }: World, body: number) =>
  bodies.restPerimeter[body] / (bodies.outlineEnd[body] - bodies.first[body]);

const countFor = (length: number, spacing: number) => clamp(Math.round(length / spacing), FEWEST, MOST);

/**
 * Joins two bodies that touch into one, and returns its id. It has the shape of both together, and takes after the
 * larger. If they do not touch, have holes or cannot be joined into a simple outline, nothing changes.
 */
export function merge(world: World, idA: number, idB: number): number | undefined {
  const { restArea, kind } = world.bodies;
  const [a, b] = [rowOf(world, idA), rowOf(world, idB)];
  if (a === b || [a, b].some((body) => kind[body] >= DRIVEN || ringsOfRow(world, body).length > 1)) return undefined;
  const outline = stitch(
    outlineOf(world, idA),
    outlineOf(world, idB),
    Math.min(spacingOf(world, a), spacingOf(world, b)),
  );
  if (!outline) return undefined;
  return replaceBodies(world, restArea[a] >= restArea[b] ? [idA, idB] : [idB, idA], [
    { rings: [outline], rest: [outline] },
  ])[0];
}

/** Replaces a body by one that eases from its present outline into a ball, and returns the new id. */
export function roundOff(world: World, id: number, spacing?: number): number {
  const body = rowOf(world, id);
  const count = countForBall(world, body, spacing ?? spacingOf(world, body));
  const outline = resample(outlineOf(world, id), count);
  if (world.bodies.kind[body] >= RIGID || signedArea(outline) <= 0) return id;
  const [round] = replaceBodies(world, [id], [ballFrom(outline)]);
  startUntangling(world, rowOf(world, round));
  return round;
}

/** Melts a body or sets it: a ball of another material but the same traits, in the pose of this one, takes its place. Returns the new id. */
export function recast(world: World, id: number, material: MaterialName, spacing: number): number {
  const outline = resample(outlineOf(world, id), countForBall(world, rowOf(world, id), spacing));
  const [ball] = replaceBodies(world, [id], [ballFrom(outline)], material);
  // A liquid's currents would wring a solid.
  if (MATERIALS[material].structure !== 'liquid') stopDeforming(world, rowOf(world, ball));
  return ball;
}

const countForBall = ({ bodies }: World, body: number, spacing: number) =>
  countFor(Math.sqrt(2 * TAU * bodies.restArea[body]), spacing);

function ballFrom(outline: Polygon): Heir {
  const angles = outline.map((_, k) => (TAU * k) / outline.length);
  return { rings: [outline], rest: [angles.map((angle) => [cos(angle), sin(angle)])] };
}

/** Opens each outline where it touches the other and joins the ends, opening wider until the result is simple. */
function stitch(a: Polygon, b: Polygon, spacing: number): Polygon | undefined {
  const [gapsA, gapsB] = [gapsTo(a, b), gapsTo(b, a)];
  if (Math.min(...gapsA, ...gapsB) > TOUCHING) return undefined;
  for (let wider = 0; wider < Math.max(a.length, b.length) / 2; wider++) {
    const joined = [...open(a, gapsA, wider), ...open(b, gapsB, wider)];
    const outline = resample(joined, countFor(perimeter(joined), spacing));
    if (signedArea(outline) > 0 && !findSelfCrossing(outline)) return outline;
  }
  return undefined;
}

const gapsTo = (points: Polygon, other: Polygon) =>
  points.map((point) => (contains(other, point) ? 0 : distanceToOutline(other, point)));

/** The outline, from one end of its patch of contact round to the other. */
function open(outline: Polygon, gaps: readonly number[], wider: number): Polygon {
  const count = outline.length;
  const nearest = gaps.indexOf(Math.min(...gaps));
  const most = Math.floor((count - 1) / 2);
  const extent = (way: 1 | -1) => {
    let steps = 0;
    while (steps < most && gaps[(nearest + way * (steps + 1) + count) % count] <= TOUCHING) steps++;
    return Math.min(most, Math.max(1, steps) + wider);
  };
  const [ahead, behind] = [extent(1), extent(-1)];
  return Array.from({ length: count - ahead - behind + 1 }, (_, k) => outline[(nearest + ahead + k) % count]);
}
