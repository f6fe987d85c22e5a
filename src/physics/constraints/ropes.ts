import { ROPE } from '../bodies/tables.ts';
import { JOINT_GIVE } from '../tuning.ts';
import type { World } from '../world.ts';
import { slackenRope, windRope } from './slack.ts';

/** Sweeps over a rope in a substep. Each halves its stretch under a load in the middle. */
const SWEEPS = 3;

/** The share of a kink that is smoothed away, per second squared. Enough to keep loops round, too little to hold any weight. */
const BENDING = 400;

/**
 * A rope is a chain of distance constraints, C = |b − a| − d. Even links are solved, then odd ones, so that no end is
 * favoured. A pull from end to end is borne by the rope's tether, a long-range attachment (Kim et al. 2012).
 */
export function keepRopeLengths(world: World): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, edgeLength } = particles;
  const { kind } = bodies;
  const smoothing = BENDING * solving.h * solving.h;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== ROPE) continue;
    const first = bodies.first[body];
    const last = bodies.end[body] - 1;

    // Bending: C = pᵢ₋₁ − 2 pᵢ + pᵢ₊₁, softly.
    for (let i = first + 1; i < last; i++) {
      const kinkX = smoothing * (x[i - 1] - 2 * x[i] + x[i + 1]);
      const kinkY = smoothing * (y[i - 1] - 2 * y[i] + y[i + 1]);
      x[i - 1] -= kinkX;
      y[i - 1] -= kinkY;
      x[i] += 2 * kinkX;
      y[i] += 2 * kinkY;
      x[i + 1] -= kinkX;
      y[i + 1] -= kinkY;
    }

    windRope(world, body);
    slackenRope(world, body);
    const slack = bodies.linkSlack[body];
    let stretch = 0;
    for (let half = 0; half < 2 * SWEEPS; half++) {
      for (let a = first + (half & 1); a < last; a += 2) {
        const edgeX = x[a + 1] - x[a];
        const edgeY = y[a + 1] - y[a];
        const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY) + 1e-12;
        const pull = 0.5 * (1 - (edgeLength[a] + slack) / length);
        if (half === 2 * SWEEPS - 1) stretch = Math.max(stretch, length - edgeLength[a] - slack);
        x[a] += pull * edgeX;
        y[a] += pull * edgeY;
        x[a + 1] -= pull * edgeX;
        y[a + 1] -= pull * edgeY;
      }
    }
    bodies.load[body] = Math.max(bodies.load[body], (stretch / JOINT_GIVE) * solving.perTickSquared);
  }
}
