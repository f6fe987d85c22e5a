// Situations in which soft-body engines are known to fail, judged from the public outlines alone.
import { describe, expect, test } from 'vitest';
import { createSimulation } from '../../../src/simulation.ts';
import { mixedPile, pile, room } from '../../scenes/rooms.js';
import { at, BALL, rectangle, regular, slab } from '../../scenes/shapes.js';
import { faults, figureOf, meanSpeed } from '../../scenes/verdict.js';
import { expectWithin, G } from './support.ts';

const ball = (x, y, more?) => ({ outline: at(x, y, BALL), ...more });
const cube = (x, y, more?) => ({ outline: at(x, y, slab(1, 1)), ...more });

/** Plays a scene, holds it to what every scene must keep, and returns a figure for each body in each frame. */
function play(scene, seconds = 10, { judgedFrom = 0, judgedEvery = 1, calm = Infinity } = {}) {
  const simulation = createSimulation(scene.level, { sleeping: false });
  const frames = [simulation.outlines()];
  for (let tick = 1; tick <= 60 * seconds; tick++) {
    simulation.step();
    frames.push(simulation.outlines());
    if (tick < 60 * judgedFrom || tick % judgedEvery) continue;
    const { escaped, overlap } = faults(scene, frames[tick]);
    if (escaped > 0 || overlap > 0.05) expect.fail(`at tick ${tick}: ${escaped} escaped, overlap ${overlap}`);
  }
  const last = faults(scene, frames.at(-1));
  expect(last.overlap).toBeLessThanOrEqual(0.01);
  expect(last.tangled).toBe(0);
  expect(last.areaError).toBeLessThanOrEqual(0.02);
  expect(meanSpeed(frames.at(-2), frames.at(-1))).toBeLessThanOrEqual(calm);

  const seen = (tick, body = 0) => figureOf(frames.at(tick)[body]);
  const moved = (from, to, body = 0) =>
    [0, 1].map((axis) => seen(to, body).centre[axis] - seen(from, body).centre[axis]);
  const each = (body = 0) => frames.map((_, tick) => seen(tick, body));
  const speeds = () =>
    frames[0].flatMap((_, body) => frames.slice(1).map((_, tick) => 60 * Math.hypot(...moved(tick, tick + 1, body))));
  return { seen, moved, each, topSpeed: () => Math.max(...speeds()) };
}

function onSlope(friction) {
  const tilted = (outline) => at(2, 8, outline, (-20 * Math.PI) / 180);
  return room(24, 12, {
    terrain: [{ outline: tilted(rectangle(0, -0.5, 20, 0)), friction }],
    bodies: [{ outline: tilted(at(1.5, 0.55, slab(2, 1))) }],
  });
}

describe('one body', () => {
  test('flattens on landing, keeps its area, and comes back', () => {
    const { each, seen } = play(room(10, 8, { bodies: [ball(5, 5.5)] }));
    expectWithin(Math.min(...each().map(({ height }) => height)), 0.35, 0.8);
    expectWithin(Math.min(...each().map(({ area }) => area)) / seen(0).area, 0.95, 1.01);
    expectWithin(seen(-1).height, 0.9, 1.01);
  });

  test.each([18, 7, 31])('of %i points does not roll off by itself', (points) => {
    const { moved } = play(room(10, 4, { bodies: [{ outline: at(5, 0.55, regular(0.5, points)) }] }), 60);
    expect(Math.abs(moved(1800, -1)[0])).toBeLessThanOrEqual(0.005);
  });

  test('holds on a rough slope', () => {
    expect(Math.hypot(...play(onSlope(1), 30).moved(300, -1))).toBeLessThanOrEqual(0.01);
  });

  test('slides down a smooth slope as Galileo says', () => {
    const expected = (G * Math.sin((20 * Math.PI) / 180) * 2 ** 2) / 2;
    expect(Math.abs(Math.hypot(...play(onSlope(0), 2).moved(0, -1)) - expected)).toBeLessThan(0.15);
  });

  test.each([0, 0.3])('is not braked by the seams of tiles that overlap by %f m', (lap) => {
    const terrain = Array.from({ length: 40 }, (_, k) => ({ outline: rectangle(k, 0, k + 1 + lap, 1), friction: 0 }));
    const { moved } = play(room(40, 5, { terrain, bodies: [cube(2, 1.55, { velocity: [5, 0] })] }), 5);
    expectWithin((2 * moved(-31, -1)[0]) / 5, 0.98, 1.01);
  });

  test.each([0.5, 0.7, 0.9, 1])('gets e² of its height back from a trampoline with e = %f', (restitution) => {
    for (const body of [ball(5, 5.5), cube(5, 5.5)]) {
      const terrain = [{ outline: rectangle(0, 0, 10, 1), restitution }];
      const heights = play(room(10, 9, { terrain, bodies: [body] }), 2.2)
        .each()
        .map(({ centre }) => centre[1]);
      expect(Math.abs((Math.max(...heights.slice(60)) - 1.5) / 4 - restitution ** 2)).toBeLessThan(0.03);
    }
  });

  test('is not run through by a spike that is narrower than its particles are apart', () => {
    const terrain = [
      {
        outline: [
          [2.9, 0],
          [3.1, 0],
          [3, 1.5],
        ],
      },
    ];
    const { each } = play(room(6, 8, { terrain, bodies: [{ outline: at(3.12, 5, slab(2, 1)) }] }));
    expect(Math.max(...each().map((body) => body.depthOf([3, 1.5])))).toBe(0);
  });

  test('that is small and finely cut lands on a corner without being flung', () => {
    const scene = room(8, 6, {
      terrain: [{ outline: rectangle(0, 0, 4, 1) }],
      bodies: [{ outline: at(4.03, 4, regular(0.15, 40)) }],
    });
    expect(play(scene).topSpeed()).toBeLessThanOrEqual(9);
  });
});

