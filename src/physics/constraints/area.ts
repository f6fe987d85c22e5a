import { TICK } from '../../math/index.ts';
import { ringEnd } from '../bodies/rows.ts';
import { RIGID } from '../bodies/tables.ts';
import { RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';

/** How fast pressure builds under load, and falls without it, in 1/s. Building faster would set piles swaying. */
const PRESSURE_RISE = 4;
const PRESSURE_FALL = 30;

/** As shares of the body's area. */
const MOST_PRESSURE = 0.3;
const AREA_TOLERANCE = 0.04;

/**
 * Keeps each body's area: C = A − A₀, with the signed shoelace area, whose gradient at a particle is half the chord
 * between its neighbours, turned outward: ∇ᵢC = ½ (yᵢ₊₁ − yᵢ₋₁, xᵢ₋₁ − xᵢ₊₁). It has no compliance.
 */
export function keepAreas(world: World): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, inverseMass } = particles;
  const { kind, first, outlineEnd, areaGoal, pressure, restArea, inflation, untangling } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] >= RIGID) continue;
    const stop = outlineEnd[body];
    const originX = x[first[body]];

    // A = ½ Σ xᵢ (yᵢ₊₁ − yᵢ₋₁). The walk carries the particles behind, at and ahead of i. A hole counts against it.
    let twiceArea = 0;
    let chordsSquared = 0;
    for (let start = first[body], end: number; start < stop; start = end) {
      end = ringEnd(world, body, start);
      let behindX = x[end - 2];
      let behindY = y[end - 2];
      let hereX = x[end - 1];
      let hereY = y[end - 1];
      for (let ahead = start, here = end - 1; ahead < end; here = ahead++) {
        const aheadX = x[ahead];
        const aheadY = y[ahead];
        const chordX = aheadX - behindX;
        const chordY = aheadY - behindY;
        twiceArea += (hereX - originX) * chordY;
        chordsSquared += inverseMass[here] * (chordX * chordX + chordY * chordY);
        behindX = hereX;
        behindY = hereY;
        hereX = aheadX;
        hereY = aheadY;
      }
    }

    // A knotted outline's signed area jumps about, so the goal follows it instead of fighting it.
    if (untangling[body] && Math.abs(twiceArea / 2 - areaGoal[body]) > 0.1 * restArea[body]) {
      areaGoal[body] = Math.max(twiceArea / 2, 0.01 * restArea[body]);
      continue;
    }
    if (areaGoal[body] !== inflation[body] * restArea[body]) easeArea(world, body);
    // The triangles of foam and of soft ground keep their own areas, softly.
    if (bodies.compressible[body]) continue;

    // Δpᵢ = λ wᵢ ∇ᵢC with λ = −C / Σ w |∇C|², written in terms of whole chords.
    const lambda = (2 * (areaGoal[body] + pressure[body]) - twiceArea) / (chordsSquared + 1e-12);
    for (let start = first[body], end: number; start < stop; start = end) {
      end = ringEnd(world, body, start);
      const last = end - 1;
      const firstX = x[start];
      const firstY = y[start];
      let behindX = x[last];
      let behindY = y[last];
      let hereX = firstX;
      let hereY = firstY;
      for (let i = start; i < last; i++) {
        const aheadX = x[i + 1];
        const aheadY = y[i + 1];
        const push = lambda * inverseMass[i];
        x[i] = hereX + push * (aheadY - behindY);
        y[i] = hereY - push * (aheadX - behindX);
        behindX = hereX;
        behindY = hereY;
        hereX = aheadX;
        hereY = aheadY;
      }
      x[last] += lambda * inverseMass[last] * (firstY - behindY);
      y[last] -= lambda * inverseMass[last] * (firstX - behindX);
    }
  }
}

/** The goal eases toward a new inflation, or else the whole change would become velocity in one substep. */
export function easeArea(
  { bodies: { areaGoal, inflation, restArea, restPerimeter }, solving }: World,
  body: number,
): void {
  const mostChange = RECOVERY_SPEED * solving.h * restPerimeter[body];
  const wanted = inflation[body] * restArea[body];
  areaGoal[body] = Math.max(areaGoal[body] - mostChange, Math.min(areaGoal[body] + mostChange, wanted));
}

/** Notes each body's area, and returns whether the contacts have left any too small by more than the tolerance. */
export function measureAreas({ particles: { x, y, next }, bodies, order, solving }: World): boolean {
  const { kind, first, outlineEnd, area, areaGoal, compressible, untangling } = bodies;
  let isAnyShort = false;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] >= RIGID || compressible[body]) continue;
    const originX = x[first[body]];
    let twiceArea = 0;
    for (let a = first[body], stop = outlineEnd[body]; a < stop; a++) {
      const b = next[a];
      twiceArea += (x[a] + x[b] - 2 * originX) * (y[b] - y[a]);
    }
    area[body] = twiceArea / 2;
    if (area[body] < (1 - AREA_TOLERANCE) * areaGoal[body] && !untangling[body]) isAnyShort = true;
  }
  return isAnyShort;
}

/**
 * Contacts are solved after areas, so a load F leaves a dent of F h² / m in every substep, and a light body at the
 * bottom of a pile would stay too small. Carrying that shortfall over, as an augmented Lagrangian does, removes it.
 */
export function carryPressure({ bodies, order, solving }: World, parts: number): void {
  const { kind, area, areaGoal, pressure, compressible, untangling } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] >= RIGID || compressible[body]) continue;
    const shortfall = areaGoal[body] - area[body];
    const change = (shortfall * (shortfall > 0 ? PRESSURE_RISE : PRESSURE_FALL) * TICK) / parts;
    pressure[body] = untangling[body]
      ? 0
      : Math.max(0, Math.min(MOST_PRESSURE * areaGoal[body], pressure[body] + change));
  }
}
