// The checks of a level's keys and geometry. Each throws a LevelError at the first fault.
import * as v from 'valibot';
import {
  areaOf,
  boundingBox,
  contains,
  distance,
  distanceToOutline,
  findSelfCrossing,
  type Polygon,
  signedArea,
  withHoles,
} from '../math/index.ts';
import { DROP_SPACING, MOST_DROPS, RANGES } from '../physics/index.ts';
import { LevelError } from './error.ts';
import { LIMITS } from './limits.ts';
import { bodyRings, terrainOutline } from './outline.ts';
import type { Level } from './schema/level.ts';
import { FORMAT } from './schema/world.ts';

export function parsed<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const format = (value as { format?: unknown } | null | undefined)?.format;
  if (typeof format === 'number' && Number.isInteger(format) && format > FORMAT) {
    throw new LevelError(`format ${format} is newer than this Squidge, which reads up to ${FORMAT}`, ['format']);
  }
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) {
    const issue: v.GenericIssue = result.issues[0];
    const path = issue.path?.map(({ key }) => key as string | number) ?? [];
    const isBadKey = issue.type === 'raw_check' && issue.expected;
    throw new LevelError(
      path.length > 0 ? issue.message : `the level ${issue.message}`,
      path,
      undefined,
      isBadKey || undefined,
    );
  }
  return result.output;
}

export function checkShapes(level: Level): void {
  checkOutlines('terrain', level.terrain, ({ outline }) => [terrainOutline(outline)], LIMITS.terrainPoints);
  checkOutlines('bodies', level.bodies, bodyRings, LIMITS.bodyPoints);
  checkWater(level);
}

/** `trace` gives a thing's outline, followed by any holes. */
export function checkOutlines<Thing>(
  key: string,
  things: readonly Thing[],
  trace: (thing: Thing) => readonly Polygon[],
  mostPoints: number,
): void {
  // All are counted before any is searched for crossings, which is the slow part.
  let points = 0;
  const traced = things.map((thing, index) => {
    const rings = trace(thing);
    points += rings.flat().length;
    if (points > mostPoints) throw new LevelError(`has more than ${mostPoints} points in all`, [key]);
    if (rings.flat().length > LIMITS.outlinePoints) {
      throw new LevelError(`comes to more than ${LIMITS.outlinePoints} points`, [key, index, 'outline']);
    }
    return rings;
  });
  traced.forEach((rings, index) =>
    rings.forEach((ring, k) => {
      const fault = outlineFault(ring, key === 'terrain' ? Infinity : RANGES.area[1]) ?? (k > 0 && holeFault(rings, k));
      if (fault) throw new LevelError(fault, k === 0 ? [key, index, 'outline'] : [key, index, 'holes', k - 1]);
    }),
  );
}

/** The least jelly between a hole and anything else, in metres. */
const THINNEST_WALL = 0.01;

function holeFault([outline, ...holes]: readonly Polygon[], place: number): string | undefined {
  const hole = holes[place - 1];
  const isNear = (a: Polygon, b: Polygon) => a.some((point) => distanceToOutline(b, point) < THINNEST_WALL);
  const meets = (other: Polygon) => findSelfCrossing(other, hole) ?? (isNear(hole, other) || isNear(other, hole));
  if (!contains(outline, hole[0]) || meets(outline)) return `must lie at least ${THINNEST_WALL} m inside the outline`;
  const clash = holes
    .slice(0, place - 1)
    .findIndex((other) => contains(other, hole[0]) || contains(hole, other[0]) || meets(other));
  if (clash >= 0) return `must keep at least ${THINNEST_WALL} m clear of holes[${clash}]`;
  return areaOf(withHoles(outline, holes.slice(0, place))) < RANGES.area[0] ? 'leaves no area to speak of' : undefined;
}

function outlineFault(outline: Polygon, largestArea: number): string | undefined {
  if (outline.length < 3) return `needs at least 3 different points, but has ${outline.length}`;
  if (boundingBox(outline).some((edge) => Math.abs(edge) > LIMITS.coordinate)) {
    return `reaches farther than ${LIMITS.coordinate} m from the origin`;
  }
  const crossing = findSelfCrossing(outline);
  if (crossing) {
    const [first, second] = crossing.map((side) => `[${outline[side].map((each) => +each.toFixed(3)).join(', ')}]`);
    return `crosses itself: the side from ${first} meets the side from ${second}`;
  }
  const area = Math.abs(signedArea(outline));
  if (area < RANGES.area[0]) return `has no area to speak of: it needs at least ${RANGES.area[0]} m²`;
  return area > largestArea ? `is larger than ${largestArea} m²` : undefined;
}

function checkWater({ water = [] }: Level): void {
  let total = 0;
  water.forEach(({ outline, drops = [] }, index) => {
    const polygon = outline && terrainOutline(outline);
    const fault = polygon && outlineFault(polygon, Infinity);
    if (fault) throw new LevelError(fault, ['water', index, 'outline']);
    const [left, bottom, right, top] = polygon ? boundingBox(polygon) : [0, 0, 0, 0];
    if (Math.max(right - left, top - bottom) > LIMITS.poolSpan) {
      throw new LevelError(`is more than ${LIMITS.poolSpan} m across`, ['water', index, 'outline']);
    }
    total += drops.length + (polygon ? Math.abs(signedArea(polygon)) / (DROP_SPACING * DROP_SPACING) : 0);
  });
  if (total > MOST_DROPS) throw new LevelError(`comes to more than ${MOST_DROPS} drops`, ['water']);
}

export function checkJoints({ joints }: Level): void {
  const ropes = joints.flatMap((joint) =>
    joint.kind === 'rope' ? [joint.length ?? distance(joint.at, joint.to)] : [],
  );
  if (ropes.length > LIMITS.ropes) throw new LevelError(`has more than ${LIMITS.ropes} ropes`, ['joints']);
  joints.forEach((joint, index) => {
    if ('limits' in joint && joint.limits && !(joint.limits[0] <= 0 && joint.limits[1] >= 0)) {
      throw new LevelError('must run from 0 or less to 0 or more', ['joints', index, 'limits']);
    }
    if (!('to' in joint)) return;
    const [shortest, longest] = joint.kind === 'rope' ? RANGES.ropeLength : RANGES.length;
    const length = joint.length ?? distance(joint.at, joint.to);
    if (length < shortest || length > longest) {
      throw new LevelError(`must be from ${shortest} to ${longest} m long, but is ${+length.toFixed(3)}`, [
        'joints',
        index,
      ]);
    }
  });
  if (ropes.reduce((total, length) => total + length, 0) > LIMITS.ropeMetres) {
    throw new LevelError(`has more than ${LIMITS.ropeMetres} m of rope in all`, ['joints']);
  }
}
