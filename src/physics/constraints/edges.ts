// What acts along a body's outline: the skin of a whole body, and the surface tension of a soft one.
import { ringEnd } from '../bodies/rows.ts';
import { LIQUID, MESH, WHOLE } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** The tension that inflation builds up to, as a share of μ × thickness. */
const TAUTNESS = 3;

/**
 * Each edge is a distance constraint, C = |b − a| − d, with gradients ∓(b − a) / |b − a|, under a steady pull as well.
 * A skin spreads a poke to its neighbours. Surface tension is the pull alone, which rounds the outline.
 *
 * All are worked out from the same positions (Jacobi). A sweep that used each result at once would always run the same
 * way round, and roll the body along.
 */
export function pullEdges(world: World): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, edgeLength, inverseMass } = particles;
  const { kind, first, outlineEnd, restPerimeter, areaGoal, restArea, untangling } = bodies;
  const hSquared = solving.h * solving.h;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    const swelling = areaGoal[body] / restArea[body];
    const count = outlineEnd[body] - first[body];
    // The square of the skin's frequency, and the tension over the density.
    let omegaSquared = 0;
    let tension = 0;
    if (kind[body] === WHOLE) {
      const omega = (bodies.skinStiffness[body] * count) / restPerimeter[body];
      omegaSquared = omega * omega;
    } else if (kind[body] === LIQUID) {
      tension = bodies.tension[body];
    } else if (kind[body] === MESH && !bodies.compressible[body]) {
      const wave = bodies.waveSpeed[body];
      tension = bodies.tension[body];
      if (swelling > 1.001) tension += TAUTNESS * wave * wave * bodies.thickness[body] * (1 - 1 / swelling);
    }
    if (omegaSquared + tension === 0 || untangling[body]) continue;

    const scale = Math.sqrt(swelling);
    const particleMass = bodies.outlineShare[body] * bodies.mass[body];
    // XPBD's share, with 4 for Σ |∇C|² in place of 2, because two edges move each particle at once.
    const spring = (particleMass * omegaSquared * hSquared) / (1 + 4 * omegaSquared * hSquared);
    const steady = bodies.density[body] * tension * hSquared;

    for (let start = first[body], end: number; start < outlineEnd[body]; start = end) {
      end = ringEnd(world, body, start);
      // Edge a → b pulls a forward and b back. The closing edge comes first, and again last.
      const firstX = x[start];
      const firstY = y[start];
      let behindX = 0;
      let behindY = 0;
      for (let step = start - 1; step < end; step++) {
        const a = step < start ? end - 1 : step;
        const edgeX = (a === end - 1 ? firstX : x[a + 1]) - x[a];
        const edgeY = (a === end - 1 ? firstY : y[a + 1]) - y[a];
        const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY) + 1e-12;
        const force = steady + spring * (length - scale * edgeLength[a]);
        // A quarter would draw a zigzag straight. A mesh has half of that, since its triangles pull on the same particles.
        const pull = Math.min(force / length, particleMass / (kind[body] === MESH ? 8 : 4));
        if (step >= start) {
          x[a] += inverseMass[a] * (pull * edgeX - behindX);
          y[a] += inverseMass[a] * (pull * edgeY - behindY);
        }
        behindX = pull * edgeX;
        behindY = pull * edgeY;
      }
    }
  }
}
