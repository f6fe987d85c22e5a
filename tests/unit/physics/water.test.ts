import { expect, test } from 'vitest';
import { addDrop, DROP_SPACING, removeDrops, WATER_DENSITY } from '../../../src/physics/index.ts';
import { room } from '../../scenes/rooms.js';
import { at, BALL, rectangle, slab } from '../../scenes/shapes.js';
import { expectWithin, figure, motionOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

const tank = (bodies, water = rectangle(0, 0, 6, 2)) =>
  worldOf(room(6, 7, { wall: 0.05, bodies, water: [{ outline: water }] }).level);
const column = ({ water }, name) => [...water[name].subarray(0, water.count)];

/** The height of the surface: half a drop above the middle of the top row. */
const surfaceOf = (world) => column(world, 'y').sort((a, b) => b - a)[15] + DROP_SPACING / 2;

test('a wall of water falls, stays within thin walls, and levels out at its own area', () => {
  const { world } = tank([], rectangle(0, 0, 2, 5));
  run(world, 20);
  expectWithin(Math.min(...column(world, 'x'), ...column(world, 'y')), 0, 0.1);
  expect(Math.max(...column(world, 'x'))).toBeLessThan(6);
  expect(surfaceOf(world) / ((world.water.count * DROP_SPACING ** 2) / 6)).toBeCloseTo(1, 1);
  expect(Math.hypot(...column(world, 'vx')) / Math.sqrt(world.water.count)).toBeLessThan(0.1);
});

test.each([0.25, 0.5, 0.75])('a slab of %f of the water’s density floats that much under, to within 0.1 m', (share) => {
  const { world, bodyIds } = tank([{ outline: at(3, 2.6, slab(2.5, 1)), density: share * WATER_DENSITY }]);
  run(world, 12);
  const draughts = run(world, 3, () => surfaceOf(world) - (motionOf(world, bodyIds[0]).y - 0.5));
  expect(Math.abs(draughts.reduce((sum, each) => sum + each) / draughts.length - share)).toBeLessThan(0.1);
});

test('what is denser sinks, and what is lighter comes up even from the floor', () => {
  const { world, bodyIds } = tank([
    { outline: at(1.2, 2.6, BALL), density: 2 * WATER_DENSITY },
    { outline: at(4, 0.52, slab(1.5, 1)), density: WATER_DENSITY / 2 },
  ]);
  run(world, 10);
  expect(figure(world, bodyIds[0]).bottom).toBeLessThan(0.2);
  expect(figure(world, bodyIds[1]).top).toBeGreaterThan(surfaceOf(world));
});

test('a jet pushes a body, and gives up the momentum that the body gains', () => {
  const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: at(2, 0, slab(1, 2)) }] });
  for (let k = 0; k < 60; k++) addDrop(world, [-0.18 * Math.floor(k / 4), 0.18 * (k % 4) - 0.27], [4, 0]);
  const dropMass = WATER_DENSITY * DROP_SPACING ** 2;
  run(world, 2);
  expect(motionOf(world, bodyIds[0]).vx).toBeGreaterThan(1);
  const momentum = totals(world).px + dropMass * column(world, 'vx').reduce((sum, each) => sum + each);
  expect(momentum / (60 * 4 * dropMass)).toBeCloseTo(1, 2);
});

test('drops are added only where there is room, and can be taken away', () => {
  const { world } = tank([{ outline: at(3, 5, BALL) }], rectangle(0, 0, 1, 1));
  expect(
    [
      [0.5, 0.5],
      [-0.02, 3],
      [3, 5],
      [3, 3],
    ].map((point) => addDrop(world, point)),
  ).toEqual([false, false, false, true]);
  removeDrops(world, (x) => x < 2);
  expect(column(world, 'x')).toEqual([3]);
});

test.each([8, 16, 32])('water comes to rest in a bowl of %i edges', (edges) => {
  const hollow = Array.from({ length: edges + 1 }, (_, k) => (Math.PI * k) / edges).map((angle) => [
    2 * Math.cos(angle),
    -2 * Math.sin(angle),
  ]);
  const { world } = worldOf({
    terrain: [{ outline: [...hollow, [-2, 9], [-3, 9], [-3, -3], [3, -3], [3, 9], [2, 9]] }],
    water: [{ outline: rectangle(-1, -1.5, 1, 0) }],
  });
  run(world, 20);
  expect(Math.hypot(...column(world, 'vx'), ...column(world, 'vy')) / Math.sqrt(world.water.count)).toBeLessThan(0.1);
});
