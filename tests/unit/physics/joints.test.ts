import { describe, expect, test } from 'vitest';
import {
  addBody,
  drive,
  grab,
  jointEnds,
  moveGrab,
  outlineOf,
  releaseGrab,
  removeBody,
  SKIN,
  slice,
} from '../../../src/physics/index.ts';
import { room } from '../../scenes/rooms.js';
import { at, BALL, rectangle, regular, slab } from '../../scenes/shapes.js';
import { expectWithin, figure, FLOOR, G, motionOf, periodOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';

const bob = (x, y, more?) => ({ id: 'bob', outline: at(x, y, slab(1, 1)), material: 'gummy', ...more });

describe('joints', () => {
  test.each([
    ['few', []],
    // A heavy neighbour makes the island take many more substeps.
    ['many', [{ outline: at(2, 1.15, slab(1, 1)), material: 'gummy', density: 100 }]],
  ])('a mass of 1 on a compliance of 0.001 has a period of 0.199 s, with %s substeps', (_, others) => {
    const joints = [{ kind: 'spring', body: 'bob', at: [2.05, 0], to: [0, 0], length: 2, stiffness: 1000 }];
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [bob(2.05, 0), ...others], joints });
    const period = periodOf(run(world, 1, () => motionOf(world, bodyIds[0]).x - 2));
    expect(period / (2 * Math.PI * Math.sqrt(0.001))).toBeCloseTo(1, 1.7);
  });

  test.each(['rod', 'rope'])('a small pendulum on a %s has a period of 2π √(l / g)', (kind) => {
    const [x, y] = [3 * Math.sin(0.1), -3 * Math.cos(0.1)];
    const joints = [{ kind, body: 'bob', at: [x, y], to: [0, 0] }];
    const { world, bodyIds } = worldOf({ bodies: [bob(x, y, { density: 8 })], joints });
    const period = periodOf(run(world, 15, () => motionOf(world, bodyIds[0]).x));
    expect(period / (2 * Math.PI * Math.sqrt(3 / G))).toBeCloseTo(1, 1.7);
  });

  test('a spring stretches by m g / k', () => {
    const joints = [{ kind: 'spring', body: 'bob', at: [0, -1], to: [0, 0], stiffness: 20 }];
    const { world, bodyIds } = worldOf({ airDrag: 3, bodies: [bob(0, -1)], joints });
    run(world, 8);
    expect(motionOf(world, bodyIds[0]).y).toBeCloseTo(-1 - G / 20, 2);
  });

  test('a plank on a hinge at its end swings as a compound pendulum, and the hinge holds', () => {
    const plank = at(0, 0, at(0, -1, slab(0.25, 2)), 0.1);
    const joints = [{ kind: 'hinge', body: 'plank', at: [0, 0] }];
    const { world, bodyIds } = worldOf({ bodies: [{ id: 'plank', outline: plank, material: 'biscuit' }], joints });
    // Per unit of mass, about the middle of one end.
    const inertia = 2 ** 2 / 3 + 0.25 ** 2 / 12;
    const period = periodOf(run(world, 10, () => motionOf(world, bodyIds[0]).x));
    expect(period / (2 * Math.PI * Math.sqrt(inertia / G))).toBeCloseTo(1, 1.7);
    expect(Math.hypot(...jointEnds(world, 0)[0])).toBeLessThan(0.005);
  });

  test('a motor gathers speed at torque / inertia, up to its own', () => {
    const joints = [{ kind: 'motor', body: 'wheel', at: [0, 0], speed: -6, torque: 0.5 }];
    const { world, bodyIds } = worldOf({ bodies: [{ id: 'wheel', outline: BALL, material: 'gummy' }], joints });
    run(world, 1);
    const { spin, mass } = motionOf(world, bodyIds[0]);
    expect(spin / (-0.5 / (mass * 0.25))).toBeCloseTo(1, 1.5);
    run(world, 3);
    expect(motionOf(world, bodyIds[0]).spin).toBeCloseTo(-6, 1.5);
  });

  test('a car drives at its wheels’ speed', () => {
    const wheels = [-1, 1].map((x) => ({ id: `wheel${x}`, outline: at(x, 0.55, BALL), friction: 2 }));
    const joints = [-1, 1].map((x) => ({ kind: 'motor', body: `wheel${x}`, other: 'car', at: [x, 0.55], speed: -6 }));
    const { world, bodyIds } = worldOf({
      terrain: [FLOOR],
      bodies: [{ id: 'car', outline: at(0, 0.7, slab(2.5, 0.5)) }, ...wheels],
      joints,
    });
    run(world, 4);
    // A wheel rolls on its radius and the skin.
    expectWithin(motionOf(world, bodyIds[0]).vx / (6 * (0.5 + SKIN)), 0.9, 1.01);
  });

  test('a joint goes with its body, and the others stay with theirs', () => {
    const bodies = [0, 3].map((x) => bob(x, -1, { id: `at${x}` }));
    const { world, bodyIds } = worldOf({
      bodies,
      joints: [0, 3].map((x) => ({ kind: 'rod', body: `at${x}`, at: [x, -1], to: [x, 0] })),
    });
    removeBody(world, bodyIds[0]);
    run(world, 1);
    expect(world.joints.count).toBe(1);
    expect(motionOf(world, bodyIds[1]).y).toBeCloseTo(-1, 2);
  });

  test('a pinned particle stays put, and the body hangs under it', () => {
    const { world, bodyIds } = worldOf({ airDrag: 2, bodies: [{ outline: BALL, pins: [[0.5, 0]] }] });
    run(world, 8);
    expect(outlineOf(world, bodyIds[0])[0]).toEqual([0.5, 0]);
    expect(motionOf(world, bodyIds[0]).x).toBeCloseTo(0.5, 1.5);
  });
});