describe('several bodies', () => {
  test('keep their momentum through a glancing blow, and then their spin', () => {
    const bodies = [cube(98, 100, { velocity: [6, 0] }), cube(100, 100.7)];
    const { moved, seen } = play(room(200, 200, { gravity: [0, 0], bodies }), 12);
    expectWithin((10 * (moved(-7, -1, 0)[0] + moved(-7, -1, 1)[0])) / 6, 0.9999, 1.0001);
    const spinAt = (tick) => {
      const [before, after] = [seen(tick), seen(tick + 1)].map(({ points, centre }) =>
        at(-centre[0], -centre[1], points),
      );
      return before.reduce((sum, [x, y], k) => sum + x * after[k][1] - y * after[k][0], 0);
    };
    expectWithin(spinAt(719) / spinAt(119), 0.98, 1.001);
  });

  // Four of jelly make a column that buckles.
  test.each([
    ['gummy', 4],
    ['jelly', 3],
  ])('of %s stand as a tower of %i, corner on corner', (material, height) => {
    const bodies = Array.from({ length: height }, (_, k) => cube(6, 0.55 + 1.1 * k, { material }));
    expectWithin(play(room(12, 8, { bodies })).seen(-1, height - 1).top, height - 0.4, height + 0.3);
  });

  test.each([0.5, 0.08])('of radius %f stay within walls 5 cm thick at up to 200 m/s', (radius) => {
    const bodies = [25, 50, 100, 200].map((speed, k) => ({
      outline: at(2, 2 + 2 * k, regular(radius, 16)),
      velocity: [speed, 0],
    }));
    expect(play(room(10, 10, { wall: 0.05, bodies })).seen(-1, 3).right).toBeLessThan(10);
  });

  test.each([40, 200])('do not pass through each other head on at %i m/s', (speed) => {
    const { seen } = play(
      room(12, 4, { bodies: [ball(3, 2, { velocity: [speed, 0] }), ball(9, 2.1, { velocity: [-speed, 0] })] }),
    );
    // At the higher speed they meet in the first tick, and soon glance off and go round each other.
    const tick = speed > 100 ? 2 : 9;
    expect(seen(tick, 1).centre[0]).toBeGreaterThan(seen(tick, 0).centre[0]);
  });

  test('that start inside each other part without being flung', () => {
    const bodies = Array.from({ length: 10 }, (_, k) => ball(5 + 0.07 * k, 1 + 0.05 * (k % 3)));
    expect(play(room(10, 8, { bodies }), 10, { judgedFrom: 3 }).topSpeed()).toBeLessThanOrEqual(8);
  });

  test('rest in a concave bowl, with every outline wound clockwise', () => {
    const bowl = [
      [1, 4],
      [1.5, 4],
      [3, 1],
      [5, 1],
      [6.5, 4],
      [7, 4],
      [7, 0],
      [1, 0],
    ];
    const bodies = [3.4, 4.6].map((x) => ({ outline: at(x, 6, BALL).reverse() }));
    expectWithin(play(room(8, 8, { terrain: [{ outline: bowl }], bodies })).seen(-1).centre[1], 1.3, 2.2);
  });

  test.each([50, 100])('bear a weight %i times as dense in a shaft', (density) => {
    const { seen } = play(room(2.2, 8, { bodies: [ball(1.1, 0.55), { outline: at(1.1, 4, slab(2, 1)), density }] }));
    expectWithin(seen(-1, 1).centre[1] - seen(-1, 0).centre[1], 0.2, 1.1);
  });

  test.each([
    ['balls', pile(100), 0.02],
    ['mixed shapes', mixedPile(100), 0.03],
  ])('come to rest as a pile of a hundred %s', (_, scene, calm) => {
    expect(play(scene, 10, { judgedEvery: 3, calm }).seen(-1, 99).top).toBeLessThan(9);
  });
});
