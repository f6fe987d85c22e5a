// Set operations and round offsets, in metres. Clipper's offsets use Math.sin, whose last bits differ between engines,
// so what comes out of here is drawn, or stored in a level, and never computed during play.
import {
  difference,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  type Paths64,
  ramerDouglasPeuckerPaths,
  union,
} from 'clipper2-ts';
import { type Point, type Polygon, signedArea } from './polygon.ts';
import type { Region } from './rings.ts';

const STEPS_PER_METRE = 10_000;

/** How far a round corner strays from its arc, as a share of its radius. */
const ARC_TOLERANCE = 0.005;

const toSteps = (region: Region): Paths64 =>
  region.map((ring) =>
    ring.map(([x, y]) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) })),
  );

const toMetres = (paths: Paths64): Region =>
  paths.map((path) => path.map(({ x, y }): Point => [x / STEPS_PER_METRE, y / STEPS_PER_METRE]));

export const unite = (region: Region): Region => toMetres(union(toSteps(region), FillRule.NonZero));

export const within = (region: Region, mask: Region): Region =>
  toMetres(intersect(toSteps(region), toSteps(mask), FillRule.NonZero));

export const without = (region: Region, mask: Region): Region =>
  toMetres(difference(toSteps(region), toSteps(mask), FillRule.NonZero));

function offset(paths: Region, metres: number, ends: EndType): Region {
  const steps = metres * STEPS_PER_METRE;
  return toMetres(inflatePaths(toSteps(paths), steps, JoinType.Round, ends, 2, Math.abs(steps) * ARC_TOLERANCE));
}

/** Grows a region by `metres` all round, or shrinks it. */
export const grow = (region: Region, metres: number): Region => offset(region, metres, EndType.Polygon);

/** What a round brush covers along open lines. */
export const paint = (lines: readonly (readonly Point[])[], radius: number): Region =>
  offset(lines, radius, EndType.Round);

/** The same outline to within `tolerance`, in fewer points. */
export const simplify = (outline: Polygon, tolerance: number): Polygon =>
  toMetres(ramerDouglasPeuckerPaths(toSteps([outline]), tolerance * STEPS_PER_METRE))[0];

/** The largest outline, with its holes filled. */
export const largest = (region: Region): Polygon | undefined =>
  region.toSorted((a, b) => signedArea(b) - signedArea(a)).at(0);
