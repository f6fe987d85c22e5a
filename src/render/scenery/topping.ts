// The icing on whatever ground faces up.
import { distance, lerp, type Point, type Polygon, seededRandom, sides } from '../../math/index.ts';
import { grow, isIn, type Region, unite, within } from './regions.ts';
import type { ThemeLook } from './themes.ts';

// In metres.
const DEPTH = 0.28;
const FILLET = 0.04;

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

/** Points along the ledges, about `spacing` apart, each with a number in [0, 1) that depends only on its place. */
export function marksAlong(ledges: readonly Ledge[], spacing: number, jitter = 0): { at: Point; luck: number }[] {
  const length = ledges.reduce((sum, ledge) => sum + ledge[0][0] - ledge[ledge.length - 1][0], 0);
  const gap = Math.max(spacing, length / MOST_MARKS);
  return ledges.flatMap((ledge) => {
    const [right, left] = [ledge[0][0] - 0.14, ledge[ledge.length - 1][0] + 0.14];
    const marks = [];
    for (let cell = Math.floor(left / gap); cell * gap < right; cell++) {
      const random = seededRandom(cell);
      const x = (cell + jitter * random()) * gap;
      if (x < left || x > right) continue;
      const k = ledge.findIndex(([pointX]) => pointX <= x);
      const [a, b] = [ledge[k - 1], ledge[k]];
      marks.push({ at: [x, lerp(a[1], b[1], (x - a[0]) / (b[0] - a[0]))] as const, luck: random() });
    }
    return marks;
  });
}

/** A finger that hangs from a point, with a round tip. */
function drip([x, y]: Point, radius: number, length: number): Polygon {
  const tip = Array.from({ length: 11 }, (_, k): Point => {
    const angle = Math.PI * (1 + k / 10);
    return [x + radius * Math.cos(angle), y - length + radius * Math.sin(angle)];
  });
  return [...tip, [x + radius, y - DEPTH / 2], [x - radius, y - DEPTH / 2]];
}

export function shapeTopping(ledges: readonly Ledge[], ground: Region, hem: ThemeLook['hem']): Region {
  const bands = ledges.map((ledge) => [...ledge, ...ledge.toReversed().map(([x, y]): Point => [x, y - DEPTH])]);
  const hems =
    hem === 'drips'
      ? marksAlong(ledges, 1.05, 0.65).flatMap(({ at, luck }) => {
          // On a thin shelf a drip is shorter, or left out, rather than cut off.
          const length = [DEPTH + 0.1 + 0.3 * luck, DEPTH + 0.04].find((down) =>
            isIn(ground, [at[0], at[1] - down - 0.14]),
          );
          return length ? [drip(at, 0.1, length)] : [];
        })
      : marksAlong(ledges, 0.32).map(({ at, luck }) => drip(at, 0.15 + 0.05 * luck, DEPTH - 0.05 + 0.04 * luck));
  // Shrinking and growing again rounds the ends; growing and shrinking again rounds where the drips set off.
  const rounded = grow(grow(unite(bands), -0.07), 0.07 + PROUD);
  return within(grow(grow(unite([...rounded, ...hems]), FILLET), -FILLET), grow(ground, PROUD));
}
