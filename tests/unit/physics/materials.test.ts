import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/math/index.ts';
import { dampShapes } from '../../../src/physics/bodies/damping.ts';
import { measureIsland } from '../../../src/physics/bodies/measure.ts';
import { MATERIALS, removeBody, setTraits } from '../../../src/physics/index.ts';
import { room } from '../../scenes/rooms.js';
import { at, BALL, rectangle, slab, STAR } from '../../scenes/shapes.js';
import { expectWithin, figure, FLOOR, G, motionOf, periodOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

/** Drops a ball from 4 m, and returns its figure in each tick. */
function drop(material) {
  const { world, bodyIds } = worldOf({ terrain: [FLOOR], bodies: [{ outline: at(0, 4.5, BALL), material }] });
  return run(world, 6, () => figure(world, bodyIds[0]));
}

const flattest = (frames) => Math.min(...frames.map(({ height }) => height));
const rebound = (frames) => (Math.max(...frames.slice(65).map(({ centre }) => centre[1])) - 0.5) / 4;

/** A ball under a weight in a shaft: its figure while pressed, and after the weight has gone. */
function press(material) {
  const bodies = [
    { outline: at(1.1, 0.52, BALL), material },
    { outline: at(1.1, 1.6, slab(2, 1)), density: 4, material: 'biscuit', friction: 0 },
  ];
  const { world, bodyIds } = worldOf(room(2.1, 8, { bodies }).level);
  run(world, 3);
  const pressed = figure(world, bodyIds[0]);
  removeBody(world, bodyIds[1]);
  run(world, 5);
  return { pressed, freed: figure(world, bodyIds[0]), area: figure(worldOf({ bodies }).world, 1).area };
}

describe('materials', () => {
  test('gummy wobbles at its stiffness over its size', () => {
    const { world, bodyIds } = worldOf({
      ...WEIGHTLESS,
      bodies: [{ outline: slab(2, 2), material: 'gummy', damping: 0 }],
    });
    setTraits(world, bodyIds[0], { skinStiffness: 0 });
    const { x, y, vx, vy, count } = world.particles;
    for (let i = 0; i < count; i++) [vx[i], vy[i]] = [-0.3 * x[i], 0.3 * y[i]];
    const period = periodOf(run(world, 2, () => figure(world, bodyIds[0]).height - 2));
    expect(period / ((2 * Math.PI * 2) / MATERIALS.gummy.stiffness)).toBeCloseTo(1, 1.5);
  });

  test('jelly keeps its area under a weight, and springs back', () => {
    const { pressed, freed, area } = press('jelly');
    expect(pressed.height).toBeLessThan(0.9);
    expectWithin(pressed.area / area, 0.99, 1.01);
    expect(freed.height).toBeGreaterThan(0.94);
  });

  test('foam gives up area under a weight, and gets it back', () => {
    const { pressed, freed, area } = press('foam');
    expect(pressed.area / area).toBeLessThan(0.92);
    expect(freed.area / area).toBeCloseTo(1, 1.5);
  });

  test('dough keeps a dent, and its area', () => {
    const { pressed, freed, area } = press('dough');
    expect(freed.height).toBeLessThan(0.85);
    expect(freed.height - pressed.height).toBeLessThan(0.1);
    expect(freed.area / area).toBeCloseTo(1, 2);
  });

  test('biscuit lands as a rigid body does', () => {
    const frames = drop('biscuit');
    expect(flattest(frames)).toBeGreaterThan(0.96);
    expect(rebound(frames)).toBeLessThan(0.02);
  });

  test('rubber gets e² of its height back', () => {
    expect(rebound(drop('rubber'))).toBeCloseTo(MATERIALS.rubber.restitution ** 2, 1.3);
  });

  test('slime splats and stays down', () => {
    const frames = drop('slime');
    expect(flattest(frames)).toBeLessThan(flattest(drop('jelly')));
    expect(rebound(frames)).toBeLessThan(0.01);
  });

  test('a balloon rises at the speed where its drag meets its lift', () => {
    const { world, bodyIds } = worldOf({ bodies: [{ outline: BALL, material: 'balloon' }] });
    run(world, 4);
    const { weight, drag } = MATERIALS.balloon;
    expect(motionOf(world, bodyIds[0]).vy / ((-weight * G) / drag)).toBeCloseTo(1, 2);
  });

  test('inflation scales the area and keeps the mass', () => {
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: slab(1, 1) }] });
    setTraits(world, bodyIds[0], { inflation: 3 });
    run(world, 6);
    expect(figure(world, bodyIds[0]).area / 3).toBeCloseTo(1, 3);
    expect(totals(world).mass).toBeCloseTo(1, 12);
  });
});

