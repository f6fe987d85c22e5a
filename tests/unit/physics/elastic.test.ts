// Jelly as a solid: it bends, sways, bulges and rings, by the amounts that elasticity gives, and then it rests.
import { describe, expect, test } from 'vitest';
import { centroid, perimeter } from '../../../src/math/index.ts';
import { changeSettings, MATERIAL_NAMES, MATERIALS, outlineOf } from '../../../src/physics/index.ts';
import { SHEAR_WAVE } from '../../../src/physics/tuning.ts';
import { at, BALL, beaded, HOOK, rectangle, regular, slab, STAR } from '../../scenes/shapes.js';
import { faults, figureOf, meanSpeed } from '../../scenes/verdict.js';
import { room } from '../../scenes/rooms.js';
import {
  expectWithin,
  figure,
  FLOOR,
  frameOf,
  motionOf,
  notchOf,
  periodOf,
  run,
  swingsOf,
  WEIGHTLESS,
  worldOf,
} from './support.ts';

/** Plays a scene for ten seconds, expects it to end sound and calm, and returns the first body in each frame. */
function play(scene, calm) {
  const { world, bodyIds } = worldOf(scene.level, { sleeping: false });
  const frames = run(world, 10, () => frameOf(world, bodyIds));
  expect(faults(scene, frames.at(-1))).toEqual({ overlap: 0, escaped: 0, tangled: 0, areaError: expect.closeTo(0, 2) });
  expect(meanSpeed(frames.at(-2), frames.at(-1))).toBeLessThanOrEqual(calm);
  return frames.map(([first]) => figureOf(first));
}

/** Where those points of an outline that passed a test at rest are now, on average. */
function meanOf(rest, isAmong, points) {
  return figureOf(points.filter((_, k) => isAmong(...rest[k])).flat()).centre;
}

/** How far the middle of a stick lies from the line between its ends. */
function bowOf(rest, { points }) {
  const { left, right } = figureOf(rest.flat());
  const [a, middle, b] = [left, (left + right) / 2, right].map((at) =>
    meanOf(rest, (x) => Math.abs(x - at) < 0.01, points),
  );
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return Math.abs(dx * (middle[1] - a[1]) - dy * (middle[0] - a[0])) / Math.hypot(dx, dy);
}

const PEG = { outline: at(6, 2.5, regular(0.4, 24)), friction: 1 };

describe('jelly', () => {
  test.each([
    [5, 0.4],
    [3, 0.25],
    [4.5, 0.6],
  ])('%f m long and %f m thick drapes over a peg', (length, thickness) => {
    const outline = at(6, 2.95 + thickness / 2, slab(length, thickness));
    const frames = play(room(12, 6, { terrain: [PEG], bodies: [{ outline }] }), 0.05);
    expectWithin(bowOf(outline, frames.at(-1)) / length, 0.14, 0.44);
  });

  test.each([
    [2, 2.5],
    [1.25, 1.5],
    [3, 3],
  ])('%f m wide and %f m tall, stuck to the floor, sways from a shove', (width, height) => {
    const outline = at(6, 0.02 + height / 2, slab(width, height));
    const pins = outline.filter(([, y]) => y < 0.03);
    const frames = play(room(12, 6, { bodies: [{ outline, pins, velocity: [2.5, 0] }] }), 0.01);
    const tops = frames.map(({ points }) => meanOf(outline, (_, y) => y > height, points)[0]);
    expectWithin(
      swingsOf(
        tops.map((x) => x - tops.at(-1)),
        0.04,
      ),
      4,
      14,
    );
    expect(Math.max(...frames.map(notchOf))).toBeLessThan(20);
  });

  test.each([1.5, 3, 4])('as a cube of %f m bulges when it lands, with no notch', (size) => {
    const frames = play(room(12, 8, { bodies: [{ outline: at(6, 2.5 + size / 2, slab(size, size)) }] }), 0.01);
    expectWithin(Math.min(...frames.map(({ height }) => height)) / size, 0.55, 0.88);
    expect(Math.max(...frames.map(notchOf))).toBeLessThan(25);
  });

  test.each([
    [0.5, 16],
    [0.8, 24],
    [1.2, 34],
  ])('as a ball of radius %f rings as it leaves a wall', (radius, points) => {
    const bodies = [{ outline: at(radius + 1, 5, regular(radius, points)), velocity: [-7, 0] }];
    const frames = play(room(80, 10, { ...WEIGHTLESS, bodies }), Infinity);
    const oblongs = frames.map(({ left, right, height }) => (right - left) / height - 1);
    expectWithin(swingsOf(oblongs, 0.05), 5, 16);
    expect(Math.max(...oblongs.slice(240).map(Math.abs))).toBeLessThan(0.02);
  });

  test('as a plank bends all along under a load', () => {
    const outline = at(6, 2.42, slab(5, 0.8));
    const terrain = [rectangle(3, 0, 4.5, 2), rectangle(7.5, 0, 9, 2)].map((outline) => ({ outline, friction: 1 }));
    const frames = play(room(12, 8, { terrain, bodies: [{ outline }, { outline: at(6, 3.6, BALL) }] }), 0.02);
    expectWithin(bowOf(outline, frames.at(-1)), 0.12, 1);
  });
});

