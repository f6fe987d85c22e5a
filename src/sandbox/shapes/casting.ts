// From any region, however spindly or scattered, to the outline and holes of one sound body.
import { LIMITS } from '../../level/index.ts';
import {
  areaOf,
  boundingBox,
  clearance,
  distance,
  findSelfCrossing,
  grow,
  nearestIndex,
  paint,
  perimeter,
  type Point,
  type Polygon,
  type Region,
  resample,
  signedArea,
  simplify,
  subdivide,
  unite,
  without,
} from '../../math/index.ts';
import { tidyPoint } from './tidy.ts';

/** An island with less than this share of the area is dirt. */
const SPECK = 0.004;

/** Past this many islands, or particles, the region is cast more coarsely. */
const MOST_ISLANDS = 24;
const MOST_PARTICLES = 200;
const FEWEST_PARTICLES = 6;

// In spacings of the particles.
const THINNEST = 0.9;
const NARROWEST_GAP = 0.5;
const SMALLEST_HOLE = 0.9;
const ROUGHNESS = 0.08;
const SHORTEST_EDGE = 0.4;

const largestFirst = (region: Region) => region.toSorted((a, b) => signedArea(b) - signedArea(a));

const islandsOf = (region: Region) => largestFirst(region).filter((ring) => signedArea(ring) > 0);

/** The outline, and then any holes, with a particle about every `spacing` metres. The region must not be empty. */
export function cast(region: Region, spacing: number, margin = 0): Polygon[] {
  const least = Math.min(SPECK * areaOf(region), signedArea(largestFirst(region)[0]));
  const clean = region
    .filter((ring) => Math.abs(signedArea(ring)) >= least)
    .map((ring) => simplify(ring, (ROUGHNESS * spacing) / 4));
  const gap = (NARROWEST_GAP * spacing) / 2;
  const stout = fattened(grow(grow(clean, margin + gap), -gap), (THINNEST * spacing) / 2);
  const islands = islandsOf(stout).length;
  if (islands > 0 && islands <= MOST_ISLANDS) {
    const rings = largestFirst(grow(grow(bridged(stout, (THINNEST * spacing) / 2), gap), -gap))
      .filter((ring, k) => k === 0 || signedArea(ring) < -SMALLEST_HOLE * spacing * spacing)
      .map((ring) => particlesAlong(ring, spacing));
    if (isSound(rings, spacing)) return rings;
  }
  // In the end this comes to a blob round the region's box, which is sound.
  const [left, bottom, right, top] = boundingBox(region.flat());
  const isHopeless = margin > Math.max(right - left, top - bottom);
  const source = isHopeless
    ? paint(
        [
          [
            [left, bottom],
            [right, top],
          ],
        ],
        spacing,
      )
    : grow(region, spacing / 8);
  return cast(source, 1.15 * spacing, margin + spacing / 8);
}

/** Thickens whatever is less than twice `radius` across, and leaves the rest alone. */
function fattened(region: Region, radius: number): Region {
  const spindles = without(region, grow(grow(region, -radius), 1.6 * radius));
  return unite([...region, ...grow(spindles, 0.7 * radius)]);
}

/** Ties each island to the nearest of those already tied, as a stencil does. */
function bridged(region: Region, radius: number): Region {
  const [mainland, ...islands] = islandsOf(region).map((ring) => subdivide(ring, radius));
  const [tied, bridges] = [[...mainland], [] as Point[][]];
  const span = (island: Polygon) =>
    island
      .map((point) => [point, tied[nearestIndex(tied, point)]])
      .reduce((best, next) => (distance(next[0], next[1]) < distance(best[0], best[1]) ? next : best));
  while (islands.length > 0) {
    const spans = islands.map(span);
    const lengths = spans.map(([from, to]) => distance(from, to));
    const nearest = lengths.indexOf(Math.min(...lengths));
    bridges.push(spans[nearest]);
    tied.push(...islands.splice(nearest, 1)[0]);
  }
  return unite([...region, ...paint(bridges, radius)]);
}

/** Corners stay corners, but no two particles crowd. */
function particlesAlong(ring: Polygon, spacing: number): Polygon {
  const corners: Point[] = [];
  for (const corner of simplify(ring, ROUGHNESS * spacing)) {
    const neighbours = corners.length > 0 ? [corners[0], corners[corners.length - 1]] : [];
    if (neighbours.every((other) => distance(other, corner) > SHORTEST_EDGE * spacing)) corners.push(corner);
  }
  const particles = subdivide(corners, spacing);
  const isTiny = particles.length < FEWEST_PARTICLES || perimeter(ring) < FEWEST_PARTICLES * spacing;
  return (isTiny ? resample(ring, FEWEST_PARTICLES) : particles).map(tidyPoint);
}

const isSound = (rings: Region, spacing: number) =>
  rings.length <= LIMITS.holes &&
  rings.flat().length <= MOST_PARTICLES &&
  !findSelfCrossing(...rings) &&
  clearance(rings) > Math.max(0.015, 0.15 * spacing);
