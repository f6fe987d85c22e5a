import { Geometry } from 'pixi.js';
import {
  type Fabric,
  findAreaNormals,
  HOTTEST_STRAIN,
  LANES,
  type Snapshot,
  squaredDistance,
} from '../../cloth/studio/index.ts';

/** The cloth's mesh, updated in place from a snapshot. */
export class Sheet {
  readonly geometry: Geometry;
  private readonly normals: Float32Array;
  private readonly strains: Float32Array;
  private readonly indices: Uint32Array;
  private torn?: Uint8Array;

  constructor(
    readonly fabric: Fabric,
    private readonly shown: Snapshot,
  ) {
    const { particleCount, columns, rows } = fabric;
    this.normals = new Float32Array(LANES * particleCount);
    this.strains = new Float32Array(particleCount);
    this.indices = new Uint32Array(fabric.triangles.length);
    const lattice = new Float32Array(2 * particleCount).map((_, i) => (i % 2 === 0 ? columns : rows)[i >> 1]);
    this.geometry = new Geometry({
      attributes: {
        aPosition: { buffer: shown.positions, format: 'float32x3', stride: 4 * LANES },
        aNormal: { buffer: this.normals, format: 'float32x3', stride: 4 * LANES },
        aLattice: { buffer: lattice, format: 'float32x2' },
        aStrain: { buffer: this.strains, format: 'float32' },
      },
      indexBuffer: this.indices,
    });
  }

  update(withStrain: boolean): void {
    const { geometry, fabric } = this;
    const { positions, torn } = this.shown;
    if (torn !== this.torn) {
      this.torn = torn;
      // A torn triangle shrinks to a point, which leaves the buffer its size.
      for (let i = 0; i < this.indices.length; i++) this.indices[i] = torn[(i / 3) | 0] ? 0 : fabric.triangles[i];
      geometry.indexBuffer.update();
    }
    findAreaNormals({ triangles: fabric.triangles, torn }, positions, this.normals);
    geometry.getBuffer('aPosition').update();
    geometry.getBuffer('aNormal').update();
    if (withStrain) this.findStrains();
  }

  /** Each particle shows the most stretched of its threads. */
  private findStrains(): void {
    const { fabric, strains } = this;
    const { positions, torn } = this.shown;
    strains.fill(0);
    for (const edge of fabric.edges) {
      if (edge.bias || !fabric.holds(edge, torn)) continue;
      const { from, to } = edge;
      const strain = Math.sqrt(squaredDistance(positions, from, to)) / edge.restLength - 1;
      strains[from] = Math.max(strains[from], strain / HOTTEST_STRAIN);
      strains[to] = Math.max(strains[to], strain / HOTTEST_STRAIN);
    }
    this.geometry.getBuffer('aStrain').update();
  }
}
