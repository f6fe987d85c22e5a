// A vector is one SIMD register: x, y, z, and a fourth lane that stays 0.

/** Added to a divisor that is 0 only when its dividend is, or when nothing can move. Cheaper than a branch. */
export const TINY: f32 = 1e-30;

export function vector(x: f32, y: f32, z: f32): v128 {
  return f32x4(x, y, z, 0);
}

export function xOf(a: v128): f32 {
  return f32x4.extract_lane(a, 0);
}

export function yOf(a: v128): f32 {
  return f32x4.extract_lane(a, 1);
}

export function zOf(a: v128): f32 {
  return f32x4.extract_lane(a, 2);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function scaled(a: v128, by: f32): v128 {
  return f32x4.mul(a, f32x4.splat(by));
}

/** a + by b. */
export function along(a: v128, b: v128, by: f32): v128 {
  return plus(a, scaled(b, by));
}

export function between(a: v128, b: v128, share: f32): v128 {
  return along(a, minus(b, a), share);
}

export function dot(a: v128, b: v128): f32 {
  const products = f32x4.mul(a, b);
  return xOf(products) + yOf(products) + zOf(products);
}

export function squared(a: v128): f32 {
  return dot(a, a);
}

export function length(a: v128): f32 {
  return sqrt<f32>(squared(a));
}

export function unit(a: v128): v128 {
  return scaled(a, 1 / (length(a) + TINY));
}

/** y, z, x. */
function turned(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 1, 2, 0, 3);
}

export function cross(a: v128, b: v128): v128 {
  return turned(minus(f32x4.mul(a, turned(b)), f32x4.mul(turned(a), b)));
}

// WebAssembly's own min and max take several instructions, for the sake of NaN and −0.
export function lesser(a: f32, b: f32): f32 {
  return xOf(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)));
}

export function greater(a: f32, b: f32): f32 {
  return xOf(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)));
}

/** Held between 0 and 1. */
export function saturated(a: f32): f32 {
  return lesser(greater(0, a), 1);
}
