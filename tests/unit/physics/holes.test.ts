import { describe, expect, test } from 'vitest';
import { areaOf, findSelfCrossing, isIn, signedArea } from '../../../src/math/index.ts';
import { bodyAt, ringsOfRow, rowOf, slice } from '../../../src/physics/index.ts';
import { at, regular, slab } from '../../scenes/shapes.js';
import { FLOOR, motionOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

const doughnut = (y, more?) => ({ outline: at(0, y, regular(1, 28)), holes: [at(0, y, regular(0.5, 14))], ...more });
const AREA = signedArea(regular(1, 28)) - signedArea(regular(0.5, 14));
const ringsOf = (world, id) => ringsOfRow(world, rowOf(world, id));

describe.each(['jelly', 'rubber', 'dough', 'gummy', 'biscuit'])('a doughnut of %s', (material) => {
  test('weighs only what is there, and lands with its hole and its area', () => {
    const { world, bodyIds } = worldOf({
      terrain: [FLOOR],
      bodies: [doughnut(4, { material, density: 1, restitution: 0 })],
    });
    expect(motionOf(world, bodyIds[0]).mass).toBeCloseTo(AREA, 9);
    run(world, 6, () => expect(findSelfCrossing(...ringsOf(world, bodyIds[0]))).toBeUndefined());
    const rings = ringsOf(world, bodyIds[0]);
    expect(areaOf(rings) / AREA).toBeCloseTo(1, 2);
    // It began at 0.76 m². Dough keeps the squash of its landing.
    expect(-signedArea(rings[1])).toBeGreaterThan(material === 'dough' ? 0.3 : 0.6);
  });

  test('carries a ball in its hole, and hangs on a peg through it', () => {
    const { world, bodyIds } = worldOf({
      terrain: [{ outline: at(0, 0.25, regular(0.15, 12)) }],
      bodies: [doughnut(0, { material }), { outline: at(0, -0.2, regular(0.2, 10)) }],
    });
    run(world, 4);
    const { x, y } = motionOf(world, bodyIds[1]);
    expect(motionOf(world, bodyIds[0]).y).toBeGreaterThan(-0.8);
    expect(isIn([ringsOf(world, bodyIds[0])[1]], [x, y])).toBe(true);
  });
});

test('a hole is not part of the body', () => {
  const { world, bodyIds } = worldOf({ bodies: [doughnut(0)] });
  expect([bodyAt(world, [0, 0]), bodyAt(world, [0.75, 0])]).toEqual([undefined, bodyIds[0]]);
});

const TWO_HOLES = { outline: slab(4, 2), holes: [-1, 1].map((x) => at(x, 0, regular(0.5, 12))) };

test.each([
  ['right through a doughnut makes two halves', doughnut(0), [0.1, -2], [0.1, 2], [0, 0]],
  ['into its hole opens it', doughnut(0), [0.1, 0], [0.1, 2], [0]],
  ['past its hole leaves that in the larger piece', doughnut(0), [0.7, -2], [0.7, 2], [0, 1]],
  ['between two holes leaves one in each piece', TWO_HOLES, [0.1, -2], [0.1, 2], [1, 1]],
  ['from hole to hole joins them', TWO_HOLES, [-1, 0.1], [1, 0.1], [1]],
])('a cut %s', (_, body, from, to, holes) => {
  const { world } = worldOf({ ...WEIGHTLESS, bodies: [{ ...body, velocity: [1, 2], spin: 1 }] });
  const before = totals(world);
  const [{ pieces }] = slice(world, from, to);
  expect(pieces.map((id) => ringsOf(world, id).length - 1).sort()).toEqual(holes);
  for (const key of ['mass', 'px', 'py']) expect(totals(world)[key]).toBeCloseTo(before[key], 9);
  run(world, 2);
  expect(pieces.reduce((sum, id) => sum + areaOf(ringsOf(world, id)), 0) / before.mass).toBeCloseTo(1, 2);
  for (const id of pieces) expect(findSelfCrossing(...ringsOf(world, id))).toBeUndefined();
});
