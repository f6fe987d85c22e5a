import { rectangle } from './shapes.js';

/** Hard boxes 1 m square, in rows that lie `gap` metres apart. */
export function pyramid(rows, gap = 0.02) {
  const bodies = [];
  for (let row = 0; row < rows; row++) {
    for (let place = 0; place < rows - row; place++) {
      const [x, y] = [1.1 * (place + (row - rows) / 2), gap + (1 + gap) * row];
      bodies.push({ outline: rectangle(x, y, x + 1, y + 1), material: 'biscuit' });
    }
  }
  return { format: 1, gravity: [0, -9.81], terrain: [{ outline: rectangle(-rows, -1, rows, 0) }], bodies };
}