describe('ropes', () => {
  test('a hanging rope is a catenary', () => {
    const [a, halfSpan] = [1.5, 2];
    const length = 2 * a * Math.sinh(halfSpan / a);
    const { world, jointIds } = worldOf({
      airDrag: 2,
      joints: [{ kind: 'rope', at: [-halfSpan, 0], to: [halfSpan, 0], length }],
    });
    run(world, 8);
    for (const [x, y] of outlineOf(world, jointIds[0])) {
      expect(Math.abs(y - a * (Math.cosh(x / a) - Math.cosh(halfSpan / a))) / Math.cosh(x / a)).toBeLessThan(0.03);
    }
  });

  test('a rope bridge bears a ball', () => {
    const joints = [{ kind: 'rope', at: [-2, 0], to: [2, 0], length: 4.4 }];
    const { world, bodyIds } = worldOf({ bodies: [{ outline: at(0.1, 1, BALL) }], joints });
    run(world, 8);
    expectWithin(motionOf(world, bodyIds[0]).y, -0.6, -0.2);
  });

  test('a cut rope drops what it held, and its other half stays tied', () => {
    const { world, bodyIds } = worldOf({
      bodies: [bob(0, -3)],
      joints: [{ kind: 'rope', body: 'bob', at: [0, -2.5], to: [0, 0] }],
    });
    const [{ pieces }] = slice(world, [-1, -1], [1, -1]);
    run(world, 1);
    expect(motionOf(world, bodyIds[0]).vy).toBeCloseTo(-G, 0);
    expect(pieces.map((id) => figure(world, id).top > -0.01)).toEqual([false, true]);
  });
});

describe('grabs', () => {
  test('a held body follows the hand, and flies on when let go', () => {
    const { world, bodyIds } = worldOf({ ...WEIGHTLESS, bodies: [{ outline: BALL, material: 'gummy' }] });
    const hand = grab(world, bodyIds[0], [0, 0]);
    run(world, 1, (tick) => moveGrab(world, hand, [(10 * tick) / 60, 0]));
    releaseGrab(world, hand);
    run(world, 1);
    expect(motionOf(world, bodyIds[0]).vx).toBeCloseTo(10, 1);
  });

  test.each([
    ['a ball', BALL, {}],
    ['a crumb', regular(0.06, 6), {}],
    ['a plank', rectangle(-0.8, -0.04, 0.8, 0.04), {}],
    ['slime', BALL, { material: 'slime' }],
    ['a heavy biscuit', slab(1, 1), { material: 'biscuit', density: 100 }],
  ])('%s never passes through a thin wall, however hard it is pulled', (_, outline, more) => {
    const { world, bodyIds } = worldOf(
      room(4, 4, { wall: 0.05, bodies: [{ outline: at(2, 2, outline), ...more }] }).level,
    );
    const hand = grab(world, bodyIds[0], at(2, 2, outline)[0]);
    const outside = run(world, 6, (tick) => {
      moveGrab(world, hand, at(2, 2, [[10_000, 0]], 2.4 * Math.floor(tick / 40))[0]);
      const { left, bottom, right, top } = figure(world, bodyIds[0]);
      return Math.max(-left, -bottom, right - 4, top - 4);
    });
    expect(Math.max(...outside)).toBeLessThan(0);
  });
});

describe('driven bodies', () => {
  test('one keeps its course under a load, and carries that along', () => {
    const { world, bodyIds } = worldOf({ bodies: [{ outline: at(0, 0.77, slab(1, 1)), density: 20 }] });
    const platform = addBody(world, { outline: slab(6, 0.5), driven: true });
    drive(world, platform, 1, 0.5);
    run(world, 4);
    expect([motionOf(world, platform).x, motionOf(world, platform).y]).toEqual([
      expect.closeTo(4, 9),
      expect.closeTo(2, 9),
    ]);
    expect(motionOf(world, bodyIds[0]).vx).toBeCloseTo(1, 1.5);
  });

  test('one turns at its spin and stays rigid', () => {
    const { world } = worldOf({});
    const wheel = addBody(world, { outline: slab(2, 1), driven: true });
    drive(world, wheel, 0, 0, 2);
    run(world, 3);
    expect(outlineOf(world, wheel)[0]).toEqual(at(0, 0, slab(2, 1), 6)[0].map((each) => expect.closeTo(each, 5)));
    expect(totals(world).px).toBeCloseTo(0, 9);
  });
});
