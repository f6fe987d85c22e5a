import { expect, test } from 'vitest';
import { grab, moveGrab, restoreSnapshot, takeSnapshot } from '../../../src/physics/index.ts';
import { at, BALL, slab } from '../../scenes/shapes.js';
import { expectWithin, figure, FLOOR, motionOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

/** Pulls a bar of 2 m by both ends, at 1 m/s each, until it tears. Returns it as it last was, or nothing. */
function pull(keys) {
  const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: slab(2, 0.75), ...keys }] });
  const hands = [-1, 1].map((side) => grab(world, bodyIds[0], [0.9 * side, 0]));
  for (let tick = 0; tick < 200; tick++) {
    const bar = figure(world, bodyIds[0]);
    hands.forEach((hand, k) => moveGrab(world, hand, [(2 * k - 1) * (0.9 + tick / 60), 0]));
    run(world, 1 / 60);
    if (world.tears.length > 0) return { world, bar, length: bar.right - bar.left, pieces: world.tears[0].pieces };
  }
}

test('jelly with no strength set never tears', () => expect(pull({})).toBeUndefined());

test('a stronger jelly is pulled farther before it tears, and always past its strength', () => {
  const lengths = [0.2, 0.5, 0.8].map((strength) => {
    const { length } = pull({ strength });
    expect(length).toBeGreaterThan(2 * (1 + strength) - 0.3);
    return length;
  });
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
});

test.each(['jelly', 'dough'])('%s necks, and then each hand is left with a piece', (material) => {
  const { world, bar, pieces } = pull({ material, strength: 0.4 });
  const across = (x) =>
    Array.from({ length: 100 }, (_, k) => bar.depthOf([x, k / 100 - 0.5]) > 0).filter(Boolean).length;
  const widths = Array.from({ length: 17 }, (_, k) => across(bar.left + ((k + 2) / 20) * (bar.right - bar.left)));
  expect(Math.min(...widths) / Math.max(...widths)).toBeLessThan(0.8);
  run(world, 1);
  expect([world.bodies.count, world.grabs.count, new Set(world.grabs.body.subarray(0, 2)).size]).toEqual([2, 2, 2]);
  expect(pieces.reduce((sum, id) => sum + figure(world, id).area, 0)).toBeCloseTo(1.5, 2);
});

test('a bar whose halves fly apart tears with its mass and its momentum, the same from a snapshot', () => {
  const { world } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: slab(3, 0.5), strength: 0.2, velocity: [1, 2] }] });
  const { x, vx, count } = world.particles;
  for (let i = 0; i < count; i++) vx[i] += 20 * x[i];
  const [before, snapshot] = [totals(world), takeSnapshot(world)];
  run(world, 2);
  const after = totals(world);
  expect(world.bodies.count).toBeGreaterThan(1);
  for (const key of ['mass', 'px', 'py']) expect(after[key]).toBeCloseTo(before[key], 8);
  restoreSnapshot(world, snapshot);
  run(world, 2);
  expect(totals(world)).toEqual(after);
});

test('an ordinary landing does not tear a jelly of middling strength', () => {
  const { world, bodyIds } = worldOf({ terrain: [FLOOR], bodies: [{ outline: at(0, 3, BALL), strength: 0.5 }] });
  run(world, 4);
  expect(motionOf(world, bodyIds[0]).y).toBeCloseTo(0.5, 1);
});

test.each([15, 25, 40])('a pinned bar that is flung at %i m/s tears in a few pieces, and not into crumbs', (speed) => {
  const pins = [-0.375, 0.375].map((y) => [-1.5, y]);
  const bar = { outline: slab(3, 0.75), strength: 0.3, pins, velocity: [speed, 0] };
  const { world } = worldOf({ ...WEIGHTLESS, bodies: [bar] });
  run(world, 2);
  expectWithin(world.bodies.count, 2, 6);
});
