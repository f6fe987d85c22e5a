import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasBody, merge, roundOff, slice } from '../../../src/physics/index.ts';
import { at, BALL, HOOK, HORSESHOE, slab, STAR } from '../../scenes/shapes.js';
import { figure, motionOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const shapes = fc.constantFrom(BALL, STAR, HORSESHOE, HOOK, slab(1.5, 0.5));
const sumOfAreas = (world, ids) => ids.reduce((sum, id) => sum + figure(world, id).area, 0);

function expectMomentaKept(before, after) {
  for (const key of ['mass', 'px', 'py']) expect(after[key]).toBeCloseTo(before[key], 9);
}

test('slicing keeps area, mass and momentum, whatever the shape and the stroke', () => {
  const materials = fc.constantFrom('jelly', 'foam', 'biscuit');
  const property = fc.property(
    shapes,
    materials,
    between(0, 7),
    between(-0.3, 0.3),
    (outline, material, angle, offset) => {
      const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline, material, velocity: [1, 2], spin: 1 }] });
      const [area, before] = [sumOfAreas(world, bodyIds), totals(world)];
      const cuts = slice(
        world,
        ...at(
          0,
          0,
          [
            [-2, offset],
            [2, offset],
          ],
          angle,
        ),
      );
      fc.pre(cuts.length > 0);
      expectMomentaKept(before, totals(world));
      run(world, 1);
      expect(sumOfAreas(world, cuts[0].pieces) / area).toBeCloseTo(1, 1.7);
      expect(cuts[0].pieces.filter((id) => figure(world, id).isTangled || motionOf(world, id).speed > 6)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('one stroke across both arms of a horseshoe makes three pieces', () => {
  const { world, bodyIds } = worldOf({ bodies: [{ outline: HORSESHOE }] });
  const [{ parent, pieces }] = slice(world, [-1, 0.1], [1, 0.1]);
  expect([parent, hasBody(world, parent)]).toEqual([bodyIds[0], false]);
  expect(pieces.map((id) => figure(world, id).area).sort()).toEqual(
    [0.15, 0.15, 0.6].map((area) => expect.closeTo(area, 9)),
  );
});

test('a stroke that ends inside, or only shaves, cuts nothing', () => {
  const { world } = worldOf({ bodies: [{ outline: BALL }] });
  expect([...slice(world, [-1, 0.1], [0, 0.1]), ...slice(world, [-1, 0.49], [1, 0.49])]).toEqual([]);
});

test('a joint stays with the piece that it held', () => {
  const { world } = worldOf({
    bodies: [{ id: 'bar', outline: slab(0.5, 2) }],
    joints: [{ kind: 'hinge', body: 'bar', at: [0, 0.8] }],
  });
  const [{ pieces }] = slice(world, [-1, 0], [1, 0]);
  run(world, 1);
  expect(pieces.map((id) => motionOf(world, id).y > 0).sort()).toEqual([false, true]);
});

test('merging keeps area, mass and momentum, concave shapes too', () => {
  const property = fc.property(shapes, shapes, between(0, 7), between(0, 7), (first, second, turnA, turnB) => {
    const bodies = [
      { outline: at(-1, 0, first, turnA), velocity: [1, 0] },
      { outline: at(1, 0, second, turnB), density: 2 },
    ];
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies });
    const [area, before] = [sumOfAreas(world, bodyIds), totals(world)];
    expect(merge(world, ...bodyIds)).toBeUndefined();
    while (world.touches.count === 0 && world.ticks < 120) run(world, 1 / 60);
    const merged = merge(world, ...bodyIds);
    expectMomentaKept(before, totals(world));
    run(world, 2);
    expect(figure(world, merged).area / area).toBeCloseTo(1, 2);
    expect(figure(world, merged).isTangled).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a star that is rounded off becomes a ball of the same area', () => {
  const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: STAR }] });
  const { area } = figure(world, bodyIds[0]);
  const ball = roundOff(world, bodyIds[0]);
  run(world, 2);
  const { points, centre } = figure(world, ball);
  for (const [x, y] of points)
    expect(Math.hypot(x - centre[0], y - centre[1])).toBeCloseTo(Math.sqrt(area / Math.PI), 1.5);
});
