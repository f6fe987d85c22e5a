// Boolean operations and round offsets, in metres. Clipper's offsets use Math.sin, whose last bits differ between
// engines, so what comes out of here is only ever stored in a level and never computed during play.
import {
  difference,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Paths64,
  ramerDouglasPeuckerPaths,
} from 'clipper2-ts';
import { type Point, type Polygon, signedArea } from '../../math/index.ts';

/** Anticlockwise outlines, and clockwise holes. */
export type Region = readonly Polygon[];

const STEPS_PER_METRE = 10_000;

/** How far a round corner strays from its arc, as a share of its radius. */
const ARC_TOLERANCE = 0.005;

const toSteps = (region: Region): Paths64 =>
  region.map((path) =>
    path.map(([x, y]) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) })),
  );

const toMetres = (paths: Paths64): Region =>
  paths.map((path) => path.map(({ x, y }): Point => [x / STEPS_PER_METRE, y / STEPS_PER_METRE]));

function offset(paths: Region, by: number, ends: EndType): Region {
  const steps = by * STEPS_PER_METRE;
  return toMetres(inflatePaths(toSteps(paths), steps, JoinType.Round, ends, 2, Math.abs(steps) * ARC_TOLERANCE));
}

/** What a round brush covers along open lines. */
export const paint = (lines: readonly (readonly Point[])[], radius: number): Region =>
  offset(lines, radius, EndType.Round);

export const grow = (region: Region, by: number): Region => offset(region, by, EndType.Polygon);

/** The same outline to within `tolerance`, in fewer points. */
export const simplify = (outline: Polygon, tolerance: number): Polygon =>
  toMetres(ramerDouglasPeuckerPaths(toSteps([outline]), tolerance * STEPS_PER_METRE))[0];

export const subtract = (region: Region, cut: Region): Region =>
  toMetres(difference(toSteps(region), toSteps(cut), FillRule.NonZero));

/** The largest outline, with its holes filled. */
export const largest = (region: Region): Polygon | undefined =>
  region.toSorted((a, b) => signedArea(b) - signedArea(a)).at(0);

/** To the millimetre, which keeps level files and links short. */
export const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;

export const tidyPoint = ([x, y]: Point): Point => [tidy(x), tidy(y)];
