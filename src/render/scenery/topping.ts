// The icing on whatever ground faces up.
import {
  distance,
  grow,
  isIn,
  type Point,
  type Polygon,
  type Region,
  seededRandom,
  sides,
  unite,
  within,
} from '../../math/index.ts';
import type { ThemeLook } from './themes.ts';

// In metres.
const DEPTH = 0.28;
const DRIP_RADIUS = 0.1;

/** How far the topping stands proud of the ground, which hides the gap that the engine keeps. */
export const PROUD = 0.03;

/** Ground that is steeper than this cosine, 62°, is left bare. */
const STEEPEST = 0.47;

/** The hem and the sprinkles are spaced more widely on ground so long that they would number more than this. */
const MOST_MARKS = 600;

/** A stretch of the ground's outline, from right to left. */
export type Ledge = readonly Point[];

/** The stretches that face up, of the edges that `wanted` picks by a point just inside them. */
export function findLedges(ground: Region, wanted: (inside: Point) => boolean): Ledge[] {
  return ground.flatMap((ring) => {
    const edges = sides(ring);
    const topped = edges.map(
      ([a, b]) => a[0] - b[0] > STEEPEST * distance(a, b) && wanted([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2 - 0.01]),
    );
    const start = topped.indexOf(false);
    const ledges: Point[][] = [];
    for (let step = 1; step < edges.length; step++) {
      const k = (start + step) % edges.length;
      if (!topped[k]) continue;
      if (topped.at(k - 1)) ledges[ledges.length - 1].push(edges[k][1]);
      else ledges.push([...edges[k]]);
    }
    return ledges;
  });
}

interface Mark {
  readonly at: Point;
  readonly slope: number;
  /** A number in [0, 1) that depends only on its place. */
  readonly luck: number;
}

/** Points along the ledges, about `spacing` apart. */
export function marksAlong(ledges: readonly Ledge[], spacing: number, jitter = 0): Mark[] {
  const length = ledges.reduce((sum, ledge) => sum + ledge[0][0] - ledge[ledge.length - 1][0], 0);
  const gap = Math.max(spacing, length / MOST_MARKS);
  return ledges.flatMap((ledge) => {
    const [right, left] = [ledge[0][0] - 0.18, ledge[ledge.length - 1][0] + 0.18];
    const marks: Mark[] = [];
    for (let cell = Math.floor(left / gap); cell * gap < right; cell++) {
      const random = seededRandom(cell);
      const x = (cell + jitter * random()) * gap;
      if (x < left || x > right) continue;
      const k = ledge.findIndex(([pointX]) => pointX <= x);
      const [a, b] = [ledge[k - 1], ledge[k]];
      const slope = (b[1] - a[1]) / (b[0] - a[0]);
      marks.push({ at: [x, a[1] + slope * (x - a[0])], slope, luck: random() });
    }
    return marks;
  });
}

/** The lower half of a circle, from left to right. */
const bowl = (x: number, y: number, radius: number): Point[] =>
  Array.from({ length: 9 }, (_, k) => [
    x - radius * Math.cos((Math.PI * k) / 8),
    y - radius * Math.sin((Math.PI * k) / 8),
  ]);

/** Where a drip leaves the topping, it flares: out from its side, and down from the topping's lower edge. */
const SHOULDER: readonly Point[] = [
  [0, 0.07],
  [0.015, 0.02],
  [0.06, 0],
  [0.06, -0.15],
];

/** On a thin shelf a drip is shorter, or left out, rather than cut off. */
function drip({ at: [x, y], slope, luck }: Mark, ground: Region): Polygon[] {
  const shortest = DEPTH + PROUD + 0.07 + Math.abs(slope) * DRIP_RADIUS;
  const length = [shortest + 0.3 * luck, shortest].find((down) => isIn(ground, [x, y - down - 1.2 * DRIP_RADIUS]));
  if (!length) return [];
  const shoulder = (side: number) =>
    SHOULDER.map(([out, down]): Point => {
      const across = side * (DRIP_RADIUS + out);
      return [x + across, y + slope * across - DEPTH - PROUD - down];
    });
  return [[...bowl(x, y - length, DRIP_RADIUS), ...shoulder(1), ...shoulder(-1).reverse()]];
}

function scallop({ at: [x, y], luck }: Mark): Polygon {
  const radius = 0.15 + 0.05 * luck;
  return [...bowl(x, y - DEPTH + 0.05 - 0.04 * luck, radius), [x, y - DEPTH / 3]];
}

export function shapeTopping(ledges: readonly Ledge[], ground: Region, hem: ThemeLook['hem']): Region {
  const bands = ledges.map((ledge) => [...ledge, ...ledge.toReversed().map(([x, y]): Point => [x, y - DEPTH])]);
  const hems =
    hem === 'drips'
      ? marksAlong(ledges, 1.05, 0.65).flatMap((mark) => drip(mark, ground))
      : marksAlong(ledges, 0.32).map(scallop);
  // Shrinking and growing again rounds the ends.
  const rounded = grow(grow(unite(bands), -0.07), 0.07 + PROUD);
  return within([...rounded, ...hems], grow(ground, PROUD));
}
