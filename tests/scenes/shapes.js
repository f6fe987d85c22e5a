// Outlines for tests and benchmarks, as lists of [x, y], centred on the origin.

export const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** Moves an outline to (x, y), after turning it by `angle`. */
export function at(x, y, outline, angle = 0) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return outline.map(([u, v]) => [x + cos * u - sin * v, y + sin * u + cos * v]);
}

export const regular = (radius, corners) =>
  Array.from({ length: corners }, (_, k) => at(0, 0, [[radius, 0]], (2 * Math.PI * k) / corners)[0]);

/** The same polygon, with points about `spacing` apart. */
export function beaded(corners, spacing) {
  const points = [];
  corners.forEach(([x, y], k) => {
    const [toX, toY] = corners[(k + 1) % corners.length];
    const count = Math.max(1, Math.round(Math.hypot(toX - x, toY - y) / spacing));
    for (let bead = 0; bead < count; bead++)
      points.push([x + ((toX - x) * bead) / count, y + ((toY - y) * bead) / count]);
  });
  return points;
}

/** An outline from a flat list of coordinates on a grid of 0.3 m. */
const onGrid = (...numbers) =>
  Array.from({ length: numbers.length / 2 }, (_, k) => [0.3 * numbers[2 * k], 0.3 * numbers[2 * k + 1]]);

export const BALL = regular(0.5, 16);
export const slab = (width, height) => beaded(rectangle(-width / 2, -height / 2, width / 2, height / 2), 0.25);
export const STAR = beaded(
  regular(0.75, 10).map((tip, k) => (k % 2 ? regular(0.35, 10)[k] : tip)),
  0.25,
);
export const HORSESHOE = beaded(onGrid(-2, -2, 2, -2, 2, 2, 1, 2, 1, -1, -1, -1, -1, 2, -2, 2), 0.3);
export const HOOK = beaded(onGrid(-2, -2, 2, -2, 2, 1, 0, 1, 0, 0, 1, 0, 1, -1, -1, -1, -1, 2, -2, 2), 0.25);
