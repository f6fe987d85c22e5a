// From the shapes that authors write to polygons.
import {
  clamp,
  cos,
  direction,
  distanceToSegment,
  perimeter,
  distance,
  type Point,
  type Polygon,
  radians,
  resample,
  sin,
  subdivide,
  TAU,
} from '../math/index.ts';
import type { Shape } from './schema/shape.ts';
import type { LevelBody } from './schema/things.ts';

/** The distance between a body's particles, in metres, where a short form leaves it open. */
const PARTICLE_SPACING = 0.22;
const FEWEST_PARTICLES = 10;
const MOST_PARTICLES = 120;

/** Soft ground may be long, and still has to dent under a small thing. */
const MOST_ROOTED_PARTICLES = 1000;

/** How far the terrain's polygon strays from its curve, in metres. Less rolls more smoothly, with more edges. */
const TERRAIN_TOLERANCE = 0.003;

const STAR_WAIST = 0.5;

type Form = Exclude<Shape, Polygon>;

export const isPointList = (shape: Shape): shape is Polygon => Array.isArray(shape);

export const terrainOutline = (shape: Shape): Polygon =>
  withoutRepeats(isPointList(shape) ? shape : trace(shape, TERRAIN_TOLERANCE));

/** A body's particles. A list of points is taken as it is. */
export const bodyOutline = (shape: Shape): Polygon => particlesOf(shape, MOST_PARTICLES);

/** The particles of a body's outline, and then those of each hole. Soft ground gets more along its long sides. */
export function bodyRings({ outline, holes = [], rooted }: Pick<LevelBody, 'outline' | 'holes' | 'rooted'>): Polygon[] {
  if (!rooted) return [outline, ...holes].map(bodyOutline);
  return [outline, ...holes].map((shape) => {
    const ring = particlesOf(shape, MOST_ROOTED_PARTICLES);
    return subdivide(ring, Math.max(PARTICLE_SPACING, perimeter(ring) / MOST_ROOTED_PARTICLES));
  });
}

function particlesOf(shape: Shape, most: number): Polygon {
  if (isPointList(shape)) return withoutRepeats(shape);
  const fine = terrainOutline(shape);
  const around = perimeter(fine);
  const count = clamp(Math.round(around / PARTICLE_SPACING), FEWEST_PARTICLES, most);
  if ('circle' in shape) return arc(shape.circle, shape.radius, -TAU / 4, TAU, count + (count % 2)).slice(0, -1);
  if ('curve' in shape) return fine.length < 3 ? fine : resample(fine, count);
  // Corners have to stay corners, so these are traced coarsely and their sides cut up.
  return subdivide(withoutRepeats(trace(shape, 0.04)), around / count);
}

/** Drops a point that repeats the one before it, and a last one that closes the outline. */
function withoutRepeats(points: Polygon): Polygon {
  const differ = (a: Point, b: Point) => distance(a, b) > 1e-9;
  const kept = points.filter((point, i) => i === 0 || differ(point, points[i - 1]));
  return kept.length > 1 && !differ(kept[0], kept[kept.length - 1]) ? kept.slice(0, -1) : kept;
}

function trace(form: Form, tolerance: number): Polygon {
  if ('curve' in form) return traceCurve(form.curve, tolerance);
  if ('circle' in form) return arc(form.circle, form.radius, 0, TAU, arcPieces(form.radius, TAU, tolerance));
  if ('star' in form) {
    const corners = 2 * (form.arms ?? 5);
    const tips = arc([0, 0], form.radius, TAU / 4, TAU, corners).slice(0, -1);
    return place(
      tips.map(([x, y], k) => (k % 2 ? [STAR_WAIST * x, STAR_WAIST * y] : [x, y])),
      form.star,
      form.angle,
    );
  }
  const round = Math.min(form.round ?? 0, form.width / 2, form.height / 2);
  const [x, y] = [form.width / 2 - round, form.height / 2 - round];
  const centres: Polygon = [
    [x, y],
    [-x, y],
    [-x, -y],
    [x, -y],
  ];
  const pieces = arcPieces(round, TAU / 4, tolerance);
  return place(
    centres.flatMap((centre, k) => arc(centre, round, (k * TAU) / 4, TAU / 4, pieces)),
    form.box,
    form.angle,
  );
}

/** A chord of angle θ strays r θ² / 8 from its arc. */
const arcPieces = (radius: number, sweep: number, tolerance: number) =>
  Math.max(Math.ceil((4 * sweep) / TAU), Math.ceil(sweep * Math.sqrt(radius / (8 * tolerance))));

const arc = ([x, y]: Point, radius: number, from: number, sweep: number, pieces: number): Point[] =>
  Array.from({ length: pieces + 1 }, (_, k) => {
    const angle = from + (sweep * k) / pieces;
    return [x + radius * cos(angle), y + radius * sin(angle)];
  });

function place(points: Polygon, [centreX, centreY]: Point, degrees = 0): Polygon {
  const [c, s] = degrees === 0 ? [1, 0] : [cos(radians(degrees)), sin(radians(degrees))];
  return points.map(([x, y]) => [centreX + c * x - s * y, centreY + s * x + c * y]);
}

type CurvePoint = Extract<Form, { curve: unknown }>['curve'][number];

const MOST_PIECES_A_SPAN = 32;

/** Cubic Béziers. At a smooth point the tangent halves the angle; at a sharp one it aims at the neighbour. */
function traceCurve(curve: readonly CurvePoint[], tolerance: number): Polygon {
  const at = (k: number): Point => {
    const [x, y] = curve[(k + curve.length) % curve.length];
    return [x, y];
  };
  const handle = (k: number, way: 1 | -1): Point => {
    const [here, ahead] = [at(k), at(k + way)];
    const [toX, toY] = direction(here, ahead);
    const [fromX, fromY] = curve[k % curve.length].length === 3 ? [toX, toY] : direction(at(k - way), here);
    // Weighting each direction by the length of its side lets a long side stay straight beside a short bend.
    const [toWeight, fromWeight] = [distance(here, ahead), distance(at(k - way), here)];
    const [x, y] = direction([0, 0], [toWeight * toX + fromWeight * fromX, toWeight * toY + fromWeight * fromY]);
    const reach = Math.min(toWeight, 2 * fromWeight) / 3;
    return [here[0] + reach * x, here[1] + reach * y];
  };
  return curve.flatMap((_, k) => {
    const [a, b, c, d] = [at(k), handle(k, 1), handle(k + 1, -1), at(k + 1)];
    const bulge = Math.max(distanceToSegment(a, d, b), distanceToSegment(a, d, c));
    const pieces = clamp(Math.ceil(1.5 * Math.sqrt(bulge / tolerance)), 1, MOST_PIECES_A_SPAN);
    return Array.from({ length: pieces }, (_, piece): Point => {
      const [t, s] = [piece / pieces, 1 - piece / pieces];
      const blend = (axis: 0 | 1) => s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
      return [blend(0), blend(1)];
    });
  });
}
