import { distance, type Polygon, turn } from './polygon.ts';

type Ear = readonly [behind: number, ear: number, ahead: number];

/**
 * Triangulates an anticlockwise polygon by always clipping the ear with the shortest cut. Unlike a triangulation for
 * drawing, it uses every point, even those along a straight side, and makes a plank an even strip.
 */
export function clipEars(polygon: Polygon): Ear[] {
  const left = [...polygon.keys()];
  const earAt = (k: number): Ear => [left[(k + left.length - 1) % left.length], left[k], left[(k + 1) % left.length]];
  const cutLength = (corners: Ear) => {
    const [a, b, c] = corners.map((index) => polygon[index]);
    const flat = 1e-6 * distance(a, c) * distance(a, c);
    if (turn(a, b, c) <= flat) return Infinity;
    const isCovered = (index: number) =>
      !corners.includes(index) &&
      Math.min(turn(a, b, polygon[index]), turn(b, c, polygon[index]), turn(c, a, polygon[index])) > -flat;
    return left.some(isCovered) ? Infinity : distance(a, c);
  };

  const cuts = left.map((_, k) => cutLength(earAt(k)));
  const ears: Ear[] = [];
  while (left.length >= 3) {
    const k = cuts.indexOf(Math.min(...cuts));
    ears.push(earAt(k));
    left.splice(k, 1);
    cuts.splice(k, 1);
    for (const neighbour of [k + left.length - 1, k])
      cuts[neighbour % left.length] = cutLength(earAt(neighbour % left.length));
  }
  return ears;
}
