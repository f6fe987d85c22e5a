// Set operations on outlines, in metres.
import { difference, EndType, FillRule, inflatePaths, intersect, JoinType, type Paths64, union } from 'clipper2-ts';
import { contains, type Point, type Polygon } from '../../math/index.ts';

/** Outlines with the inside on their left, so that a hole winds clockwise. */
export type Region = readonly Polygon[];

const STEPS_PER_METRE = 2000;

/** How far a rounded corner strays from its arc, in steps. */
const ARC_TOLERANCE = 5;

const toGrid = (region: Region): Paths64 =>
  region.map((ring) =>
    ring.map(([x, y]) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) })),
  );

const fromGrid = (paths: Paths64): Region =>
  paths.map((path) => path.map(({ x, y }): Point => [x / STEPS_PER_METRE, y / STEPS_PER_METRE]));

export const isIn = (region: Region, point: Point): boolean =>
  region.filter((ring) => contains(ring, point)).length % 2 === 1;

export const unite = (region: Region): Region => fromGrid(union(toGrid(region), FillRule.NonZero));

export const within = (region: Region, mask: Region): Region =>
  fromGrid(intersect(toGrid(region), toGrid(mask), FillRule.NonZero));

export const without = (region: Region, mask: Region): Region =>
  fromGrid(difference(toGrid(region), toGrid(mask), FillRule.NonZero));

/** Grows a region by `metres` all round, or shrinks it. */
export const grow = (region: Region, metres: number): Region =>
  fromGrid(inflatePaths(toGrid(region), metres * STEPS_PER_METRE, JoinType.Round, EndType.Polygon, 2, ARC_TOLERANCE));
