import type { Fabric } from './fabric.ts';
import { LANES } from './heap.ts';

/** For each particle, its triangles' normals summed, each as long as a third of its area. */
export function findAreaNormals(
  { triangles, torn }: Pick<Fabric, 'triangles' | 'torn'>,
  positions: Float32Array,
  normals: Float32Array,
): void {
  normals.fill(0);
  for (let triangle = 0; triangle < torn.length; triangle++) {
    if (torn[triangle]) continue;
    const a = LANES * triangles[3 * triangle];
    const b = LANES * triangles[3 * triangle + 1];
    const c = LANES * triangles[3 * triangle + 2];
    const abX = positions[b] - positions[a];
    const abY = positions[b + 1] - positions[a + 1];
    const abZ = positions[b + 2] - positions[a + 2];
    const acX = positions[c] - positions[a];
    const acY = positions[c + 1] - positions[a + 1];
    const acZ = positions[c + 2] - positions[a + 2];
    const x = (abY * acZ - abZ * acY) / 6;
    const y = (abZ * acX - abX * acZ) / 6;
    const z = (abX * acY - abY * acX) / 6;
    for (let corner = 0; corner < 3; corner++) {
      const at = LANES * triangles[3 * triangle + corner];
      normals[at] += x;
      normals[at + 1] += y;
      normals[at + 2] += z;
    }
  }
}
