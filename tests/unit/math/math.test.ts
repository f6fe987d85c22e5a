import { expect, test } from 'vitest';
import {
  atan2,
  clipEars,
  cos,
  findSelfCrossing,
  perimeter,
  resample,
  seededRandom,
  signedArea,
  sin,
} from '../../../src/math/index.ts';
import { HOOK, rectangle, slab, STAR } from '../../scenes/shapes.js';

test('the portable sine, cosine and arctangent agree with the built-in ones', () => {
  for (let angle = -20; angle < 20; angle += 0.037) {
    expect([sin(angle), cos(angle)]).toEqual([
      expect.closeTo(Math.sin(angle), 13),
      expect.closeTo(Math.cos(angle), 13),
    ]);
    expect(atan2(3 * Math.sin(angle), Math.cos(angle))).toBeCloseTo(
      Math.atan2(3 * Math.sin(angle), Math.cos(angle)),
      13,
    );
  }
});

test('seeded numbers repeat, and spread evenly', () => {
  const draw = (seed) => Array.from({ length: 10_000 }, seededRandom(seed));
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(8));
  expect(draw(7).filter((value) => value < 0.25).length / 10_000).toBeCloseTo(0.25, 1.5);
});

test('a bow tie crosses itself, and a tilted slab with points along its sides does not', () => {
  expect(
    findSelfCrossing([
      [0, 0],
      [1, 1],
      [1, 0],
      [0, 1],
    ]),
  ).toEqual([0, 2]);
  expect(findSelfCrossing(slab(30, 1).map(([x, y]) => [9000 + 0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]))).toBeUndefined();
});

test('resampling spaces points evenly', () => {
  const points = resample(rectangle(0, 0, 3, 1), 8);
  expect([points.length, perimeter(points), points[4]]).toEqual([8, 8, [3, 1]]);
});

test.each([[slab(2, 0.25)], [STAR], [HOOK]])('ears cover a polygon exactly, and none is flat', (polygon) => {
  const areas = clipEars(polygon).map((corners) => signedArea(corners.map((index) => polygon[index])));
  expect(areas).toHaveLength(polygon.length - 2);
  expect(Math.min(...areas)).toBeGreaterThan(1e-4);
  expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(signedArea(polygon), 12);
});
