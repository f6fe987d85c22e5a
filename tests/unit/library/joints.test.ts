import { expect, test } from 'vitest';
import { createWorld } from '../../../src/library/index.ts';
import { box, circle, run, weightless } from './support.ts';

const addPlank = (world) => world.addBody({ id: 'plank', outline: box(1, 0, 2, 0.3), material: 'biscuit', drag: 2 });

test.each([
  [{ kind: 'hinge' }, -90],
  [{ kind: 'hinge', limits: [-30, 0] }, -30],
  [{ kind: 'weld' }, 0],
])('a plank held at one end by %j comes to %d°', (joint, degrees) => {
  const world = createWorld();
  const plank = addPlank(world);
  world.addJoint({ body: 'plank', at: [0.1, 0], ...joint });
  run(world, 600);
  expect(Math.abs((plank.angle * 180) / Math.PI - degrees)).toBeLessThan(2);
});

test('a motor can be turned round, and switched off', () => {
  const world = weightless();
  const plank = addPlank(world);
  const motor = world.addJoint({ kind: 'motor', body: plank, at: [1, 0], speed: 2 });
  const spinAfter = (changes) => (motor.set(changes), run(world, 180), plank.spin);
  expect(spinAfter({})).toBeCloseTo(2, 0);
  expect(spinAfter({ speed: -3 })).toBeCloseTo(-3, 0);
  expect(spinAfter({ torque: 0 })).toBeCloseTo(0, 1);
});

test.each(['rod', 'rope'])('a %s bears what is under its strength, and reports breaking under more', (kind) => {
  const world = createWorld();
  const load = world.addBody({ outline: box(0, 0), material: 'biscuit', density: 1 });
  const joint = world.addJoint({ kind, body: load, at: [0, 0.5], to: [0, 2], strength: 30 });
  const breaks = [];
  const watch = () => breaks.push(...world.breaks());
  run(world, 120, watch);
  expect(breaks).toEqual([]);
  load.set({ density: 6 });
  run(world, 120, watch);
  expect(breaks).toEqual([{ joint, point: [expect.closeTo(0, 1), expect.any(Number)] }]);
  expect(load.position[1]).toBeLessThan(-5);
  expect(joint.removed).toBe(kind === 'rod');
});

test('a joint goes with its body, and a rope comes loose', () => {
  const world = createWorld();
  const [a, b] = [0, 3].map((x) => world.addBody({ outline: circle(x, 0) }));
  const spring = world.addJoint({ kind: 'spring', body: a, at: [0, 0], other: b, to: [3, 0] });
  const rope = world.addJoint({ kind: 'rope', body: b, at: [3, 0.5], to: [3, 3] });
  expect([...spring.points()]).toEqual([0, 0, 3, 0].map((value) => expect.closeTo(value, 6)));
  b.remove();
  expect([spring.removed, rope.removed, world.joints.length]).toEqual([true, false, 1]);
});

test('a cut rope becomes two, which have its data, and is never a body', () => {
  const world = createWorld();
  const rope = world.addJoint({ kind: 'rope', at: [-2, 0], to: [2, 0], data: 'line' });
  expect([world.bodies, world.raycast([0, 1], [0, -1]), world.slice([0.05, 1], [0.05, -1])]).toEqual([
    [],
    undefined,
    [],
  ]);
  expect([rope.removed, ...world.joints.map(({ data }) => data)]).toEqual([true, 'line', 'line']);
});
