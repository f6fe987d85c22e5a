// Hard things, against the answers that mechanics gives.
import { describe, expect, test } from 'vitest';
import { addBody, drive, rowOf, setFilter, SKIN } from '../../../src/physics/index.ts';
import { faults } from '../../scenes/verdict.js';
import { pyramid } from '../../scenes/stacks.js';
import { at, rectangle, regular, slab } from '../../scenes/shapes.js';
import { expectWithin, figure, FLOOR, frameOf, G, motionOf, run, WEIGHTLESS, worldOf } from './support.ts';

const hard = (outline, more?) => ({ outline, material: 'biscuit', ...more });
const crate = (x, y, more?) => hard(at(x, y, slab(1, 1)), more);
const isAsleep = ({ bodies }) => bodies.asleep.subarray(0, bodies.count).every(Boolean);

/** How far the body that moves most has gone, after some seconds. */
function drift({ world, bodyIds }, seconds) {
  const before = bodyIds.map((id) => motionOf(world, id));
  run(world, seconds);
  return Math.max(
    ...bodyIds.map((id, k) => Math.hypot(...['x', 'y'].map((axis) => motionOf(world, id)[axis] - before[k][axis]))),
  );
}

describe('stacks', () => {
  test.each([10, 20, 30])('a tower of %i boxes, each a little off centre, stands and sleeps', (height) => {
    const bodies = Array.from({ length: height }, (_, k) => crate(0.02 * Math.sin(2.4 * k), 0.52 + 1.02 * k));
    const built = worldOf({ terrain: [FLOOR], bodies });
    // Each box may settle by a quarter of the skin.
    expect(drift(built, 5)).toBeLessThan((height * SKIN) / 4);
    expect(isAsleep(built.world)).toBe(true);
  });

  test('a pyramid of 210 boxes stands, awake', () => {
    expect(drift(worldOf(pyramid(20), { sleeping: false }), 3)).toBeLessThan(0.05);
  });

  test('three light boxes bear one that is 100 times as heavy', () => {
    const bodies = [0, 1, 2, 3].map((k) => crate(0, 0.52 + 1.02 * k, { density: k === 3 ? 100 : 1 }));
    const built = worldOf({ terrain: [FLOOR], bodies });
    expect(drift(built, 5)).toBeLessThan(2 * SKIN);
    expect(isAsleep(built.world)).toBe(true);
  });

  test('a plank balances on its centroid, however its points are spaced', () => {
    const plank = (end) => [
      [end - 2, SKIN],
      ...[0, 1, 2, 3, 4, 5].map((k) => [end, SKIN + 0.08 * k]),
      [end - 2, SKIN + 0.4],
    ];
    const fall = (end) =>
      drift(worldOf({ terrain: [{ outline: rectangle(-9, -1, 0, 0) }], bodies: [hard(plank(end))] }), 3);
    expect(fall(0.95)).toBeLessThan(0.01);
    expect(fall(1.05)).toBeGreaterThan(1);
  });
});

describe('friction', () => {
  const onSlope = (slope, friction) =>
    worldOf(
      {
        gravity: [G * Math.sin(slope), -G * Math.cos(slope)],
        terrain: [{ ...FLOOR, friction }],
        bodies: [hard(at(0, 0.27, slab(2, 0.5)), { friction })],
      },
      { sleeping: false },
    );

  test('holds a box still on a slope below its angle', () => {
    expect(drift(onSlope(0.9 * Math.atan(0.5), 0.5), 10)).toBeLessThan(0.002);
  });

  test('lets it slide at g (sin θ − μ cos θ) above', () => {
    const { world, bodyIds } = onSlope(0.6, 0.5);
    run(world, 2);
    expect(motionOf(world, bodyIds[0]).vx / (2 * G * (Math.sin(0.6) - 0.5 * Math.cos(0.6)))).toBeCloseTo(1, 1.5);
  });
});

