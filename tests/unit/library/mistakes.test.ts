// What a programmer who is new to the library tries first. Each either works, or is told what to do.
import { expect, test } from 'vitest';
import { createTicker, createWorld } from '../../../src/library/index.ts';
import { box, circle, floored, run, weightless } from './support.ts';

const outline = circle(0, 1);

test.each([
  [({ world }) => world.addBody({ outline, mass: 3 }), 'has no key "mass"; give its "density"'],
  [({ body }) => body.set({ mass: 3 }), 'has no key "mass"; give its "density"'],
  [({ world }) => world.addBody({ outline, isStatic: true }), /stickiness, pins, data, driven, group, mask$/],
  [({ world }) => world.addBody({ outline, face: true }), 'world.addBody: has no key "face"'],
  [({ world }) => world.addWater({ outline, current: 1 }), /use one of outline, drops, velocity$/],
  [({ world, body }) => world.addJoint({ type: 'hinge', body, at: [0, 1] }), 'no key "type"; did you mean "kind"?'],
  [({ world, body }) => world.addJoint({ body, at: [0, 1] }), 'world.addJoint: kind: must be one of hinge, weld'],
  [({ world, body }) => world.addJoint({ kind: 'weld', body, at: [0, 1], length: 1 }), 'has no key "length"'],
  [() => createWorld({ sleeping: false }), 'that belongs in the second argument of createWorld'],
  [({ world }) => world.bodyAt([0, 1], { group: 1 }), 'world.bodyAt: options: has no key "group"; use one of mask'],
  [({ world }) => world.bodiesIn(new Float64Array(7)), 'world.bodiesIn: outline[3]'],
  [({ world }) => world.step(1 / 120), 'world.step: is always 1/60 s'],
  [({ world }) => (world.gravity = [0, 0]), 'world.gravity: cannot be assigned to; use world.set({ gravity })'],
  [({ body }) => (body.friction = 0), 'body.friction: cannot be assigned to; use body.set({ friction })'],
  [({ body }) => (body.color = 'red'), 'color'],
  [({ world, body }) => (world.slice([0, -1], [0, 3]), body.mass), 'is in pieces, which world.slice returned'],
])('mistake %# is refused', (mistake, message) => {
  const world = createWorld();
  expect(() => mistake({ world, body: world.addBody({ outline }) })).toThrow(message);
});

test('a level may have the keys that only the game reads', () => {
  expect(createWorld({ bodies: [{ outline, face: true, followed: true }] }).bodies).toHaveLength(1);
});

test('a body that a snapshot took away says so', () => {
  const world = createWorld();
  const moment = world.snapshot();
  const body = world.addBody({ outline });
  world.restore(moment);
  expect(() => body.position).toThrow('this body is not in the snapshot that was restored');
});

test('a ticker refuses milliseconds, and bears stalls', () => {
  const play = (frames) => frames.forEach(createTicker(() => undefined));
  expect(() => play([0, ...Array(9).fill(16.7)])).toThrow('16.7 looks like milliseconds');
  expect(() => play([30, 5, ...Array(8).fill(1), ...Array(20).fill(60)])).not.toThrow();
});

test('removing a thing twice does nothing, even if another now has its key', () => {
  const world = createWorld();
  const moment = world.snapshot();
  const first = world.addBody({ outline });
  first.remove();
  first.remove();
  world.restore(moment);
  const second = world.addBody({ outline });
  first.remove();
  expect([second.removed, second.position[1]]).toEqual([false, expect.closeTo(1)]);
});

test('a mask keeps a body from a point, a region and a slice', () => {
  const world = createWorld();
  for (const group of [1, 2]) world.addBody({ id: `in ${group}`, outline, group });
  expect([world.bodyAt([0, 1]).id, world.bodyAt([0, 1], { mask: 1 }).id]).toEqual(['in 2', 'in 1']);
  expect(world.bodiesIn(outline, { mask: 2 }).map(({ id }) => id)).toEqual(['in 2']);
  expect(world.slice([0, -1], [0, 3], { mask: ~2 }).map(({ body }) => body.id)).toEqual(['in 1']);
});

test('what a body gives as its outline and holes can be given back', () => {
  const world = createWorld();
  const ring = world.addBody({ outline: circle(0, 0, 1), holes: [circle(0, 0, 0.4)] });
  expect(world.bodiesIn(ring.outline())).toHaveLength(1);
  expect(world.addBody({ outline: ring.outline(), holes: ring.holes() }).mass).toBeCloseTo(ring.mass, 9);
});

test('what can be set can be read', () => {
  const world = floored({ airDrag: 2 });
  const body = world.addBody({ outline, material: 'rubber', group: 4 });
  body.set({ drag: 3 });
  const { friction, drag, group, mask, driven } = body;
  expect([friction, drag, group, mask, driven]).toEqual([1.2, 3, 4, -1, false]);
  expect([world.gravity, world.airDrag]).toEqual([[0, -9.81], 2]);
});

test.each(['biscuit', 'jelly'])('a driven body waits while %s jams it, and then goes on', (material) => {
  const world = weightless();
  const ram = world.addBody({ outline: box(0, 0), driven: true, velocity: [1, 0] });
  world.addTerrain({ outline: box(2, 0, 1, 4) });
  const wedge = world.addBody({ outline: box(1, 0, 0.6, 1.5), material });
  run(world, 120);
  const [jammedAt] = ram.position;
  run(world, 300);
  expect(jammedAt).toBeLessThan(1);
  expect(ram.position[0]).toBeCloseTo(jammedAt, 1);
  const moment = world.snapshot();
  ram.set({ velocity: [0, 0] });
  world.restore(moment);
  wedge.remove();
  run(world, 2);
  expect(ram.velocity[0]).toBeCloseTo(1, 9);
});
