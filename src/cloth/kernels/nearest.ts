import { cross, dot, minus, saturated, squared, TINY, vector } from './vector';

/** The point of a triangle that is nearest to p, as the weights of a, b and c. */
export function nearestOnTriangle(p: v128, a: v128, b: v128, c: v128): v128 {
  const ab = minus(b, a);
  const ac = minus(c, a);
  const ap = minus(p, a);
  const abab = squared(ab) + TINY;
  const acac = squared(ac) + TINY;
  const abac = dot(ab, ac);
  const abap = dot(ab, ap);
  const acap = dot(ac, ap);
  const determinant = abab * acac - abac * abac;
  const towardB = acac * abap - abac * acap;
  const towardC = abab * acap - abac * abap;
  // A triangle with next to no area falls back on its sides too.
  if (towardB >= 0 && towardC >= 0 && towardB + towardC <= determinant && determinant > 1e-5 * abab * acac + TINY) {
    return vector(1 - (towardB + towardC) / determinant, towardB / determinant, towardC / determinant);
  }
  const bcbc = squared(minus(c, b)) + TINY;
  const bcbp = acap - abap - abac + abab;
  const onAb = saturated(abap / abab);
  const onAc = saturated(acap / acac);
  const onBc = saturated(bcbp / bcbc);
  // Squared distances to the three sides, less the |ap|² that all share.
  const fromAb = onAb * (onAb * abab - 2 * abap);
  const fromAc = onAc * (onAc * acac - 2 * acap);
  const fromBc = onBc * (onBc * bcbc - 2 * bcbp) + abab - 2 * abap;
  if (fromBc < fromAb && fromBc < fromAc) return vector(0, 1 - onBc, onBc);
  return fromAb <= fromAc ? vector(1 - onAb, onAb, 0) : vector(1 - onAc, 0, onAc);
}

/**
 * Where the lines ab and cd pass nearest to each other, as the weights of a, b, c and d. A weight is negative if that
 * is beyond an end, or if they are parallel.
 */
export function nearestOnLines(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = minus(b, a);
  const cd = minus(d, c);
  const normal = cross(ab, cd);
  if (squared(normal) <= 1e-4 * squared(ab) * squared(cd)) return f32x4.splat(-1);
  const lever = cross(normal, minus(c, a));
  const onAb = dot(lever, cd) / squared(normal);
  const onCd = dot(lever, ab) / squared(normal);
  return f32x4(1 - onAb, onAb, 1 - onCd, onCd);
}

export function areWithinEnds(weights: v128): bool {
  return !v128.any_true(f32x4.lt(weights, f32x4.splat(0)));
}
