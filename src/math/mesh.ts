// From a region to a mesh of triangles. Both libraries use exact arithmetic or + − × / only, so the bits are portable.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { boundingBox, distance, perimeter, type Point, turn } from './polygon.ts';
import { areaOf, centroid, distanceToRegionEdge, isIn, type Region } from './rings.ts';

/** Three indices of points, anticlockwise. */
export type Triangle = readonly [number, number, number];

export interface Mesh {
  /** All the points of the region's outlines, in their order, and then the points inside. */
  readonly points: readonly Point[];
  /** In fans: as often as can be, one has the first corner of the last, and its third corner as its second. */
  readonly triangles: readonly Triangle[];
}

/** How much farther apart the points get for each metre of depth. More is cheaper, and bends less truly. */
const GRADING = 0.45;

/** No point is nearer the outline than this share of the outline's own spacing. */
const SHALLOWEST = 0.9;

/** The most places that are tried for points inside, which bounds the cost of a huge outline. */
const MOST_SITES = 4000;

/** A constrained Delaunay mesh, graded coarser toward the middle. There is none if the region touches itself. */
export function meshOf(region: Region): Mesh | undefined {
  const points = [...region.flat(), ...pointsInside(region)];
  const triangles = triangulate(region, points);
  const areas = triangles.map(([a, b, c]) => turn(points[a], points[b], points[c]) / 2);
  const covered = areas.reduce((sum, area) => sum + area, 0) / areaOf(region);
  const isSound = Math.abs(covered - 1) < 1e-6 && areas.every((area) => area > 1e-12);
  return isSound ? { points, triangles: inFans(triangles, points.length) } : undefined;
}

/** Takes sites of a hexagonal lattice about the centroid, deepest first, wherever they have room. */
function pointsInside(region: Region): Point[] {
  const [left, bottom, right, top] = boundingBox(region[0]);
  const spacing = region.reduce((sum, ring) => sum + perimeter(ring), 0) / region.flat().length;
  const pitch = Math.max(spacing / 2, Math.sqrt(((right - left) * (top - bottom)) / MOST_SITES));
  const rise = (pitch * Math.sqrt(3)) / 2;
  const [centreX, centreY] = centroid(region);
  const sites: { at: Point; depth: number }[] = [];
  for (let row = Math.ceil((bottom - centreY) / rise); centreY + row * rise < top; row++) {
    const startX = centreX + ((row & 1) * pitch) / 2;
    for (let column = Math.ceil((left - startX) / pitch); startX + column * pitch < right; column++) {
      const at: Point = [startX + column * pitch, centreY + row * rise];
      const depth = isIn(region, at) ? distanceToRegionEdge(region, at) : 0;
      if (depth > SHALLOWEST * spacing) sites.push({ at, depth });
    }
  }
  const taken: typeof sites = [];
  for (const site of sites.sort((a, b) => b.depth - a.depth)) {
    const hasRoom = taken.every(({ at, depth }) => distance(at, site.at) > spacing + GRADING * depth);
    if (hasRoom) taken.push(site);
  }
  return taken.map(({ at }) => at);
}

/** `points` starts with the region's own. There are no triangles if the region touches itself. */
export function triangulate(region: Region, points: readonly Point[]): Triangle[] {
  // A frame keeps the outline off the hull, where points along a straight side would leave slivers.
  const [left, bottom, right, top] = boundingBox(points);
  const margin = right - left + top - bottom;
  const frame = [left - margin, right + margin].flatMap((x) => [x, bottom - margin, x, top + margin]);
  const delaunay = new Delaunator(Float64Array.from([...points.flat(), ...frame]));
  const next: number[] = [];
  for (const ring of region) next.push(...ring.map((_, k) => next.length + ((k + 1) % ring.length)));
  try {
    new Constrainautor(
      delaunay,
      next.map((to, from) => [from, to]),
    );
  } catch {
    return [];
  }

  // Delaunator's triangles wind clockwise, so those inside run backward along the outline. Flood inward from them.
  const { triangles: corners, halfedges: opposite } = delaunay;
  const isOnOutline = (edge: number) => next[corners[edge % 3 === 2 ? edge - 2 : edge + 1]] === corners[edge];
  const inside = new Set([...corners.keys()].filter(isOnOutline).map((edge) => edge - (edge % 3)));
  for (const first of inside) {
    for (const edge of [first, first + 1, first + 2]) {
      if (!isOnOutline(edge) && opposite[edge] >= 0) inside.add(opposite[edge] - (opposite[edge] % 3));
    }
  }
  const triangles = [...inside].map((first): Triangle => [corners[first], corners[first + 2], corners[first + 1]]);
  return triangles.every((triangle) => Math.max(...triangle) < points.length) ? triangles : [];
}

/** Goes round each point in turn, those with the most triangles first. */
function inFans(triangles: readonly Triangle[], pointCount: number): Triangle[] {
  // By hub: from each triangle's second corner to its third.
  const spokes = Array.from({ length: pointCount }, () => new Map<number, number>());
  const turnsOf = ([a, b, c]: Triangle): Triangle[] => [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ];
  for (const [hub, from, to] of triangles.flatMap(turnsOf)) spokes[hub].set(from, to);
  const ordered: Triangle[] = [];
  for (const hub of [...spokes.keys()].sort((a, b) => spokes[b].size - spokes[a].size)) {
    const left = spokes[hub];
    while (left.size > 0) {
      const [starts, ends] = [[...left.keys()], [...left.values()]];
      let from = starts.find((start) => !ends.includes(start)) ?? starts[0];
      for (let to = left.get(from); to !== undefined; from = to, to = left.get(from)) {
        ordered.push([hub, from, to]);
        for (const [a, b] of turnsOf([hub, from, to])) spokes[a].delete(b);
      }
    }
  }
  return ordered;
}