test.each([0.3, 0.8, 4])('Newton’s cradle passes on all of %f m/s', (speed) => {
  const ball = (x, velocity) => hard(at(x, 0, regular(0.5, 24)), { restitution: 1, friction: 0, velocity });
  const bodies = [ball(-0.2, [speed, 0]), ...[1, 2, 3, 4].map((k) => ball(k * (1.01 + SKIN), [0, 0]))];
  const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies });
  run(world, 3);
  expect(motionOf(world, bodyIds[4]).vx / speed).toBeCloseTo(1, 1);
});

describe('machines', () => {
  test.each([1.5, 10])('a press that comes down on a crate at %f m/s waits', (speed) => {
    const { world, bodyIds } = worldOf({ terrain: [{ outline: rectangle(-9, -0.2, 9, 0) }], bodies: [crate(0, 0.52)] });
    const press = addBody(world, { outline: rectangle(-2, 2, 2, 3), driven: true });
    run(world, 2, () => drive(world, press, 0, -speed, 0));
    expect(motionOf(world, bodyIds[0])).toMatchObject({ x: expect.closeTo(0, 1), y: expect.closeTo(0.51, 1.5) });
    expect(figure(world, bodyIds[0]).area).toBeCloseTo(1, 6);
    expectWithin(motionOf(world, press).y, 1.5, 1.5 + 3 * SKIN);
  });

  test('a belt at 1.5 cm/s carries a crate', () => {
    const terrain = [{ ...FLOOR, surface: 'conveyor', conveyor: 0.015 }];
    expect(drift(worldOf({ terrain, bodies: [crate(0, 0.52)] }), 10)).toBeCloseTo(0.15, 1.7);
  });
});

test('bodies meet only if each is in a group of the other’s mask', () => {
  const heightOn = (mask) => {
    const { world, bodyIds } = worldOf({ terrain: [FLOOR], bodies: [crate(0, 0.52), crate(0, 2)] });
    setFilter(world, bodyIds[0], 2, mask);
    run(world, 2);
    return world.bodies.centreY[rowOf(world, bodyIds[1])];
  };
  expect(heightOn(1)).toBeCloseTo(1.54, 1);
  expect(heightOn(2)).toBeCloseTo(0.52, 1);
});

describe.each(['jelly', 'gummy'])('a thin plank of %s on the floor, under a box 100 times as dense', (material) => {
  /** For each way of dropping the box, the seconds for which something is knotted, or is 5 cm into something. */
  const pinches = (boxMaterial) =>
    [0, 0.2, 0.7].flatMap((angle) =>
      [1, 3].map((height) => {
        const box = { outline: at(0, height, slab(1, 1), angle), material: boxMaterial, density: 100 };
        const level = { terrain: [FLOOR], bodies: [{ outline: at(0, 0.07, slab(3, 0.1)), material }, box] };
        const { world, bodyIds } = worldOf(level);
        const seen = run(world, 2, () => faults({ level }, frameOf(world, bodyIds)));
        return seen.filter(({ tangled, overlap }) => tangled > 0 || overlap > 0.05).length / 60;
      }),
    );

  test.each(['jelly', 'biscuit'])('is never pinched through by one of %s', (boxMaterial) =>
    expect(Math.max(...pinches(boxMaterial))).toBe(0),
  );
});

test('a crowd that starts on one spot makes a few pairs for each body, and parts', () => {
  const { world } = worldOf({
    ...WEIGHTLESS,
    bodies: Array.from({ length: 200 }, (_, k) => ({ outline: at(k / 1000, 0, regular(0.3, 8)) })),
  });
  const spread = () =>
    Math.max(...world.bodies.right.subarray(0, 200)) - Math.min(...world.bodies.left.subarray(0, 200));
  const before = spread();
  expect(Math.max(...run(world, 0.5, () => world.pairs.count))).toBeLessThan(200 * 20);
  expect(spread()).toBeGreaterThan(before + 0.5);
});
