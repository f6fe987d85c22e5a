// What a picture needs in order to stay on a body: triangles, and a place in the picture for each particle.
import { boundingBox, type Point, type Polygon, triangulate, turn } from '../math/index.ts';
import { ringsOfRow, type World } from '../physics/index.ts';
import { elementsOf, particlesOf } from './columns.ts';
import type { Mesh } from './types.ts';

export type Skin = Pick<Mesh, 'triangles' | 'uvs'>;

/** A body that was cut: its skin, and where its particles were. */
export interface Parent {
  readonly skin: Skin;
  readonly points: Polygon;
}

/** Stretches a picture over the box round the body as it now is, or for a piece, carries its parent's over. */
export function skinOf(world: World, row: number, parent?: Parent): Skin {
  const { x, y } = particlesOf(world, row);
  const points = Array.from(x, (_, k): Point => [x[k], y[k]]);
  const [left, bottom, right, top] = boundingBox(points);
  const uvs = points.flatMap((point) =>
    parent ? uvWithin(parent, point) : [(point[0] - left) / (right - left), (top - point[1]) / (top - bottom)],
  );
  return { triangles: Uint32Array.from(trianglesOf(world, row)), uvs: Float32Array.from(uvs) };
}

function trianglesOf(world: World, row: number): number[] {
  const elements = elementsOf(world, row);
  if (elements.length > 0) return elements;
  const rings = ringsOfRow(world, row);
  const triangles = triangulate(rings, rings.flat()).flat();
  // Syrup can cross itself for a moment, and a fan then does better than no picture.
  return triangles.length > 0 ? triangles : rings[0].slice(2).flatMap((_, k) => [0, k + 1, k + 2]);
}

/** By barycentric coordinates, in the triangle that the point is deepest in. */
function uvWithin({ skin: { triangles, uvs }, points }: Parent, point: Point): Point {
  let deepest = -Infinity;
  let uv: Point = [0, 0];
  for (let at = 0; at < triangles.length; at += 3) {
    const a = triangles[at];
    const b = triangles[at + 1];
    const c = triangles[at + 2];
    const area = turn(points[a], points[b], points[c]);
    const shareA = turn(point, points[b], points[c]) / area;
    const shareB = turn(points[a], point, points[c]) / area;
    const shareC = 1 - shareA - shareB;
    const depth = Math.min(shareA, shareB, shareC);
    if (!(depth > deepest)) continue;
    deepest = depth;
    const mix = (axis: number) => shareA * uvs[2 * a + axis] + shareB * uvs[2 * b + axis] + shareC * uvs[2 * c + axis];
    uv = [mix(0), mix(1)];
  }
  return uv;
}
