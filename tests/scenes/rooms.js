// Whole scenes for tests and benchmarks. A scene is a level, and the size of the room that nothing may leave.
import { at, BALL, HORSESHOE, rectangle, regular, slab, STAR } from './shapes.js';

/** A closed room from (0, 0) to (width, height). Other options become keys of the level. */
export function room(width, height, { wall = 1, terrain = [], gravity = [0, -9.81], ...more } = {}) {
  const walls = [
    rectangle(-wall, -wall, width + wall, 0),
    rectangle(-wall, height, width + wall, height + wall),
    rectangle(-wall, 0, 0, height),
    rectangle(width, 0, width + wall, height),
  ].map((outline) => ({ outline }));
  return { width, height, level: { format: 2, gravity, terrain: [...walls, ...terrain], bodies: [], ...more } };
}

/** Ten staggered rows, so that the lowest bears the same load however many bodies there are. */
function heap(count, seed, pitch, outlineOf) {
  let state = seed;
  const jitter = () => 0.1 * ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32 - 0.5);
  const perRow = Math.ceil(count / 10);
  const bodies = [];
  for (let k = 0; k < count; k++) {
    const [column, row] = [k % perRow, Math.floor(k / perRow)];
    bodies.push({ outline: at(pitch * (0.6 + column + (row % 2) / 2) + jitter(), pitch * (1 + row), outlineOf(k)) });
  }
  return room(pitch * (perRow + 0.7), pitch * 13, { bodies });
}

export const pile = (count, seed = 1) => heap(count, seed, 1.2, () => BALL);

const ASSORTMENT = [regular(0.6, 16), slab(1, 1), STAR, HORSESHOE, slab(1.5, 0.25), regular(0.2, 8)];

export const mixedPile = (count, seed = 1) => heap(count, seed, 1.7, (k) => ASSORTMENT[(k + seed) % ASSORTMENT.length]);

/** A wall of 2,000 drops that falls across a tank with three floats in it. */
export const damBreak = () =>
  room(20, 10, {
    water: [{ outline: rectangle(0, 0, 10.1, 5.15) }],
    bodies: [12, 15, 18].map((x) => ({ outline: at(x, 0.55, BALL) })),
  });
