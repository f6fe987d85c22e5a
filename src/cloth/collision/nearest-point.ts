import { TINY } from '../constraints/constraint.ts';

/** Finds the point of a triangle that is nearest to another point. The answer stays in its fields, so nothing is made. */
export class NearestPoint {
  /** The nearest point, as a blend of the three corners. */
  readonly blend = new Float64Array(3);
  /** From the nearest point to the other. */
  readonly offset = new Float64Array(3);
  /** The length of `offset`. */
  distance = 0;

  constructor(
    private readonly positions: Float64Array,
    private readonly triangles: Int32Array,
  ) {}

  /** The other point is at `points[at]`. */
  find(triangle: number, points: Float64Array, at: number): void {
    const { positions, triangles, blend, offset } = this;
    const a = 3 * triangles[3 * triangle];
    const b = 3 * triangles[3 * triangle + 1];
    const c = 3 * triangles[3 * triangle + 2];
    const abX = positions[b] - positions[a];
    const abY = positions[b + 1] - positions[a + 1];
    const abZ = positions[b + 2] - positions[a + 2];
    const acX = positions[c] - positions[a];
    const acY = positions[c + 1] - positions[a + 1];
    const acZ = positions[c + 2] - positions[a + 2];
    const apX = points[at] - positions[a];
    const apY = points[at + 1] - positions[a + 1];
    const apZ = points[at + 2] - positions[a + 2];
    const abab = abX * abX + abY * abY + abZ * abZ + TINY;
    const acac = acX * acX + acY * acY + acZ * acZ + TINY;
    const abac = abX * acX + abY * acY + abZ * acZ;
    const abap = abX * apX + abY * apY + abZ * apZ;
    const acap = acX * apX + acY * apY + acZ * apZ;
    const determinant = abab * acac - abac * abac;
    let towardB = (acac * abap - abac * acap) / determinant;
    let towardC = (abab * acap - abac * abap) / determinant;
    // Written so that a triangle with no area, whose quotients are not numbers, also falls back on its sides.
    if (!(towardB >= 0 && towardC >= 0 && towardB + towardC <= 1)) {
      const bcbc = abab - 2 * abac + acac + TINY;
      const bcbp = acap - abap - abac + abab;
      const onAb = abap <= 0 ? 0 : abap >= abab ? 1 : abap / abab;
      const onAc = acap <= 0 ? 0 : acap >= acac ? 1 : acap / acac;
      const onBc = bcbp <= 0 ? 0 : bcbp >= bcbc ? 1 : bcbp / bcbc;
      // Squared distances to the three sides, less the |ap|² that all share.
      const fromAb = onAb * (onAb * abab - 2 * abap);
      const fromAc = onAc * (onAc * acac - 2 * acap);
      const fromBc = onBc * (onBc * bcbc - 2 * bcbp) + abab - 2 * abap;
      const bcIsNearest = fromBc < fromAb && fromBc < fromAc;
      towardB = bcIsNearest ? 1 - onBc : fromAb <= fromAc ? onAb : 0;
      towardC = bcIsNearest ? onBc : fromAb <= fromAc ? 0 : onAc;
    }
    blend[0] = 1 - towardB - towardC;
    blend[1] = towardB;
    blend[2] = towardC;
    const x = (offset[0] = apX - towardB * abX - towardC * acX);
    const y = (offset[1] = apY - towardB * abY - towardC * acY);
    const z = (offset[2] = apZ - towardB * abZ - towardC * acZ);
    this.distance = Math.sqrt(x * x + y * y + z * z);
  }
}
