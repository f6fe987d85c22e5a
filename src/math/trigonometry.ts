// Math.sin and its kin differ in their last bits between engines. These use + - * / and square roots alone, which
// IEEE 754 fixes to the bit.

export const TAU = 2 * Math.PI;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Taylor's series in Horner's form, on the angle folded into ±π/2. */
export function sin(angle: number): number {
  let x = angle - TAU * Math.round(angle / TAU);
  if (x > Math.PI / 2) x = Math.PI - x;
  else if (x < -Math.PI / 2) x = -Math.PI - x;
  let sum = 1;
  for (let n = 20; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

export const cos = (angle: number): number => sin(angle + Math.PI / 2);

/** The angle of (x, y), in -π..π. */
export function atan2(y: number, x: number): number {
  const steep = Math.abs(y) > Math.abs(x);
  let tangent = steep ? x / y : x === 0 ? 0 : y / x;
  // Halving the angle twice brings it under π/16, where the series converges quickly.
  tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = 1 / n - sum * tangent * tangent;
  const angle = 4 * tangent * sum;
  if (steep) return (y > 0 ? Math.PI : -Math.PI) / 2 - angle;
  return x >= 0 ? angle : angle + (y >= 0 ? Math.PI : -Math.PI);
}
