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

test('a cut rope becomes two, which have its data and its ends, and is never a body', () => {
  const world = createWorld();
  const [a, b] = [-2.5, 2.5].map((x) => world.addBody({ outline: circle(x, 0) }));
  const rope = world.addJoint({ kind: 'rope', body: a, at: [-2, 0], other: b, to: [2, 0], data: 'line' });
  expect([world.bodies.length, world.raycast([0, 1], [0, -1])]).toEqual([2, undefined]);
  expect([rope.body === a, rope.other === b]).toEqual([true, true]);
  const [cut, ...rest] = world.slice([0.05, 1], [0.05, -1]);
  expect([cut.rope === rope, rope.removed, rest, world.joints.length]).toEqual([true, true, [], 2]);
  expect(cut.pieces.map(({ data, body, other }) => [data, body?.position[0], other?.position[0]])).toEqual([
    ['line', expect.closeTo(-2.5), undefined],
    ['line', undefined, expect.closeTo(2.5)],
  ]);
});

/** A hook that hangs 3.5 m under a fixed point. */
function hang(spec, material = 'biscuit') {
  const world = createWorld();
  const hook = world.addBody({ outline: circle(0, 2), material });
  return { world, hook, cable: world.addJoint({ body: hook, at: [0, 2.5], to: [0, 6], ...spec }) };
}

test.each([
  ['rope', 3.4, 'biscuit'],
  ['rope', 2, 'biscuit'],
  ['rope', 2, 'jelly'],
  ['rod', 2, 'biscuit'],
  ['rod', 5, 'biscuit'],
])('a %s of %d m across 3.5 m brings its %s there gently', (kind, length, material) => {
  const { world, hook, cable } = hang({ kind, length }, material);
  let fastest = 0;
  run(world, 150, () => (fastest = Math.max(fastest, Math.hypot(...hook.velocity))));
  // The reel goes at 1 m/s, and what is springy may overshoot by as much again.
  expect(fastest).toBeLessThan(2);
  expect(cable.length).toBeCloseTo(length, 9);
  expect(hook.position[1]).toBeCloseTo(5.5 - length, 0.5);
});

test.each(['rod', 'rope'])('a winch on a %s gives its load a true speed, and the sling below a true load', (kind) => {
  const { world, hook, cable } = hang({ kind });
  const crate = world.addBody({ outline: box(0, 1), material: 'biscuit' });
  const weight = 9.81 * crate.mass;
  const sling = world.addJoint({ kind: 'hinge', body: crate, at: [0, 1.5], other: hook, strength: 2.2 * weight });
  run(world, 120);
  expect(sling.load / weight).toBeCloseTo(1, 1);
  const ownMass = kind === 'rope' ? 0.15 * 3.5 : 0;
  expect(cable.load / (9.81 * (crate.mass + hook.mass + ownMass))).toBeCloseTo(1, 1);
  let length = 3.5;
  for (const speed of [1.5, -1.5]) {
    const seen = [];
    run(world, 90, () => {
      cable.set({ length: (length -= speed / 60) });
      seen.push([crate.velocity[1], sling.load / weight]);
    });
    for (const [velocity, load] of seen.slice(-20)) {
      expect(velocity).toBeCloseTo(speed, 1);
      expect(load).toBeCloseTo(1, 0.5);
    }
  }
  run(world, 60);
  expect([hook.position[1], sling.removed]).toEqual([expect.closeTo(2, 1), false]);
});

test.each(['rod', 'rope', 'spring'])('a %s is reeled far, even from sleep, and a snapshot holds the reel', (kind) => {
  const { world, hook, cable } = hang({ kind, ...(kind === 'spring' && { stiffness: 2000 }) });
  hook.set({ drag: 1 });
  run(world, 300);
  cable.set({ length: 0.5 });
  run(world, 20);
  const moment = world.snapshot();
  let highest = 0;
  run(world, 120, () => (highest = Math.max(highest, hook.position[1])));
  const end = hook.position;
  expect([cable.length, highest, end[1]]).toEqual([expect.closeTo(0.5, 9), expect.closeTo(5, 1), expect.closeTo(5, 1)]);
  world.restore(moment);
  run(world, 120);
  expect(hook.position).toEqual(end);
});

test('a rod that is made anew in each step, a little shorter, lifts its load smoothly', () => {
  const { world, hook } = hang({ kind: 'rod' });
  let length = 4;
  run(world, 60, () => {
    world.joints[0].remove();
    world.addJoint({ kind: 'rod', body: hook, at: hook.position, to: [0, 6], length: (length -= 0.5 / 60) });
  });
  expect([hook.position[1], hook.velocity[1]]).toEqual([expect.closeTo(2.5, 1), expect.closeTo(0.5, 1)]);
});

test('the pieces of a rope that is cut as it is reeled keep their lengths', () => {
  const { world, cable } = hang({ kind: 'rope' });
  cable.set({ length: 10 });
  run(world, 5);
  const [{ pieces }] = world.slice([-1, 4], [1, 4]);
  const lengths = pieces.map(({ length }) => length);
  run(world, 30);
  expect(pieces.map(({ length }) => length)).toEqual(lengths);
});

test('a joint takes only the changes of its kind, and tells its bodies', () => {
  const { world, hook, cable } = hang({ kind: 'rope' });
  const [weld, motor] = [{ kind: 'weld' }, { kind: 'motor', speed: 2 }].map((spec) =>
    world.addJoint({ body: hook, at: [0, 2], ...spec }),
  );
  expect([weld.body === hook, weld.other, motor.speed, motor.torque]).toEqual([true, undefined, 2, 20]);
  expect(() => weld.set({ speed: 1 })).toThrow('joint.set: a weld has nothing to change');
  expect(() => cable.set({ speed: 1 })).toThrow('joint.set: has no key "speed"; use one of length');
  expect(() => cable.set({ length: 0 })).toThrow('joint.set: length: must be a number from 0.05 to 200');
  expect(() => (cable.length = 1)).toThrow('joint.length: cannot be assigned to; use joint.set({ length })');
});
