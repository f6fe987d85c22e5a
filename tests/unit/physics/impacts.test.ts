import { expect, test } from 'vitest';
import { mixedPile } from '../../scenes/rooms.js';
import { at, regular } from '../../scenes/shapes.js';
import { FLOOR, motionOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

test.each([0.05, 0.1, 0.15, 0.3])('a rubber ball that lands turned by %f gains no spin from its corners', (angle) => {
  const ball = { outline: at(0, 3, regular(0.5, 16), angle), material: 'rubber' };
  const { world, bodyIds } = worldOf({ terrain: [FLOOR], bodies: [ball] });
  run(world, 1.5);
  expect(Math.abs(motionOf(world, bodyIds[0]).spin)).toBeLessThan(0.1);
});

test.each([6, 8, 10])(
  'a jelly that lands at %i m/s is not fired off if its substep is cut while it is squashed',
  (speed) => {
    for (let cutAt = 1; cutAt < 8; cutAt++) {
      const ball = { outline: at(0, 0.8, regular(0.75, 28)), velocity: [0, -speed] };
      const { world } = worldOf({ ...WEIGHTLESS, terrain: [FLOOR], bodies: [ball] });
      const before = totals(world).energy;
      const energies = run(world, 0.5, (tick) => {
        if (tick >= cutAt) world.bodies.load[0] = 32 ** 2;
        return totals(world).energy;
      });
      expect(Math.max(...energies)).toBeLessThanOrEqual(before);
    }
  },
);

test('pairs are solved in the order of their rows, so that a pile is not stirred by a change of order', () => {
  const { world } = worldOf(mixedPile(30).level, { sleeping: false });
  run(world, 4);
  const { a, b, count } = world.pairs;
  const keys = Array.from({ length: count }, (_, pair) => pair)
    .filter((pair) => b[pair] >= 0 && b[pair] !== a[pair])
    .map((pair) => 100 * Math.min(a[pair], b[pair]) + Math.max(a[pair], b[pair]));
  expect(keys.length).toBeGreaterThan(20);
  expect(keys).toEqual(keys.toSorted((x, y) => x - y));
});
