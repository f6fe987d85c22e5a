import { clamp, length, lerp } from './scalar.ts';

export type Point = readonly [x: number, y: number];

/** A closed outline. The last point joins the first. */
export type Polygon = readonly Point[];

export type Box = readonly [left: number, bottom: number, right: number, top: number];

export const distance = ([ax, ay]: Point, [bx, by]: Point): number => length(bx - ax, by - ay);

/** The unit vector from one point to another, or straight up if they are the same. */
export function direction(from: Point, to: Point): Point {
  const apart = distance(from, to);
  return apart > 1e-9 ? [(to[0] - from[0]) / apart, (to[1] - from[1]) / apart] : [0, 1];
}

/** Each side, as its two ends. */
export const sides = (polygon: Polygon): [Point, Point][] =>
  polygon.map((point, i) => [point, polygon[(i + 1) % polygon.length]]);

/** Twice the signed area of a triangle: positive when c lies to the left of the line from a to b. */
export const turn = ([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): number =>
  (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);

/** Positive when the polygon winds anticlockwise. */
export const signedArea = (polygon: Polygon): number =>
  sides(polygon).reduce((sum, [a, b]) => sum + turn(polygon[0], a, b), 0) / 2;

export const perimeter = (polygon: Polygon): number => sides(polygon).reduce((sum, [a, b]) => sum + distance(a, b), 0);

export const anticlockwise = (polygon: Polygon): Polygon => (signedArea(polygon) < 0 ? polygon.toReversed() : polygon);

export const meanPoint = (points: Polygon): Point => [
  points.reduce((sum, [x]) => sum + x, 0) / points.length,
  points.reduce((sum, [, y]) => sum + y, 0) / points.length,
];

export function boundingBox(points: Polygon): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return [left, bottom, right, top];
}

export function contains(polygon: Polygon, [x, y]: Point): boolean {
  let inside = false;
  for (let k = 0, behind = polygon.length - 1; k < polygon.length; behind = k++) {
    const a = polygon[behind];
    const b = polygon[k];
    if (a[1] > y !== b[1] > y && x - a[0] < ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** How far along a segment the point nearest to another is, from 0 to 1. Meshing asks this so often that it indexes. */
function shareAlong(a: Point, b: Point, point: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return clamp(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

export function nearestOnSegment(a: Point, b: Point, point: Point): Point {
  const along = shareAlong(a, b, point);
  return [lerp(a[0], b[0], along), lerp(a[1], b[1], along)];
}

export function distanceToSegment(a: Point, b: Point, point: Point): number {
  const along = shareAlong(a, b, point);
  return length(lerp(a[0], b[0], along) - point[0], lerp(a[1], b[1], along) - point[1]);
}

/** The indices of the first two sides that cross, counting through all the rings, or nothing when none do. */
export function findSelfCrossing(...rings: readonly Polygon[]): [number, number] | undefined {
  const all = rings.flatMap(sides);
  // Points cut from one straight side are collinear only to rounding, which must not count as a crossing.
  const straddles = ([a, b]: [Point, Point], [c, d]: [Point, Point]) => turn(a, b, c) * turn(a, b, d) < -1e-16;
  const boxes = all.map(boundingBox);
  for (let i = 0; i < all.length; i++) {
    const [left, bottom, right, top] = boxes[i];
    for (let j = i + 1; j < all.length; j++) {
      const other = boxes[j];
      if (other[0] > right || other[2] < left || other[1] > top || other[3] < bottom) continue;
      if (straddles(all[i], all[j]) && straddles(all[j], all[i])) return [i, j];
    }
  }
  return undefined;
}

/** The same polygon, with every side cut into pieces about `spacing` long. */
export const subdivide = (polygon: Polygon, spacing: number): Polygon =>
  sides(polygon).flatMap(([a, b]) => {
    const pieces = Math.max(1, Math.round(distance(a, b) / spacing));
    return Array.from({ length: pieces }, (_, k): Point => [
      a[0] + ((b[0] - a[0]) * k) / pieces,
      a[1] + ((b[1] - a[1]) * k) / pieces,
    ]);
  });

/** `count` points at equal distances along an open line, from its first point to its last. */
export function resampleLine(line: readonly Point[], count: number): Point[] {
  const pieces = sides(line).slice(0, -1);
  const spacing = pieces.reduce((sum, [a, b]) => sum + distance(a, b), 0) / (count - 1);
  const points: Point[] = [];
  let walked = 0;
  for (const [a, b] of pieces) {
    const side = distance(a, b);
    while (points.length < count - 1 && points.length * spacing < walked + side) {
      const share = (points.length * spacing - walked) / side;
      points.push([lerp(a[0], b[0], share), lerp(a[1], b[1], share)]);
    }
    walked += side;
  }
  return [...points, line[line.length - 1]];
}

/** `count` points at equal distances along the outline. */
export const resample = (polygon: Polygon, count: number): Polygon =>
  resampleLine([...polygon, polygon[0]], count + 1).slice(0, -1);

export const distanceToOutline = (polygon: Polygon, point: Point): number =>
  polygon.reduce(
    (least, a, k) => Math.min(least, distanceToSegment(a, polygon[(k + 1) % polygon.length], point)),
    Infinity,
  );

/** The index of the point that is nearest to `to`. */
export function nearestIndex(points: readonly Point[], to: Point): number {
  const distances = points.map((point) => distance(point, to));
  return distances.indexOf(Math.min(...distances));
}

/** The index of the point that is farthest from `from`. */
export function farthestFrom(points: readonly Point[], from: Point): number {
  const distances = points.map((point) => distance(point, from));
  return distances.indexOf(Math.max(...distances));
}

/** Anticlockwise, from the bottom left. */
export const cornersOf = ([left, bottom, right, top]: Box): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
