import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { bodyOutline, validateLevel } from '../../../src/level/index.ts';
import { boundingBox, contains, distance, isIn, signedArea } from '../../../src/math/index.ts';
import { BodyBatch, VERTEX_FLOATS } from '../../../src/render/bodies/batch.ts';
import { Contour } from '../../../src/render/bodies/contour.ts';
import { paintOf } from '../../../src/render/bodies/paint.ts';
import { wordFigures } from '../../../src/sandbox/index.ts';
import { figureOf } from '../../scenes/verdict.js';

const gameOf = (...bodies) => new Game(validateLevel({ format: 2, gravity: [0, 0], bodies }));

function curveOf(game, blend = 1) {
  const contour = new Contour();
  contour.trace(game.world, 0, blend, 8, 0.04);
  return Array.from({ length: contour.count }, (_, k) => [contour.x[k], contour.y[k]]);
}

function build(game, batch = new BodyBatch(), visible = [-100, -100, 100, 100]) {
  batch.build({
    world: game.world,
    blend: 1,
    shows: () => true,
    visible,
    sharpness: 80,
    paintOf: (body) => paintOf(game, body),
  });
  return batch;
}

test('a ball of few particles is drawn round', () => {
  const radii = curveOf(gameOf({ outline: { circle: [0, 0], radius: 0.35 } })).map((point) => distance(point, [0, 0]));
  // Its ten particles make a polygon that is 17 mm out of round.
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.001);
});

test('a box of four particles is drawn as a box', () => {
  const curve = curveOf(
    gameOf({
      outline: [
        [0, 0],
        [2, 0],
        [2, 1],
        [0, 1],
      ],
    }),
  );
  expect(signedArea(curve)).toBeGreaterThan(0.99 * 2);
  boundingBox(curve).forEach((side, k) => expect(side).toBeCloseTo([0, 0, 2, 1][k], 2));
});

test('a moving body is drawn between its last two ticks', () => {
  const game = gameOf({ outline: { circle: [0, 0], radius: 0.5 }, velocity: [6, 0] });
  game.tick();
  const middle = (blend) => (boundingBox(curveOf(game, blend))[0] + boundingBox(curveOf(game, blend))[2]) / 2;
  for (const blend of [0, 0.25, 1]) expect(middle(blend)).toBeCloseTo(0.1 * blend, 6);
});

/** The triangles of the fill. Each corner is its place now, and then its place at rest. */
function fillOf(game) {
  const { vertices, indices, indexCount } = build(game);
  const FILL = 4;
  const fill = [];
  for (let k = 0; k < indexCount; k += 3) {
    const corners = [...indices.subarray(k, k + 3)].map((vertex) => vertex * VERTEX_FLOATS);
    if (vertices[corners[0] + 2] === FILL)
      fill.push(corners.map((at) => [0, 1, 5, 6].map((field) => vertices[at + field])));
  }
  return fill;
}

test('markings ride on the mesh: they move where it does, and nowhere else', () => {
  const game = gameOf({ outline: { box: [0, 0], width: 3, height: 3 } });
  const { particles, bodies } = game.world;
  const inner = bodies.outlineEnd[0];
  particles.x[inner] += 0.2;
  const shifts = fillOf(game)
    .flat()
    .map(([x, , restX]) => x - restX);
  expect(Math.max(...shifts)).toBeCloseTo(0.2, 5);
  expect(shifts.filter((shift) => Math.abs(shift) > 0.02).length).toBeLessThan(10);
});

const FIGURES = [
  ['star', { outline: bodyOutline({ star: [0, 0], radius: 1 }) }],
  ...[...'SUGB'].map((letter) => [letter, wordFigures(letter, [0, 0], 2)[0]]),
];

test.each(['jelly', 'gummy'].flatMap((material) => FIGURES.map(([name, figure]) => [name, material, figure])))(
  'the fill of a concave %s of %s covers it once, and leaves its hollows empty',
  (_, material, figure) => {
    const game = gameOf({ ...figure, material });
    const fill = fillOf(game);
    const contour = new Contour();
    contour.trace(game.world, 0, 1, 8, 0.04);
    const rings = contour.rings().map((flat) => figureOf(flat).points);
    const curve = rings.flat();
    const place = fc.integer({ min: -1100, max: 2100 }).map((millimetres) => millimetres / 1000 + 1e-4 * Math.PI);
    fc.assert(
      fc.property(place, place, (x, y) => {
        fc.pre(curve.every((point) => distance(point, [x, y]) > 0.08));
        const layers = fill.filter((triangle) => contains(triangle, [x, y])).length;
        expect(layers).toBe(Number(isIn(rings, [x, y])));
      }),
      { seed: 1, numRuns: 400 },
    );
  },
);

test('a frame reuses the arrays of the last, and leaves out what is off the screen', () => {
  const game = gameOf(
    ...Array.from({ length: 300 }, (_, k) => ({ outline: { circle: [k / 4, 2 * (k % 8)], radius: 0.4 } })),
  );
  const batch = build(game);
  const { vertices, indices, facts, indexCount } = batch;
  build(game, batch);
  expect([batch.vertices === vertices, batch.indices === indices, batch.facts === facts]).toEqual([true, true, true]);
  expect(batch.indexCount).toBe(indexCount);
  expect(build(game, batch, [200, 0, 210, 10]).indexCount).toBe(0);
});
