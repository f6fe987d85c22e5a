// Foam: a mesh of triangles between the outline's particles, each elastic on its own, so that it bends and squeezes.
import { clipEars, type Polygon } from '../../math/index.ts';
import { MESH } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** Lamé's λ over μ. Low enough that foam loses area under a load, which jelly never does. */
const BULK = 1.5;

export function buildMesh({ particles, bodies }: World, body: number, restOutline: Polygon): void {
  particles.earAhead.fill(0, bodies.first[body], bodies.end[body]);
  for (const [behind, ear, ahead] of clipEars(restOutline)) {
    particles.earBehind[bodies.first[body] + ear] = behind - ear;
    particles.earAhead[bodies.first[body] + ear] = ahead - ear;
  }
}

/**
 * Stable neo-Hookean strain (Smith, de Goes and Kim 2018), whose energy per area is ½ μ (|F|² − 2 J) + ½ λ (J − 1)² with
 * F the deformation gradient and J = det F. In two dimensions |F|² − 2 J = (F₀₀ − F₁₁)² + (F₀₁ + F₁₀)², so it is three
 * XPBD constraints that are all zero at rest. None has a pole at J = 0, and an inverted triangle turns back.
 */
export function relaxMeshes({ particles, bodies, order, solving: { first, end, h } }: World): void {
  const { x, y, restX, restY, earBehind, earAhead } = particles;
  const { kind } = bodies;
  for (let k = first; k < end; k++) {
    const body = order.items[k];
    if (kind[body] !== MESH || bodies.mending[body]) continue;
    // μ h² / m, with μ = ρ c² and m a particle's mass.
    const count = bodies.end[body] - bodies.first[body];
    const firmness = (bodies.stiffness[body] * bodies.stiffness[body] * h * h * count) / bodies.restArea[body];
    const swelling = bodies.areaGoal[body] / bodies.restArea[body];

    for (let a = bodies.first[body]; a < bodies.end[body]; a++) {
      if (earAhead[a] === 0) continue;
      const b = a + earAhead[a];
      const c = a + earBehind[a];
      const twiceRest = (restX[b] - restX[a]) * (restY[c] - restY[a]) - (restY[b] - restY[a]) * (restX[c] - restX[a]);
      if (twiceRest < 1e-10) continue;
      const shearFirmness = (firmness * twiceRest) / 2;

      // F = Σ pᵢ gᵢᵀ, where gᵢ is the gradient of corner i's barycentric coordinate at rest.
      const gbx = (restY[c] - restY[a]) / twiceRest;
      const gby = (restX[a] - restX[c]) / twiceRest;
      const gcx = (restY[a] - restY[b]) / twiceRest;
      const gcy = (restX[b] - restX[a]) / twiceRest;
      let bx = x[b] - x[a];
      let by = y[b] - y[a];
      let cx = x[c] - x[a];
      let cy = y[c] - y[a];

      // The two shear constraints are linear, with gradients (gx, −gy) and (gy, gx), which are square to each other.
      const gradients =
        gbx * gbx + gby * gby + gcx * gcx + gcy * gcy + (gbx + gcx) * (gbx + gcx) + (gby + gcy) * (gby + gcy);
      const shearShare = -shearFirmness / (1 + shearFirmness * gradients);
      const stretch = shearShare * (bx * gbx + cx * gcx - by * gby - cy * gcy);
      const skew = shearShare * (bx * gby + cx * gcy + by * gbx + cy * gcx);
      let moveBX = stretch * gbx + skew * gby;
      let moveBY = skew * gbx - stretch * gby;
      let moveCX = stretch * gcx + skew * gcy;
      let moveCY = skew * gcx - stretch * gcy;
      bx += 2 * moveBX + moveCX;
      by += 2 * moveBY + moveCY;
      cx += moveBX + 2 * moveCX;
      cy += moveBY + 2 * moveCY;

      // C = J − 1, whose gradient at a corner is the opposite side, turned outward, over twice the rest area.
      const sides =
        (bx * bx + by * by + cx * cx + cy * cy + (bx - cx) * (bx - cx) + (by - cy) * (by - cy)) /
        (twiceRest * twiceRest);
      const bulkFirmness = BULK * shearFirmness;
      const swell =
        (bulkFirmness * (swelling - (bx * cy - by * cx) / twiceRest)) / (1 + bulkFirmness * sides) / twiceRest;
      moveBX += swell * cy;
      moveBY -= swell * cx;
      moveCX -= swell * by;
      moveCY += swell * bx;

      x[a] -= moveBX + moveCX;
      y[a] -= moveBY + moveCY;
      x[b] += moveBX;
      y[b] += moveBY;
      x[c] += moveCX;
      y[c] += moveCY;
    }
  }
}
