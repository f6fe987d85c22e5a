import type { World } from '../world.ts';

/**
 * A distance constraint on each edge of a body's outline: C = |b − a| − d, with gradients ∓(b − a) / |b − a|. They make
 * a skin that spreads a poke to its neighbours and keeps the particles in order.
 *
 * All are worked out from the same positions (Jacobi). A sweep that used each result at once would always run the same
 * way round, and roll the body along.
 */
export function keepEdgeLengths({ particles, bodies, order, solving }: World): void {
  const { x, y, edgeLength } = particles;
  const { first, end, skinStiffness, restPerimeter, areaGoal, restArea, mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (skinStiffness[body] === 0 || mending[body]) continue;
    const start = first[body];
    const last = end[body] - 1;
    const scale = Math.sqrt(areaGoal[body] / restArea[body]);
    const omegaH = (solving.h * skinStiffness[body] * (last + 1 - start)) / restPerimeter[body];
    // XPBD's share, with 4 for Σ |∇C|² in place of 2, because two edges move each particle at once.
    const share = (omegaH * omegaH) / (1 + 4 * omegaH * omegaH);

    // Edge a → b pulls a forward and b back. The closing edge comes first, and again last.
    let ax = x[start];
    let ay = y[start];
    const closingX = ax - x[last];
    const closingY = ay - y[last];
    const closingLength = Math.sqrt(closingX * closingX + closingY * closingY) + 1e-12;
    const closingPull = share * (1 - (scale * edgeLength[last]) / closingLength);
    let behindX = closingPull * closingX;
    let behindY = closingPull * closingY;
    for (let a = start; a < last; a++) {
      const bx = x[a + 1];
      const by = y[a + 1];
      const edgeX = bx - ax;
      const edgeY = by - ay;
      const pull = share * (1 - (scale * edgeLength[a]) / (Math.sqrt(edgeX * edgeX + edgeY * edgeY) + 1e-12));
      const aheadX = pull * edgeX;
      const aheadY = pull * edgeY;
      x[a] = ax + aheadX - behindX;
      y[a] = ay + aheadY - behindY;
      ax = bx;
      ay = by;
      behindX = aheadX;
      behindY = aheadY;
    }
    x[last] = ax + closingPull * closingX - behindX;
    y[last] = ay + closingPull * closingY - behindY;
  }
}
