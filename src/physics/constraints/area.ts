import { TICK } from '../../math/index.ts';
import { MESH, WHOLE } from '../bodies/tables.ts';
import { RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';

/** How fast pressure builds under load, and falls without it, in 1/s. Building faster would set piles swaying. */
const PRESSURE_RISE = 4;
const PRESSURE_FALL = 30;

/** As a share of the body's area. */
const MOST_PRESSURE = 0.3;

/**
 * Keeps each body's area: C = A − A₀, with the signed shoelace area, whose gradient at a particle is half the chord
 * between its neighbours, turned outward: ∇ᵢC = ½ (yᵢ₊₁ − yᵢ₋₁, xᵢ₋₁ − xᵢ₊₁). It has no compliance.
 */
export function keepAreas({ particles, bodies, order, solving }: World): void {
  const { x, y } = particles;
  const { kind, first, end, areaGoal, pressure, restArea, restPerimeter, inflation, mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] > MESH) continue;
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
    // A mesh's triangles keep their own areas, softly.
    if (kind[body] === MESH) continue;

    // Δpᵢ = λ ∇ᵢC with λ = −C / Σ |∇C|², written in terms of whole chords.
    const push = (2 * (areaGoal[body] + pressure[body]) - twiceArea) / (chordsSquared + 1e-12);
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

/**
 * Contacts are solved after areas, so a load F leaves a dent of F h² / m in every substep, and a light body at the
 * bottom of a pile would stay too small. Carrying that shortfall over, as an augmented Lagrangian does, removes it.
 */
export function carryPressure({ particles: { x, y }, bodies, order, solving }: World, slices: number): void {
  const { kind, first, end, areaGoal, pressure, mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== WHOLE) continue;
    const originX = x[first[body]];
    let twiceArea = 0;
    for (let b = first[body], stop = end[body], a = stop - 1; b < stop; a = b++) {
      twiceArea += (x[a] + x[b] - 2 * originX) * (y[b] - y[a]);
    }
    const shortfall = areaGoal[body] - twiceArea / 2;
    const change = (shortfall * (shortfall > 0 ? PRESSURE_RISE : PRESSURE_FALL) * TICK) / slices;
    pressure[body] = mending[body] ? 0 : Math.max(0, Math.min(MOST_PRESSURE * areaGoal[body], pressure[body] + change));
  }
}