describe('surfaces', () => {
  const slide = (ground, velocity) => {
    const { world, bodyIds } = worldOf({
      terrain: [{ ...FLOOR, ...ground }],
      bodies: [{ outline: at(0, 0.27, slab(2, 0.5)), velocity }],
    });
    run(world, 4);
    return motionOf(world, bodyIds[0]);
  };

  test.each([0.125, 0.5])('a slab slides v² / 2 μ g, with μ the geometric mean of 0.5 and %f', (friction) => {
    expect(slide({ friction }, [6, 0]).x / (36 / (2 * Math.sqrt(0.5 * friction) * G))).toBeCloseTo(1, 1.3);
  });

  test('ice barely slows it', () => {
    expectWithin(slide({ surface: 'icy' }, [6, 0]).vx, 4.5, 6);
  });

  test.each([2, -3])('a conveyor brings it to its own speed of %i m/s', (conveyor) => {
    expect(slide({ surface: 'conveyor', conveyor }, [0, 0]).vx).toBeCloseTo(conveyor, 2);
  });

  test.each([
    [1, true],
    [20, false],
  ])('a sticky ceiling holds a slab of density %i: %s', (density, holds) => {
    const terrain = [{ outline: rectangle(-5, 0, 5, 1), surface: 'sticky' }];
    const { world, bodyIds } = worldOf({ terrain, bodies: [{ outline: at(0, -0.27, slab(2, 0.5)), density }] });
    run(world, 2);
    expect(motionOf(world, bodyIds[0]).y > -0.4).toBe(holds);
  });
});

describe('damping', () => {
  const shaken = (keys, material = 'jelly') => {
    const { world, bodyIds } = worldOf({
      ...WEIGHTLESS,
      bodies: [{ outline: slab(2, 1), material, velocity: [3, 1], spin: 4 }],
      ...keys,
    });
    const { x, vx, count } = world.particles;
    for (let i = 0; i < count; i++) vx[i] += 2 * x[i];
    const before = totals(world);
    run(world, 5);
    return { before, after: totals(world), jiggle: world.bodies.deformationSpeed[0], ...motionOf(world, bodyIds[0]) };
  };

  test('shape damping keeps both momenta exactly', () => {
    const { world } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: at(3, 2, STAR), damping: 5 }] });
    run(world, 1 / 60);
    const random = seededRandom(3);
    for (const column of [world.particles.vx, world.particles.vy]) column.forEach((_, i) => (column[i] = 4 * random()));
    const before = totals(world);
    measureIsland(world);
    dampShapes(world, 1);
    const after = totals(world);
    for (const key of ['px', 'py', 'angular']) expect(after[key]).toBeCloseTo(before[key], 12);
    expect(after.energy).toBeLessThan(before.energy - 0.1);
  });

  // What a mesh's pull costs is reckoned from its spin alone, which leaves a little over while it wobbles hard.
  test.each([
    ['gummy', 4],
    ['jelly', 2],
  ])('a wobble of %s dies away, and a free spin does not', (material, digits) => {
    const { before, after, jiggle } = shaken({}, material);
    expect(after.angular / before.angular).toBeCloseTo(1, digits);
    // Velocities are chords of the particles' circles, and so lean outward by ω² r h / 2, which is about 0.035 m/s here.
    expect(jiggle).toBeLessThan(0.05);
  });

  test('air drag slows everything by e^(−k t)', () => {
    const { before, after } = shaken({ airDrag: 0.4 });
    expect(after.px / before.px).toBeCloseTo(Math.exp(-2), 2);
  });
});
