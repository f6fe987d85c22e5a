// Shapes that may have holes.
import {
  anticlockwise,
  contains,
  distance,
  distanceToOutline,
  distanceToSegment,
  type Point,
  type Polygon,
  sides,
  signedArea,
  turn,
} from './polygon.ts';

/** Outlines with the inside on their left, so that a hole winds clockwise. */
export type Region = readonly Polygon[];

/** An outline and its holes, each wound either way, as a region with the outline first. */
export const withHoles = (outline: Polygon, holes: readonly Polygon[] = []): Region => [
  anticlockwise(outline),
  ...holes.map((hole) => anticlockwise(hole).toReversed()),
];

export const isIn = (region: Region, point: Point): boolean =>
  region.filter((ring) => contains(ring, point)).length % 2 === 1;

export const areaOf = (region: Region): number => region.reduce((sum, ring) => sum + signedArea(ring), 0);

export const distanceToRegionEdge = (region: Region, point: Point): number =>
  region.reduce((least, ring) => Math.min(least, distanceToOutline(ring, point)), Infinity);

/** The centre of the area. */
export function centroid(region: Region): Point {
  const [origin] = region[0];
  let [x, y] = [0, 0];
  for (const [a, b] of region.flatMap(sides)) {
    x += turn(origin, a, b) * (a[0] + b[0] - 2 * origin[0]);
    y += turn(origin, a, b) * (a[1] + b[1] - 2 * origin[1]);
  }
  return [origin[0] + x / (6 * areaOf(region)), origin[1] + y / (6 * areaOf(region))];
}

/** The least distance from a point of the region's outlines to a side that it is not an end of. */
export function clearance(region: Region): number {
  const points = region.flat();
  let least = Infinity;
  for (const [a, b] of region.flatMap(sides)) {
    for (const point of points) {
      if (point !== a && point !== b) least = Math.min(least, distanceToSegment(a, b, point));
    }
  }
  return least;
}

/**
 * Where a point inside a region goes when the region's points move to those of `moved`, by mean value coordinates
 * (Floater 2003). They are smooth, and follow any affine motion exactly.
 */
export function carryInside(region: Region, moved: Region, point: Point): Point {
  const movedSides = moved.flatMap(sides);
  let [x, y, total] = [0, 0, 0];
  region.flatMap(sides).forEach(([a, b], side) => {
    const reaches = [distance(point, a), distance(point, b)];
    const dot = (a[0] - point[0]) * (b[0] - point[0]) + (a[1] - point[1]) * (b[1] - point[1]);
    const tanHalfAngle = turn(point, a, b) / (reaches[0] * reaches[1] + dot);
    movedSides[side].forEach(([endX, endY], end) => {
      const weight = tanHalfAngle / reaches[end];
      [x, y, total] = [x + weight * endX, y + weight * endY, total + weight];
    });
  });
  return [x / total, y / total];
}
