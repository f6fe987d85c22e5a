// An elastic solid: a mesh of triangles, each of which resists its own strain. So the body bends, shears and carries waves.
import { type Mesh, turn } from '../../math/index.ts';
import { lumpedAreas } from '../bodies/mass.ts';
import { MESH } from '../bodies/tables.ts';
import { floats, Table } from '../table.ts';
import type { World } from '../world.ts';

/** The bulk modulus over the shear modulus. Higher keeps each part's area better, and locks a coarse mesh. */
const BULK = 3;
const FOAM_BULK = 1.5;

/** The least bulk modulus over the density, in m²/s². With less, the inside of a runny body falls out through its outline. */
const LEAST_BULK = 30;

/** Like real jelly it hardens as it is strained, so it is soft to the touch and yet bears a heavy load. */
const HARDENING = 4;

/** The most of a constraint that is projected in a substep. Shear and bulk together must stay under 2 to be stable. */
const MOST_PROJECTED = 0.95;

/** By particle of the body in hand. */
export class Corrections extends Table {
  /** Halfway along its move in this substep. */
  midwayX = floats();
  midwayY = floats();
  /** The sum of the pushes on it. It is left at zero between uses. */
  x = floats();
  y = floats();
}

/** Gives the newest body its triangles. */
export function addTriangles({ particles, triangles, bodies }: World, body: number, mesh: Mesh): void {
  const { points } = mesh;
  // Mass splitting (Tonge, Benevolenski and Voroshilov 2012): a triangle counts on only its part of each corner's mass.
  const split = lumpedAreas(mesh).map(
    (area, k) => (3 * area) / (particles.share[bodies.first[body] + k] * bodies.restArea[body]),
  );
  const first = triangles.addBlank(mesh.triangles.length);
  bodies.endTriangle[body] = triangles.count;
  mesh.triangles.forEach(([a, b, c], k) => {
    const t = first + k;
    const twiceArea = turn(points[a], points[b], points[c]);
    const gradient = (from: number, to: number) => [
      (points[from][1] - points[to][1]) / twiceArea,
      (points[to][0] - points[from][0]) / twiceArea,
    ];
    const gradients = [gradient(b, c), gradient(c, a), gradient(a, b)];
    [triangles.a[t], triangles.b[t], triangles.c[t]] = [a, b, c];
    [triangles.gradientBX[t], triangles.gradientBY[t]] = gradients[1];
    [triangles.gradientCX[t], triangles.gradientCY[t]] = gradients[2];
    triangles.restArea[t] = twiceArea / 2;
    triangles.mobility[t] = gradients.reduce((sum, [x, y], end) => sum + split[[a, b, c][end]] * (x * x + y * y), 0);
    bodies.mobility[body] += (triangles.mobility[t] * triangles.restArea[t]) / bodies.restArea[body];
  });
}

/**
 * Stable neo-Hookean strain (Smith, de Goes and Kim 2018), whose energy per area is ½ μ (|F|² − 2 J) + ½ K (J − 1)² with
 * F the deformation gradient and J = det F. In two dimensions |F|² − 2 J = (F₀₀ − F₁₁)² + (F₀₁ + F₁₀)², so it is three
 * constraints that are all zero at rest. None has a pole at J = 0, and an inverted triangle turns back.
 *
 * Each has the multiplier λ = −C / max(α / h², Σ w |∇C|²), where XPBD adds the two. So the modulus is exact whatever the
 * substep, until it asks for most of a whole projection. All triangles start from the same positions (Jacobi): a
 * sweep would favour one way round, and keep the processor waiting for each result. Those positions are midway through
 * the substep. At its end they would damp a wobble at the rate ω² h / 2, and a gumdrop would hardly ring.
 */
