import { RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';

/**
 * Keeps each body's area: C = A − A₀, with the signed shoelace area, whose gradient at a particle is half the chord
 * between its neighbours, turned outward: ∇ᵢC = ½ (yᵢ₊₁ − yᵢ₋₁, xᵢ₋₁ − xᵢ₊₁). It has no compliance.
 */
export function keepAreas({ particles, bodies, order, solving }: World): void {
  const { x, y } = particles;
  const { first, end, areaGoal, restArea, restPerimeter, inflation, mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    const start = first[body];
    const last = end[body] - 1;
    const firstX = x[start];
    const firstY = y[start];

    // A = ½ Σ xᵢ (yᵢ₊₁ − yᵢ₋₁). The walk carries the particles behind, at and ahead of i.
    let twiceArea = 0;
    let chordsSquared = 0;
    let behindX = x[last - 1];
    let behindY = y[last - 1];
    let hereX = x[last];
    let hereY = y[last];
    for (let ahead = start; ahead <= last; ahead++) {
      const aheadX = x[ahead];
      const aheadY = y[ahead];
      const chordX = aheadX - behindX;
      const chordY = aheadY - behindY;
      twiceArea += (hereX - firstX) * chordY;
      chordsSquared += chordX * chordX + chordY * chordY;
      behindX = hereX;
      behindY = hereY;
      hereX = aheadX;
      hereY = aheadY;
    }

    // A knotted outline's signed area jumps about, so the goal follows it instead of fighting it.
    if (mending[body] && Math.abs(twiceArea / 2 - areaGoal[body]) > 0.1 * restArea[body]) {
      areaGoal[body] = Math.max(twiceArea / 2, 0.01 * restArea[body]);
      continue;
    }
    // The goal eases toward a new inflation, or else the whole change would become velocity in one substep.
    const mostChange = RECOVERY_SPEED * solving.h * restPerimeter[body];
    areaGoal[body] += Math.max(-mostChange, Math.min(mostChange, inflation[body] * restArea[body] - areaGoal[body]));

    // Δpᵢ = λ ∇ᵢC with λ = −C / Σ |∇C|², written in terms of whole chords.
    const push = (2 * areaGoal[body] - twiceArea) / (chordsSquared + 1e-12);
    for (let i = start; i < last; i++) {
      // The first walk has come full circle: `here` is the last particle, which is the one behind the first.
      behindX = hereX;
      behindY = hereY;
      hereX = x[i];
      hereY = y[i];
      x[i] = hereX + push * (y[i + 1] - behindY);
      y[i] = hereY - push * (x[i + 1] - behindX);
    }
    x[last] += push * (firstY - hereY);
    y[last] -= push * (firstX - hereX);
  }
}
