// The few points of an outline that give it its shape.
import { distanceToSegment, farthestFrom, meanPoint, type Polygon, direction } from '../../math/index.ts';

/** The indices, in order, of points whose polygon is within `tolerance` of the outline (Ramer, Douglas and Peucker). */
export function keyIndices(ring: Polygon, tolerance: number): number[] {
  const at = (k: number) => ring[k % ring.length];
  const between = (from: number, to: number, least: number): number[] => {
    let [farthest, most] = [-1, least];
    for (let k = from + 1; k < to; k++) {
      const away = distanceToSegment(at(from), at(to), at(k));
      if (away > most) [farthest, most] = [k, away];
    }
    return farthest < 0 ? [] : [...between(from, farthest, tolerance), farthest, ...between(farthest, to, tolerance)];
  };
  const end = farthestFrom(ring, meanPoint(ring));
  const [first, second] = [end, farthestFrom(ring, ring[end])].sort((a, b) => a - b);
  // However thin it is, each side keeps a point.
  const indices = [first, ...between(first, second, 0), second, ...between(second, first + ring.length, 0)];
  return indices.map((k) => k % ring.length).sort((a, b) => a - b);
}

/** The cosine of the least turn that makes a corner: about 50°. */
const CORNER = 0.65;

export function isCorner(ring: Polygon, k: number): boolean {
  const [inX, inY] = direction(ring[(k + ring.length - 1) % ring.length], ring[k]);
  const [outX, outY] = direction(ring[k], ring[(k + 1) % ring.length]);
  return inX * outX + inY * outY < CORNER;
}
