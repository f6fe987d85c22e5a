import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/math/index.ts';
import { changeSettings, poseBody } from '../../../src/physics/index.ts';
import { room } from '../../scenes/rooms.js';
import { at, BALL, HOOK, HORSESHOE, rectangle, regular, slab, STAR } from '../../scenes/shapes.js';
import { faults } from '../../scenes/verdict.js';
import { figure, frameOf, motionOf, run, WEIGHTLESS, worldOf } from './support.ts';

const SHAPES = { decagon: regular(0.5, 10), star: STAR, horseshoe: HORSESHOE, hook: HOOK, triangle: regular(0.6, 3) };

const POSES = {
  'squashed flat': (points) => points.map(([x]) => [x, 0]),
  'inside out': (points) => points.map(([x, y]) => [x, -y]),
  'crushed to a point': (points) => points.map(() => [0, 0]),
  'blown up': (points) => points.map(([x, y]) => [2.5 * x, 2.5 * y]),
  scrambled: (points, random = seededRandom(5)) => points.map(() => [2 * random() - 1, 2 * random() - 1]),
};

/** Runs a scene, and expects that nothing is thrown and that it ends with no fault. */
function expectGentleRecovery(scene, { world, bodyIds } = worldOf(scene.level)) {
  const speeds = run(world, 5, () =>
    Math.max(...bodyIds.map((id) => Math.max(motionOf(world, id).vy, Math.abs(motionOf(world, id).vx)))),
  );
  expect(Math.max(...speeds)).toBeLessThan(4);
  expect(faults(scene, frameOf(world, bodyIds))).toEqual({
    overlap: 0,
    escaped: 0,
    tangled: 0,
    areaError: expect.closeTo(0, 1.5),
  });
}

describe.each(Object.entries(SHAPES))('a %s', (_, shape) => {
  test.each(Object.entries(POSES))('that is %s returns to its area and its shape', (_, pose) => {
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: shape }] }, { sleeping: false });
    const rest = figure(world, bodyIds[0]);
    poseBody(world, bodyIds[0], pose(shape));
    run(world, 4);
    expect(motionOf(world, bodyIds[0]).speed).toBeLessThan(1e-6);
    // It may come out spinning, which would hold its thin arms a little apart.
    changeSettings(world, { airDrag: 2 });
    run(world, 4);
    const { points, area } = figure(world, bodyIds[0]);
    const reach = (all) => all.map(([x, y]) => Math.hypot(x - all[0][0], y - all[0][1]));
    expect(area / rest.area).toBeCloseTo(1, 3);
    expect(reach(points)).toEqual(reach(rest.points).map((each) => expect.closeTo(each, 2)));
  });

  test('that is squashed flat on the floor gets up without jumping', () => {
    const scene = room(8, 8, { bodies: [{ outline: at(4, 1, shape) }] });
    const built = worldOf(scene.level);
    poseBody(built.world, built.bodyIds[0], at(4, 0.03, POSES['squashed flat'](shape)));
    expectGentleRecovery(scene, built);
  });

  test.each([
    ['half buried in the floor', [4, 0], {}],
    ['wholly buried in the floor', [4, -0.9], {}],
    ['buried in a corner', [0.1, 0.1], {}],
    ['astride a thin wall', [4.05, 1], { terrain: [{ outline: rectangle(4, 0, 4.05, 3) }] }],
    ['round a small peg', [4, 1], { terrain: [{ outline: rectangle(3.6, 0.95, 3.7, 1.05) }] }],
  ])('that is %s eases out', (_, [x, y], more) => {
    expectGentleRecovery(room(8, 8, { wall: 3, ...more, bodies: [{ outline: at(x, y, shape) }] }));
  });

  test.each([
    ['its twin in the very same place', at(4, 1, shape)],
    ['a much larger box', at(4, 1.3, slab(2.5, 2.5))],
    ['a plank that runs right through it', at(4, 1, rectangle(-1.5, -0.05, 1.5, 0.05))],
    ['a ball', at(4.2, 1.1, BALL)],
  ])('that starts inside %s eases out', (_, outline) => {
    expectGentleRecovery(room(8, 8, { bodies: [{ outline: at(4, 1, shape) }, { outline }] }));
  });
});

test('boxes that are laid exactly side by side and on the floor barely stir', () => {
  const bodies = [0, 1, 2].flatMap((x) => [0, 1].map((y) => ({ outline: at(2.5 + x, 0.5 + y, slab(1, 1)) })));
  const { world, bodyIds } = worldOf(room(8, 8, { bodies }).level);
  run(world, 3);
  for (const [k, id] of bodyIds.entries()) expect(Math.abs(motionOf(world, id).x - 2.5 - (k >> 1))).toBeLessThan(0.25);
});

test('the arms of a horseshoe are pressed together and never pass', () => {
  const press = { outline: at(1.1, 2.2, slab(2, 1)), density: 40 };
  const { world, bodyIds } = worldOf(
    room(2.2, 8, { bodies: [{ outline: at(1.1, 0.62, HORSESHOE, Math.PI / 2), stiffness: 15 }, press] }).level,
  );
  const frames = run(world, 3, () => figure(world, bodyIds[0]));
  expect(frames.at(-1).height).toBeLessThan(0.8);
  expect(frames.filter(({ isTangled }) => isTangled)).toHaveLength(0);
});
