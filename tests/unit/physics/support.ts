import { expect } from 'vitest';
import { buildWorld, FORMAT, validateLevel } from '../../../src/level/index.ts';
import { outlineOf, rowOf, step } from '../../../src/physics/index.ts';
import { rectangle } from '../../scenes/shapes.js';
import { figureOf } from '../../scenes/verdict.js';

export const G = 9.81;
export const FLOOR = { outline: rectangle(-100, -1, 100, 0) };
export const WEIGHTLESS = { gravity: [0, 0] };

/** A world from the keys of a level, with the game's defaults. */
export const worldOf = (keys, options?) => buildWorld(validateLevel({ format: FORMAT, ...keys }), options);

/** Steps for a time, and returns what `watch` saw after each tick. */
export function run(world, seconds, watch?) {
  return Array.from({ length: Math.round(60 * seconds) }, (_, tick) => {
    step(world);
    return watch?.(tick);
  });
}

export const figure = (world, id) => figureOf(outlineOf(world, id).flat());

export const frameOf = (world, ids) => ids.map((id) => outlineOf(world, id).flat());

export function motionOf(world, id) {
  const row = rowOf(world, id);
  const { centreX, centreY, velocityX, velocityY, spin, mass } = world.bodies;
  const [vx, vy] = [velocityX[row], velocityY[row]];
  return { x: centreX[row], y: centreY[row], vx, vy, speed: Math.hypot(vx, vy), spin: spin[row], mass: mass[row] };
}

/** Sums over the particles themselves, so that they owe nothing to the engine's own measures. */
export function totals({ particles: { x, y, vx, vy, share }, bodies, settings: { gravity } }) {
  const sums = { mass: 0, px: 0, py: 0, angular: 0, energy: 0 };
  for (let body = 0; body < bodies.count; body++) {
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      const mass = bodies.mass[body] * share[i];
      sums.mass += mass;
      sums.px += mass * vx[i];
      sums.py += mass * vy[i];
      sums.angular += mass * (x[i] * vy[i] - y[i] * vx[i]);
      sums.energy += mass * ((vx[i] ** 2 + vy[i] ** 2) / 2 - gravity[0] * x[i] - gravity[1] * y[i]);
    }
  }
  return sums;
}

/** The mean time, in seconds, between upward crossings of zero in values that are a tick apart. */
export function periodOf(values) {
  const crossings = values.flatMap((value, k) =>
    k > 0 && values[k - 1] < 0 && value >= 0 ? k - value / (value - values[k - 1]) : [],
  );
  return (crossings.at(-1) - crossings[0]) / (crossings.length - 1) / 60;
}

export function expectWithin(value, low, high) {
  expect(value).toBeGreaterThanOrEqual(low);
  expect(value).toBeLessThanOrEqual(high);
}

/** How often a signal goes from above +size to below −size, or back. */
export function swingsOf(signal, size) {
  const signs = signal.filter((value) => Math.abs(value) > size).map(Math.sign);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/** The sharpest inward turn of a figure, in degrees. */
export function notchOf({ sides }) {
  const headings = sides.map(([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  const turns = headings.map((heading, k) => headings.at(k - 1) - heading);
  return (180 / Math.PI) * Math.max(0, ...turns.map((turn) => Math.atan2(Math.sin(turn), Math.cos(turn))));
}