export function relaxMeshes({ particles, triangles, bodies, order, solving, corrections }: World): void {
  const { x, y, startX, startY, inverseMass } = particles;
  const { a: cornerA, b: cornerB, c: cornerC, gradientBX, gradientBY, gradientCX, gradientCY } = triangles;
  const { restArea, mobility, dormant } = triangles;
  const { kind, mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== MESH || mending[body]) continue;
    const first = bodies.first[body];
    const count = bodies.end[body] - first;
    if (count > corrections.capacity) corrections.resize(count);
    const { midwayX, midwayY, x: sumX, y: sumY } = corrections;
    for (let i = 0; i < count; i++) {
      midwayX[i] = 0.5 * (startX[first + i] + x[first + i]);
      midwayY[i] = 0.5 * (startY[first + i] + y[first + i]);
    }
    const perSwelling = bodies.restArea[body] / bodies.areaGoal[body];
    // μ h² / ρ, with μ = ρ c². Inflation thins the solid out, and leaves the shape more and more to the surface tension.
    const wave = bodies.waveSpeed[body];
    const shear = wave * wave * solving.h * solving.h * Math.min(1, perSwelling);
    const bulk = bodies.compressible[body] ? FOAM_BULK : Math.max(BULK, LEAST_BULK / (wave * wave));

    for (let t = bodies.firstTriangle[body], end = bodies.endTriangle[body]; t < end; t++) {
      if (dormant[t]) continue;
      const a = cornerA[t];
      const b = cornerB[t];
      const c = cornerC[t];
      const toBX = midwayX[b] - midwayX[a];
      const toBY = midwayY[b] - midwayY[a];
      const toCX = midwayX[c] - midwayX[a];
      const toCY = midwayY[c] - midwayY[a];
      const gbx = gradientBX[t];
      const gby = gradientBY[t];
      const gcx = gradientCX[t];
      const gcy = gradientCY[t];
      // F = Σ pᵢ gᵢᵀ
      const f00 = toBX * gbx + toCX * gcx;
      const f01 = toBX * gby + toCX * gcy;
      const f10 = toBY * gbx + toCY * gcx;
      const f11 = toBY * gby + toCY * gcy;
      const stretch = f00 - f11;
      const skew = f01 + f10;
      const swell = (f00 * f11 - f01 * f10) * perSwelling - 1;

      const distortion = (stretch * stretch + skew * skew) * perSwelling;
      const modulus = shear * (1 + HARDENING * (distortion + BULK * swell * swell));
      const most = MOST_PROJECTED / mobility[t];
      const mostBulk = most / (1 + Math.abs(swell + distortion));
      const shearing = restArea[t] * Math.min(modulus, most);
      const pressure = restArea[t] * Math.min(bulk * modulus, mostBulk) * swell;

      // The stress P = Σ modulus C ∂C/∂F pushes corner i by −P gᵢ.
      const p00 = pressure * f11 + shearing * stretch;
      const p01 = shearing * skew - pressure * f10;
      const p10 = shearing * skew - pressure * f01;
      const p11 = pressure * f00 - shearing * stretch;
      const pullBX = p00 * gbx + p01 * gby;
      const pullBY = p10 * gbx + p11 * gby;
      const pullCX = p00 * gcx + p01 * gcy;
      const pullCY = p10 * gcx + p11 * gcy;
      sumX[a] += pullBX + pullCX;
      sumY[a] += pullBY + pullCY;
      sumX[b] -= pullBX;
      sumY[b] -= pullBY;
      sumX[c] -= pullCX;
      sumY[c] -= pullCY;
    }

    const density = bodies.density[body];
    let turned = 0;
    for (let i = 0; i < count; i++) {
      const weight = density * inverseMass[first + i];
      turned += (x[first + i] - midwayX[i]) * sumY[i] - (y[first + i] - midwayY[i]) * sumX[i];
      x[first + i] += weight * sumX[i];
      y[first + i] += weight * sumY[i];
      sumX[i] = sumY[i] = 0;
    }
    // Acting midway, the mesh costs only half the spin that deriveVelocities counts for a projection.
    bodies.owedSpin[body] -= turned / (solving.h * bodies.restArea[body]);
  }
}
