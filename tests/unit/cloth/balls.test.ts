import { describe, expect, test } from 'vitest';
import { SKIN } from '../../../src/cloth/settings.ts';
import { CAKE, PRESETS, settingsOf } from '../../../src/cloth/studio/presets.ts';
import { TEXTILES } from '../../../src/cloth/textiles.ts';
import { distanceToCloth, hanging, level, mean, point, preset, run, simulate, worstStrain } from './helpers.ts';

/** Balls of radius 0.3, with the sheet out of their way. */
const alone = (centres, more = {}) =>
  simulate(
    level(50, { pins: () => [0, 1, 2, 3], balls: centres.map((centre) => ({ centre, radius: 0.3 })), ...more }),
    { resolution: 2, substeps: 20 },
  );

const REST = 0.3 + 2 * SKIN;

/** The top of each of the first ball's bounces. */
function peaksOf(cloth, seconds) {
  const heights = [];
  run(cloth, seconds, () => heights.push(cloth.balls[0].centre[1]));
  return heights.filter((height, i) => height > heights[i - 1] && height >= heights[i + 1]);
}

test('a ball bounces to e² of its height, and comes to rest', () => {
  const cloth = alone([[0, REST + 2, 0]]);
  expect(peaksOf(cloth, 4)[0] - REST).toBeCloseTo(0.36 * 2, 1);
  expect([...cloth.balls[0].centre, ...cloth.balls[0].velocity]).toEqual(
    [0, REST, 0, 0, 0, 0].map((value) => expect.closeTo(value, 4)),
  );
});

test('a sliding ball comes to roll', () => {
  const cloth = alone([[0, REST, 0]]);
  const [{ velocity, spin }] = cloth.balls;
  velocity[0] = 2;
  run(cloth, 0.4);
  expect(velocity[0]).toBeGreaterThan(0.4);
  expect(spin[2]).toBeCloseTo(-velocity[0], 2);
});

test('two balls that meet keep their momentum, and part at e times the speed', () => {
  const cloth = alone([
    [0, 9, 0],
    [1, 9, 0],
  ]);
  cloth.balls[0].velocity[0] = 5;
  expect(run(cloth, 0.3).balls.map(({ velocity }) => velocity[0])).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(4, 2),
  ]);
});

test('a ball bounces off a cane', () => {
  const cloth = alone([[0, 9, 0]], { rods: [{ from: [1, 0, 0], to: [1, 20, 0], radius: 0.04 }] });
  cloth.balls[0].velocity[0] = 15;
  expect(run(cloth, 0.2).balls[0].velocity[0]).toBeCloseTo(-9, 1);
});

test('a ball that falls off the cake is dropped in again', () => {
  const cloth = alone([[1, REST, 0]], { ground: PRESETS.heap.scene.ground });
  const [{ centre, velocity }] = cloth.balls;
  velocity[0] = 6;
  run(cloth, 1);
  expect(centre[0]).toBeGreaterThan(CAKE.radius);
  run(cloth, 5);
  expect([...centre]).toEqual([1, REST, 0].map((value) => expect.closeTo(value, 2)));
});

test('a ball hands its momentum to a loose sheet, and none is lost', () => {
  const scene = hanging({ pins: () => [], ground: [], balls: [{ centre: [0, 4, -0.5], radius: 0.3 }] });
  const cloth = simulate(scene, { resolution: 15 });
  const { particles, balls } = cloth;
  const mass = 1 / particles.balls.inverseMasses[0];
  balls[0].velocity[2] = 4;
  run(cloth, 0.5);
  expect(balls[0].velocity[2]).toBeLessThan(3);
  expect(mass * balls[0].velocity[2] + particles.mass * particles.count * mean(particles.velocities)[2]).toBeCloseTo(
    4 * mass,
    2,
  );
});

test.each(Object.keys(TEXTILES))('a hammock of %s catches the ball, and lets it fall when it is cut', (fabric) => {
  const cloth = run(preset('hammock', { ...settingsOf(fabric), resolution: 20 }), 3);
  const [ball] = cloth.balls;
  expect(ball.centre[1]).toBeGreaterThan(REST + 0.1);
  expect(distanceToCloth(cloth, ball.centre)).toBeCloseTo(ball.radius + SKIN / 2, 1);
  for (const pin of cloth.particles.pins) cloth.setPinned(pin, false);
  expect(run(cloth, 1.5).balls[0].centre[1]).toBeLessThan(REST + 0.1);
});

test('a taut sheet holds back a ball that is dragged into it', () => {
  const cloth = run(preset('hammock'), 1);
  cloth.balls[0].dragTo([0, 0, 0]);
  expect(run(cloth, 1).balls[0].centre[1]).toBeGreaterThan(0.5);
});

test('the trampoline gives back over a third of the drop, again and again', () => {
  const level = 0.75 + PRESETS.trampoline.scene.balls[0].radius;
  const [first, second] = peaksOf(preset('trampoline'), 2.5);
  expect(first - level).toBeGreaterThan((2.3 - level) / 3);
  expect(second - level).toBeGreaterThan((first - level) / 3);
});

test.each([
  ['silk', 1, false],
  ['silk', 7, true],
  ['leather', 7, false],
])('at a target of %s, a ball at %i m/s goes through: %s', (fabric, speed, goesThrough) => {
  const cloth = preset('target', settingsOf(fabric));
  const [ball] = cloth.balls;
  ball.dropFrom([-0.1, 1.1, 0]);
  ball.velocity[0] = speed;
  run(cloth, 0.5);
  expect(ball.centre[0] > 1).toBe(goesThrough);
  expect(cloth.fabric.tornCount > 0).toBe(goesThrough);
});

describe('the fabrics', () => {
  test('droop over an edge in the order silk, cotton, denim, leather', () => {
    const shelf = level(3, {
      width: 0.5,
      length: 0.5,
      place: (u, v) => [u / 2, 3, v / 2],
      pins: (n) => [...Array(6 * n).keys()],
    });
    const reaches = ['silk', 'cotton', 'denim', 'leather'].map((fabric) => {
      const cloth = simulate(shelf, { ...settingsOf(fabric), resolution: 11, damping: 'drag' });
      return 3 - point(run(cloth, 4).particles.positions, 115)[1];
    });
    expect(reaches).toEqual(reaches.toSorted((a, b) => b - a));
    expect(reaches[0]).toBeGreaterThan(1.5 * reaches[3]);
  });

  test('stretch only if they are rubber', () => {
    for (const fabric of Object.keys(TEXTILES)) {
      const cloth = run(simulate(hanging(), { ...settingsOf(fabric), resolution: 8, damping: 'drag' }), 2);
      expect(worstStrain(cloth) > 0.03, fabric).toBe(fabric === 'rubber');
    }
  });
});
