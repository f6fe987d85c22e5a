// How a body's mass is shared among its particles.
import { centroid, type Mesh, type Point, type Region, turn } from '../../math/index.ts';
import type { World } from '../world.ts';
import { isRigid } from './tables.ts';

/** The least mass of a particle of the outline, as a share of their mean. A light corner gives way to any contact. */
const LIGHTEST = 0.8;

/** A third of the area of each of a point's triangles. */
export function lumpedAreas({ points, triangles }: Mesh): number[] {
  const areas = points.map(() => 0);
  for (const [a, b, c] of triangles) {
    for (const corner of [a, b, c]) areas[corner] += turn(points[a], points[b], points[c]) / 6;
  }
  return areas;
}

/** Each particle's share: by area in a mesh, and otherwise equal, as nearly as lets the body balance on its centroid. */
export function shareOutMass(rings: Region, mesh?: Mesh): number[] {
  const outline = rings.flat();
  const areas = mesh ? lumpedAreas(mesh) : outline.map(() => 1);
  const least = (LIGHTEST * sum(areas.slice(0, outline.length))) / outline.length;
  const masses = areas.map((area) => Math.max(area, least));
  return balanced(mesh?.points ?? outline, masses, centroid(rings));
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Tilts the masses by a factor 1 + tilt · r, which Newton's method finds, until their centre is the given one. */
function balanced(points: readonly Point[], masses: readonly number[], [centreX, centreY]: Point): number[] {
  const offsets = points.map(([x, y]): Point => [x - centreX, y - centreY]);
  for (let round = 0; ; round++) {
    const total = sum(masses);
    const shares = masses.map((mass) => mass / total);
    const mean = (of: (offset: Point) => number) => sum(offsets.map((offset, k) => shares[k] * of(offset)));
    const [x, y] = [mean(([x]) => x), mean(([, y]) => y)];
    const [xx, xy, yy] = [mean(([x]) => x * x), mean(([x, y]) => x * y), mean(([, y]) => y * y)];
    const determinant = xx * yy - xy * xy;
    if (x * x + y * y < 1e-20 * (xx + yy) || round === 30 || !(determinant > 0)) return shares;
    const [tiltX, tiltY] = [(xy * y - yy * x) / determinant, (xy * x - xx * y) / determinant];
    // No mass is more than halved in a round, so that all stay positive.
    masses = offsets.map(([x, y], k) => shares[k] * Math.max(0.5, 1 + tiltX * x + tiltY * y));
  }
}

/** Brings the inverse masses up to date with the body's density and pins. */
export function weigh({ particles, bodies }: World, body: number): void {
  const { share, inverseMass, pinned } = particles;
  const mass = (bodies.mass[body] = bodies.density[body] * bodies.restArea[body]);
  const moveByThemselves = !isRigid(bodies.kind[body]);
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    inverseMass[i] = moveByThemselves && !pinned[i] ? 1 / (share[i] * mass) : 0;
  }
}