describe('known answers', () => {
  // With E = 4 K μ / (K + μ) and K = 3 μ. Flat triangles are too stiff in bending, and less so as there are more across.
  test('a cantilever’s tip sags nearer to 3 ρ g L⁴ / (2 E t²) as its mesh is refined', () => {
    const [length, thickness, gravity, stiffness] = [8, 1.5, 0.02, 40];
    const expected = (3 * gravity * length ** 4) / (2 * 3 * (SHEAR_WAVE * stiffness) ** 2 * thickness ** 2);
    const shares = [1.5, 0.5, 0.25, 0.125].map((spacing) => {
      const outline = beaded(rectangle(0, 0, length, thickness), spacing);
      const pins = outline.filter(([x]) => x === 0);
      const { world, bodyIds } = worldOf(
        { gravity: [0, -gravity], airDrag: 1, bodies: [{ outline, pins, stiffness, damping: 0 }] },
        { sleeping: false },
      );
      run(world, 20);
      return (thickness / 2 - meanOf(outline, (x) => x === length, outlineOf(world, bodyIds[0]))[1]) / expected;
    });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expectWithin(shares[2], 0.7, 1);
    // The finest is past Courant's condition, and so is a little soft.
    expectWithin(shares[3], 0.85, 1.15);
  });

  test.each([
    [1, 20],
    [2, 40],
  ])('a wide slab %f m high, of stiffness %i, shears at the frequency c / 4 H', (height, stiffness) => {
    const outline = beaded(rectangle(-15 * height, 0, 15 * height, height), height / 6);
    const pins = outline.filter(([, y]) => y === 0);
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline, pins, stiffness, damping: 0 }] });
    const { y, vx, count } = world.particles;
    for (let i = 0; i < count; i++) vx[i] = 0.2 * Math.sin((Math.PI * y[i]) / (2 * height));
    const isTopMiddle = (x, y) => y === height && Math.abs(x) < 0.6 * height;
    const start = meanOf(outline, isTopMiddle, outline)[0];
    const period = periodOf(
      run(world, 2.2, () => meanOf(outline, isTopMiddle, outlineOf(world, bodyIds[0]))[0] - start),
    );
    expectWithin(period / ((4 * height) / (SHEAR_WAVE * stiffness)), 0.95, 1.05);
  });

  const LOPSIDED = [[-1.3, 0.02], ...[0, 1, 2, 3, 4, 5].map((k) => [0.7, 0.02 + 0.08 * k]), [-1.3, 0.42]];

  test.each(MATERIAL_NAMES)(
    'a body of %s has its centre of mass at its centroid, however its points are spaced',
    (material) => {
      for (const outline of [LOPSIDED, HOOK]) {
        const { world, bodyIds } = worldOf({ bodies: [{ outline, material }] });
        const { x, y } = motionOf(world, bodyIds[0]);
        expect([x, y]).toEqual(centroid([outline]).map((each) => expect.closeTo(each, 8)));
      }
    },
  );

  test('so a plank with more points at its overhanging end stays on a ledge', () => {
    const { world, bodyIds } = worldOf({
      terrain: [{ outline: rectangle(-9, -1, 0, 0) }],
      bodies: [{ outline: LOPSIDED, material: 'biscuit' }],
    });
    run(world, 3);
    expect(motionOf(world, bodyIds[0]).y).toBeCloseTo(0.22, 2);
  });
});

