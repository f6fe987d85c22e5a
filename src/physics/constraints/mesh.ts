// An elastic solid: a mesh of triangles, each of which resists its own strain. So the body bends, shears and carries waves.
import { type Mesh, turn } from '../../math/index.ts';
import { lumpedAreas } from '../bodies/mass.ts';
import { MESH } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** The bulk modulus over the shear modulus. Higher keeps each part's area better, and locks a coarse mesh. */
const BULK = 3;
const FOAM_BULK = 1.5;

/** The least bulk modulus over the density, in m²/s². With less, the inside of a runny body falls out through its outline. */
const LEAST_BULK = 30;

/** Like real jelly it hardens as it is strained, so it is soft to the touch and yet bears a heavy load. */
const HARDENING = 4;

/** The most of each constraint that is projected in a substep. Nearer to 2 together, a crushed ball shivers for ever. */
const MOST_BULK = 0.95;
const MOST_SHEAR = 0.5;

/**
 * Those limits rise as the substep is cut, which would load a squashed body like a spring and fire it off. So they rise
 * only as fast as adds this energy, in J/kg, in the time that the body takes to damp a wobble: at once if it is at ease.
 */
const STIFFENING_ENERGY = 15;

/** A triangle that is down to this share of its area calls for more substeps, or a sticky body's rim folds into loops. */
const CRUSHED = 0.4;
const CRUSH_SUBSTEPS = 12;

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
  for (let t = triangles.count - 1; t >= first; t--) {
    const goesOn =
      t + 1 < triangles.count && triangles.a[t + 1] === triangles.a[t] && triangles.b[t + 1] === triangles.c[t];
    triangles.fanSize[t] = goesOn ? triangles.fanSize[t + 1] + 1 : 1;
  }
}

/**
 * All of a body's triangles start from the same positions (Jacobi): a sweep would favour one way round, and keep the
 * processor waiting for each result. Those positions are midway through the substep. At its end they would damp a
 * wobble at the rate ω² h / 2, and a gumdrop would hardly ring.
 */
export function relaxMeshes(world: World): void {
  const { bodies, order, solving } = world;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (bodies.kind[body] !== MESH || bodies.untangling[body]) continue;
    relaxTriangles(world, body);
  }
}

/**
 * Stable neo-Hookean strain (Smith, de Goes and Kim 2018), whose energy per area is ½ μ (|F|² − 2 J) + ½ K (J − 1)² with
 * F the deformation gradient and J = det F. In two dimensions |F|² − 2 J = (F₀₀ − F₁₁)² + (F₀₁ + F₁₀)², so it is three
 * constraints that are all zero at rest. None has a pole at J = 0, and an inverted triangle turns back.
 *
 * Each has the multiplier λ = −C / max(α / h², Σ w |∇C|²), where XPBD adds the two. So the modulus is exact whatever the
 * substep, until it asks for most of a whole projection.
 */
function relaxTriangles({ particles, triangles, bodies, solving: { h } }: World, body: number): void {
  const { a: cornerA, b: cornerB, c: cornerC, gradientBX, gradientBY, gradientCX, gradientCY } = triangles;
  const { fanSize, restArea, mobility, dormant } = triangles;
  const { x, y, startX, startY, vx, vy, inverseMass } = particles;
  const halfH = h / 2;
  const first = bodies.first[body];
  const rooted = bodies.rooted[body];
  const perSwelling = bodies.restArea[body] / bodies.areaGoal[body];
  // μ h² / ρ, with μ = ρ c². Inflation thins the solid out, and leaves the shape more and more to the surface tension.
  const wave = bodies.waveSpeed[body];
  const shear = wave * wave * h * h * Math.min(1, perSwelling);
  const bulk = bodies.compressible[body] && !rooted ? FOAM_BULK : Math.max(BULK, LEAST_BULK / (wave * wave));
  const density = bodies.density[body];
  const limitStep = Math.max(h, bodies.limitStep[body]);
  const mostBulk = (MOST_BULK * h * h) / (limitStep * limitStep);
  const mostShear = (mostBulk * MOST_SHEAR) / MOST_BULK;

  // Σ r · f over the corners, which is how hard the mesh pulls inward.
  let virial = 0;
  // Twice the energy in the triangles that are at a limit, times h².
  let limited = 0;
  // Fan by fan, so that what two triangles share is read and written once.
  for (let t = bodies.firstTriangle[body], end = bodies.endTriangle[body]; t < end;) {
    const fanEnd = t + fanSize[t];
    while (rooted && t < fanEnd && dormant[t]) t++;
    if (t === fanEnd) continue;
    const a = first + cornerA[t];
    const ax = startX[a] + halfH * vx[a];
    const ay = startY[a] + halfH * vy[a];
    let b = first + cornerB[t];
    let toBX = startX[b] + halfH * vx[b] - ax;
    let toBY = startY[b] + halfH * vy[b] - ay;
    let pullsX = 0;
    let pullsY = 0;
    let lastPullX = 0;
    let lastPullY = 0;
    for (; t < fanEnd; t++) {
      const c = first + cornerC[t];
      const toCX = startX[c] + halfH * vx[c] - ax;
      const toCY = startY[c] + halfH * vy[c] - ay;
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
      // The share of each constraint that the modulus would project. That of the area has a gradient that grows with F.
      const shearShare = modulus * mobility[t];
      const bulkShare = bulk * shearShare * (1 + Math.abs(swell + distortion));
      let shearing = density * restArea[t] * modulus;
      let pressure = bulk * shearing * swell;
      if (bulkShare > mostBulk) {
        if (swell < CRUSHED - 1) bodies.load[body] = Math.max(bodies.load[body], CRUSH_SUBSTEPS * CRUSH_SUBSTEPS);
        pressure *= mostBulk / bulkShare;
        if (shearShare > mostShear) shearing *= mostShear / shearShare;
        limited += pressure * swell + shearing * distortion;
      }

      // The stress P = Σ modulus C ∂C/∂F pushes corner i by −P gᵢ.
      const p00 = pressure * f11 + shearing * stretch;
      const p01 = shearing * skew - pressure * f10;
      const p10 = shearing * skew - pressure * f01;
      const p11 = pressure * f00 - shearing * stretch;
      const pullBX = p00 * gbx + p01 * gby;
      const pullBY = p10 * gbx + p11 * gby;
      const pullCX = p00 * gcx + p01 * gcy;
      const pullCY = p10 * gcx + p11 * gcy;
      const weight = inverseMass[b];
      x[b] -= weight * (pullBX + lastPullX);
      y[b] -= weight * (pullBY + lastPullY);
      pullsX += pullBX + pullCX;
      pullsY += pullBY + pullCY;
      virial += toBX * pullBX + toBY * pullBY + toCX * pullCX + toCY * pullCY;
      b = c;
      toBX = toCX;
      toBY = toCY;
      lastPullX = pullCX;
      lastPullY = pullCY;
    }
    x[b] -= inverseMass[b] * lastPullX;
    y[b] -= inverseMass[b] * lastPullY;
    x[a] += inverseMass[a] * pullsX;
    y[a] += inverseMass[a] * pullsY;
  }
  const mostGain = 2 * h * h * STIFFENING_ENERGY * bodies.mass[body] * (1 + bodies.damping[body]) * h;
  bodies.limitStep[body] = limitStep * Math.sqrt(limited / (limited + mostGain));
  // Acting midway, that pull costs a spinning body only half of what deriveVelocities counts for a projection.
  bodies.owedSpin[body] -= (0.5 * bodies.spin[body] * virial) / bodies.mass[body];
}
