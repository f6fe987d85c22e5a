import { expect, test } from 'vitest';
import {
  areaOf,
  atan2,
  carryInside,
  contains,
  cos,
  findSelfCrossing,
  meanPoint,
  meshOf,
  perimeter,
  resample,
  seededRandom,
  signedArea,
  sin,
  withHoles,
} from '../../../src/math/index.ts';
import { at, HOOK, rectangle, regular, slab, STAR } from '../../scenes/shapes.js';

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

const REGIONS = [
  ...[slab(2, 0.25), at(9000, 3, slab(6, 4), 0.4), STAR, HOOK, regular(1, 3)].map((outline) => withHoles(outline)),
  withHoles(slab(4, 3), [at(-1, 0, regular(0.5, 12)), at(1, 0, slab(0.5, 1))]),
];

test.each(REGIONS.map((region) => [region]))('a mesh covers a region exactly, with no sliver', (region) => {
  const { points, triangles } = meshOf(region);
  const corners = triangles.map((triangle) => triangle.map((index) => points[index]));
  expect(points.slice(0, region.flat().length)).toEqual(region.flat());
  expect(new Set(triangles.flat()).size).toBe(points.length);
  expect(areaOf(corners)).toBeCloseTo(areaOf(region), 8);
  // An equilateral triangle has 0.048.
  for (const each of corners) expect(signedArea(each) / perimeter(each) ** 2).toBeGreaterThan(0.015);
});

test('a mesh is coarser toward the middle', () => {
  const { points, triangles } = meshOf([slab(8, 8)]);
  const areaAt = (point) =>
    signedArea(triangles.map((each) => each.map((index) => points[index])).find((each) => contains(each, point)));
  expect(areaAt([0.1, 0.2]) / areaAt([0.1, 3.95])).toBeGreaterThan(8);
});

test('an outline that touches itself has no mesh', () => {
  expect(
    meshOf([
      [
        [0, 0],
        [4, 0],
        [4, 2],
        [2, 0],
        [0, 2],
      ],
    ]),
  ).toBeUndefined();
});

test.each(REGIONS.map((region) => [region]))('points inside a region follow its affine motion', (region) => {
  const moved = ([x, y]) => [2 * x - y + 1, 0.5 * x + y];
  const { points, triangles } = meshOf(region);
  const point = meanPoint(triangles[0].map((index) => points[index]));
  const carried = carryInside(
    region,
    region.map((ring) => ring.map(moved)),
    point,
  );
  expect(carried).toEqual(moved(point).map((each) => expect.closeTo(each, 6)));
});