describe('other materials', () => {
  test.each([
    ['dough', true],
    ['jelly', false],
  ])('a stick of %s that has hung over a peg stays bent without its weight: %s', (material, stays) => {
    const outline = at(6, 3.15, slab(4, 0.4));
    const { world, bodyIds } = worldOf({ terrain: [PEG], bodies: [{ outline, material }] });
    run(world, 3);
    const hanging = bowOf(outline, figure(world, bodyIds[0]));
    changeSettings(world, { ...WEIGHTLESS, airDrag: 2 });
    run(world, 6);
    expect(hanging).toBeGreaterThan(0.5);
    expectWithin(bowOf(outline, figure(world, bodyIds[0])) / hanging, ...(stays ? [0.6, 1] : [0, 0.1]));
  });

  test.each([{ material: 'gummy' }, { bends: false }])('a stick with %o stays straight on a peg', (keys) => {
    const outline = at(6, 3.15, slab(5, 0.4));
    const { world, bodyIds } = worldOf({ terrain: [PEG], bodies: [{ outline, ...keys }] });
    run(world, 2);
    expect(bowOf(outline, figure(world, bodyIds[0]))).toBeLessThan(0.3);
  });

  test.each([[slab(1, 1)], [STAR]])('inflation rounds a shape out', (outline) => {
    // How much longer the outline is than that of a disc of the same area.
    const [flat, half, full] = [1, 2, 6].map((inflation) => {
      const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline, inflation }] });
      run(world, 4);
      const { points, area } = figure(world, bodyIds[0]);
      return perimeter(points) / Math.sqrt(4 * Math.PI * area) - 1;
    });
    expect(half).toBeLessThan(0.6 * flat);
    expect(full).toBeLessThan(0.3 * flat);
  });

  test('syrup makes a puddle that is 2 √(tension / g) deep', () => {
    const { world, bodyIds } = worldOf({
      terrain: [FLOOR],
      bodies: [{ outline: at(0, 0.55, regular(0.5, 48)), material: 'syrup' }],
    });
    run(world, 8);
    expectWithin(figure(world, bodyIds[0]).height / (2 * Math.sqrt(MATERIALS.syrup.tension / 9.81)), 0.9, 1.2);
  });

  test.each([
    { stiffness: 1 },
    { stiffness: 1, damping: 0.1 },
    { stiffness: 2000 },
    { damping: 1000 },
    { density: 0.05 },
    { density: 20 },
    { inflation: 0.25 },
    { inflation: 6 },
    { friction: 2 },
    { stickiness: 4 },
    ...['slime', 'rubber', 'dough', 'foam'].map((material) => ({ material })),
  ])('a cube with %o gets no jagged corner from a fall', (keys) => {
    for (const size of [1, 2.5]) {
      const { world, bodyIds } = worldOf({
        terrain: [FLOOR],
        bodies: [{ outline: at(0, 2 + size / 2, slab(size, size)), ...keys }],
      });
      const notches = run(world, 6, () => notchOf(figure(world, bodyIds[0])));
      expect(Math.max(...notches)).toBeLessThan(45);
      expect(notches.at(-1)).toBeLessThan(20);
    }
  });
});

test('soft ground stays calm where a corner of the terrain presses beside a root, whatever its width', () => {
  const terrain = [{ outline: rectangle(-9, -5, -2.5, 0) }, { outline: rectangle(2.5, -5, 9, 0) }];
  for (let width = 5.5; width < 6.3; width += 0.05) {
    const skin = {
      outline: { box: [0, -0.17], width, height: 0.35 },
      rooted: true,
      density: 0.3,
      stiffness: 100,
      damping: 1,
    };
    const { world } = worldOf({
      terrain,
      bodies: [skin, { outline: { circle: [0, 1], radius: 0.5 }, material: 'gummy', density: 2 }],
    });
    const { x, y, lastX, lastY, count } = world.particles;
    const leaps = run(world, 1.5, () =>
      Math.max(...x.slice(0, count).map((_, i) => Math.hypot(x[i] - lastX[i], y[i] - lastY[i]))),
    );
    // Three times as far as the ball falls in a tick.
    expect(Math.max(...leaps)).toBeLessThan(0.3);
  }
});
