// What joints and ropes do under a load: keep their lengths, hold their angles, come to rest, and break.
import { describe, expect, test } from 'vitest';
import { jointEnds, ROPE } from '../../../src/physics/index.ts';
import { at, rectangle, regular, slab } from '../../scenes/shapes.js';
import { expectWithin, FLOOR, G, motionOf, run, worldOf } from './support.ts';

const hard = (id, outline, more?) => ({ id, outline, material: 'biscuit', ...more });
const weight = (x, y, kilograms) => hard('weight', at(x, y, slab(0.5, 0.5)), { density: 4 * kilograms });

/** Links of 50 g, hinged at the given points, and to the world at the first. */
function chain(points) {
  const bodies = points.slice(1).map(([x, y], k) => {
    const [fromX, fromY] = points[k];
    return hard(`link${k}`, at((x + fromX) / 2, (y + fromY) / 2, slab(0.5, 0.1), Math.atan2(y - fromY, x - fromX)));
  });
  const joints = bodies.map(({ id }, k) => ({
    kind: 'hinge',
    body: id,
    at: points[k],
    ...(k && { other: `link${k - 1}` }),
  }));
  return { bodies, joints };
}

/** The sum of the gaps at all hinges and of the stretch of all ropes, in metres. */
function stretchOf(world) {
  const { joints, bodies, particles } = world;
  let stretch = 0;
  for (let joint = 0; joint < joints.count; joint++) {
    const [a, b] = jointEnds(world, joint);
    if (joints.longest[joint] === 0) stretch += Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
  for (let body = 0; body < bodies.count; body++) {
    for (let i = bodies.first[body]; bodies.kind[body] === ROPE && i < bodies.end[body] - 1; i++) {
      stretch +=
        Math.hypot(particles.x[i + 1] - particles.x[i], particles.y[i + 1] - particles.y[i]) - particles.edgeLength[i];
    }
  }
  return stretch;
}

const steps = Array.from({ length: 21 }, (_, k) => k);
const line = chain(steps.map((k) => [0, -k / 2]));
const span = chain(steps.map((k) => [0.48 * k, 0.14 * (Math.abs(k - 10) - 10)]));

// A rope's link weighs 22.5 g.
const LOADED = {
  'a chain in a line': [
    10,
    {
      bodies: [...line.bodies, weight(0, -10.25, 5)],
      joints: [...line.joints, { kind: 'hinge', body: 'weight', other: 'link19', at: [0, -10] }],
    },
  ],
  'a chain in a span': [
    10,
    {
      bodies: [...span.bodies, weight(4.8, -0.95, 5)],
      joints: [...span.joints, { kind: 'hinge', body: 'link19', at: [9.6, 0] }],
    },
  ],
  'a rope in a line': [
    4,
    { bodies: [weight(0, -4.25, 2.25)], joints: [{ kind: 'rope', body: 'weight', at: [0, -4], to: [0, 0] }] },
  ],
  'a rope in a span': [
    6.3,
    { bodies: [weight(3, -0.4, 2.25)], joints: [{ kind: 'rope', at: [0, 0], to: [6, 0], length: 6.3 }] },
  ],
  'a rope round a corner': [
    5,
    {
      terrain: [{ outline: rectangle(-4, -3, 0, -0.05) }],
      bodies: [weight(2.25, 0, 2.25)],
      joints: [{ kind: 'rope', body: 'weight', at: [2, 0], to: [-3, 0] }],
    },
  ],
};

test.each(Object.keys(LOADED))('%s keeps its length under 100 times a link’s weight, and comes to rest', (name) => {
  const [length, keys] = LOADED[name];
  const { world, bodyIds } = worldOf(keys);
  const stretches = run(world, 15, () => stretchOf(world) / length);
  expect(Math.max(...stretches)).toBeLessThan(0.025);
  expect(stretches.at(-1)).toBeLessThan(0.005);
  expect(motionOf(world, bodyIds.at(-1)).speed).toBeLessThan(0.02);
});

test('a pendulum on a rod keeps its energy for ten swings', () => {
  const bob = hard('bob', at(Math.sqrt(3), -1, regular(0.25, 12)));
  const { world, bodyIds } = worldOf({
    bodies: [bob],
    joints: [{ kind: 'rod', body: 'bob', at: [Math.sqrt(3), -1], to: [0, 0] }],
  });
  run(world, 30.5);
  const { y, speed } = motionOf(world, bodyIds[0]);
  expectWithin(2 + y + speed ** 2 / (2 * G), 0.9, 1.001);
});

describe('an arm of 0.4 kg, held at one end', () => {
  const held = (joint) =>
    worldOf({
      airDrag: 1,
      bodies: [hard('arm', rectangle(0, -0.1, 2, 0.1))],
      joints: [{ body: 'arm', at: [0, 0], ...joint }],
    });
  const droop = (joint) => {
    const { world, bodyIds } = held(joint);
    run(world, 10);
    const { x, y } = motionOf(world, bodyIds[0]);
    return (-180 / Math.PI) * Math.atan2(y, x);
  };

  test('stays level on a weld', () => expect(droop({ kind: 'weld' })).toBeCloseTo(0, 0));

  test('falls as far as a hinge’s limit', () => expect(droop({ kind: 'hinge', limits: [-30, 10] })).toBeCloseTo(30, 0));

  test('is held by a motor with more torque than m g r, and not by one with less', () => {
    expect(droop({ kind: 'motor', speed: 0, torque: 1.05 * 0.4 * G })).toBeCloseTo(0, 0);
    expect(droop({ kind: 'motor', speed: 0, torque: 0.95 * 0.4 * G })).toBeGreaterThan(
      (180 / Math.PI) * Math.acos(0.95),
    );
  });
});

test('a car with its motors at speed 0 stays on a slope', () => {
  const wheels = [-0.9, 0.9].map((x) => hard(`wheel${x}`, at(x, 0.42, regular(0.4, 16)), { friction: 1 }));
  const { world, bodyIds } = worldOf(
    {
      gravity: [-G * Math.sin(0.26), -G * Math.cos(0.26)],
      terrain: [{ ...FLOOR, friction: 1 }],
      bodies: [hard('car', at(0, 0.8, slab(2.4, 0.6)), { density: 20 }), ...wheels],
      joints: [-0.9, 0.9].map((x) => ({
        kind: 'motor',
        body: `wheel${x}`,
        other: 'car',
        at: [x, 0.42],
        speed: 0,
        torque: 1000,
      })),
    },
    { sleeping: false },
  );
  const places = run(world, 10, () => motionOf(world, bodyIds[0]).x);
  expect(places.at(-1)).toBeCloseTo(places[120], 2);
});

test.each(['hinge', 'weld', 'rod', 'rope'])('a %s bears a weight below its strength, and breaks above it', (kind) => {
  const breaksAt = (strength) => {
    const ends = kind === 'rod' || kind === 'rope' ? { to: [0, 1] } : {};
    const { world } = worldOf({
      bodies: [weight(0, -0.25, 2)],
      joints: [{ kind, body: 'weight', at: [0, 0], ...ends, strength }],
    });
    return run(world, 2, () => world.breaks.length).reduce((total, count) => total + count);
  };
  expect(breaksAt(1.3 * 2 * G)).toBe(0);
  expect(breaksAt(0.9 * 2 * G)).toBe(1);
});

test('a ball that is put down over a rope comes off it', () => {
  const { world, bodyIds } = worldOf({
    terrain: [FLOOR],
    bodies: [
      { id: 'bob', outline: at(0, 2, regular(0.5, 16)), density: 3 },
      { outline: at(0.05, 6, regular(0.5, 16)) },
    ],
    joints: [{ kind: 'rope', body: 'bob', at: [0, 2.5], to: [0, 8] }],
  });
  run(world, 10);
  expect(motionOf(world, bodyIds[1]).y).toBeLessThan(1);
});
