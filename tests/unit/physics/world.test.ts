import { describe, expect, test } from 'vitest';
import * as physics from '../../../src/physics/index.ts';
import { createSimulation } from '../../../src/simulation.ts';
import { pile, room } from '../../scenes/rooms.js';
import { at, BALL, rectangle, slab, STAR } from '../../scenes/shapes.js';
import { faults } from '../../scenes/verdict.js';
import { FLOOR, frameOf, G, motionOf, run, worldOf } from './support.ts';

const { addBody, changeSettings, RANGES, removeBody, setTerrain, TERRAIN } = physics;

describe('sleep', () => {
  /** A stack of two and a box by itself, all asleep. */
  function sleepers() {
    const { world, bodyIds } = worldOf({
      terrain: [FLOOR],
      bodies: [
        [0, 0.52],
        [0, 1.54],
        [5, 0.52],
      ].map(([x, y]) => ({ outline: at(x, y, slab(1, 1)) })),
    });
    run(world, 3);
    const asleep = () => [...world.bodies.asleep.subarray(0, world.bodies.count)];
    expect(asleep()).toEqual([1, 1, 1]);
    return { world, bodyIds, asleep };
  }

  test('a touch wakes the island that it touches, and no other', () => {
    const { world, asleep } = sleepers();
    addBody(world, { outline: at(0, 3, BALL) });
    run(world, 0.5);
    expect(asleep()).toEqual([0, 0, 1, 0]);
  });

  test('a body wakes when the one under it goes', () => {
    const { world, bodyIds } = sleepers();
    removeBody(world, bodyIds[0]);
    run(world, 2);
    expect(motionOf(world, bodyIds[1]).y).toBeCloseTo(0.52, 1);
  });

  test('a body wakes when the ground goes', () => {
    const { world, bodyIds } = sleepers();
    setTerrain(world, []);
    run(world, 1);
    expect(motionOf(world, bodyIds[2]).vy).toBeCloseTo(-G, 1);
  });

  test('a body wakes when gravity changes', () => {
    const { world, bodyIds } = sleepers();
    changeSettings(world, { gravity: [0, 5] });
    run(world, 1);
    expect(motionOf(world, bodyIds[2]).vy).toBeGreaterThan(4.9);
  });

  test('a whole pile falls asleep', () => {
    const { world } = worldOf(pile(100).level);
    run(world, 15);
    expect(world.bodies.asleep.subarray(0, 100).every(Boolean)).toBe(true);
  });
});

describe('bad input', () => {
  const spec = { outline: BALL };
  const CALLS = {
    'outline[1] y': (world, bad) =>
      addBody(world, {
        outline: [
          [0, 0],
          [1, bad],
          [0, 1],
        ],
      }),
    'velocity x': (world, bad) => addBody(world, { ...spec, velocity: [bad, 0] }),
    density: (world, bad) => addBody(world, { ...spec, traits: { density: bad } }),
    spin: (world, bad) => physics.kick(world, 1, 0, 0, bad),
    friction: (world, bad) => physics.setTraits(world, 1, { damping: 1, friction: bad }),
    'gravity y': (world, bad) => changeSettings(world, { gravity: [0, bad] }),
    airDrag: (world, bad) => changeSettings(world, { airDrag: bad }),
    'terrain[0].restitution': (world, bad) => setTerrain(world, [{ ...FLOOR, restitution: bad }]),
    'pose[0] x': (world, bad) =>
      physics.poseBody(
        world,
        1,
        BALL.map(() => [bad, 0]),
      ),
    'grab point x': (world, bad) => physics.grab(world, 1, [bad, 0]),
    compliance: (world, bad) => physics.addJoint(world, { a: 1, atA: [0, 0], compliance: bad }),
    'rope length': (world, bad) => physics.addRope(world, { at: [0, 0] }, { at: [1, 0] }, bad),
    'slice end x': (world, bad) => physics.slice(world, [0, 0], [bad, 0]),
    'drop x': (world, bad) => physics.addDrop(world, [bad, 0]),
    'impulse y': (world, bad) => physics.applyImpulse(world, 1, 0, bad, 0, 0),
  };

  test.each(Object.entries(CALLS))(
    'a NaN or an infinity as %s is refused by name, and changes nothing',
    (name, call) => {
      const { world } = worldOf({ terrain: [FLOOR], bodies: [spec] });
      const before = physics.takeSnapshot(world);
      for (const bad of [NaN, Infinity, -Infinity]) expect(() => call(world, bad)).toThrow(`${name} must be a`);
      expect(physics.takeSnapshot(world)).toEqual(before);
    },
  );

  test('the id of a body that has gone is refused, even after another has taken its row', () => {
    const { world, bodyIds } = worldOf({ bodies: [spec] });
    removeBody(world, bodyIds[0]);
    addBody(world, spec);
    expect(() => physics.kick(world, bodyIds[0], 1, 0)).toThrow(`There is no body ${bodyIds[0]}`);
  });
});

describe('either end of a stated range', () => {
  const bodies = [BALL, STAR, slab(1, 1), slab(1.5, 0.25)].map((shape, k) => ({
    outline: at(2 + 3.5 * (k % 2), 2 + 3.5 * (k >> 1), shape),
    velocity: [5 - 3 * k, 2],
  }));
  const traits = Object.keys(physics.MATERIALS.jelly).filter((name) => name !== 'structure' && name !== 'compressible');
  const settings = [
    ...traits.map((name) => [
      name,
      { ...RANGES, skinStiffness: RANGES.stiffness, sideFriction: RANGES.share }[name],
      (world, value) => [1, 2, 3].forEach((id) => physics.setTraits(world, id, { [name]: value })),
    ]),
    ['gravity', RANGES.gravity, (world, value) => changeSettings(world, { gravity: [value, value] })],
    ['airDrag', RANGES.drag, (world, airDrag) => changeSettings(world, { airDrag })],
    ['velocity', RANGES.velocity, (world, value) => physics.kick(world, 2, value, value)],
    ['spin', RANGES.spin, (world, value) => [1, 2, 4].forEach((id) => physics.kick(world, id, 0, 0, value))],
  ];

  test.each(settings)('of %s leaves the scene whole', (_, range, apply) => {
    for (const value of range) {
      const scene = room(8, 8, { bodies });
      const { world, bodyIds } = worldOf(scene.level);
      apply(world, value);
      run(world, 5);
      expect(faults(scene, frameOf(world, bodyIds))).toMatchObject({ escaped: 0, overlap: 0, tangled: 0 });
      for (const id of bodyIds) expect(motionOf(world, id).speed).toBeLessThan(30);
    }
  });
});

test('a resting body reports a touch that bears its weight', () => {
  const terrain = [FLOOR, { outline: rectangle(-2, -1, 2, 0) }];
  const { world, bodyIds } = worldOf({ terrain, bodies: [{ outline: at(0, 0.52, slab(1, 1)) }] }, { sleeping: false });
  run(world, 3);
  const { count, a, b, piece, normalY, impulse } = world.touches;
  expect([count, a[0], b[0], piece[0], normalY[0]]).toEqual([1, bodyIds[0], TERRAIN, 1, 1]);
  expect(60 * impulse[0]).toBeCloseTo(G, 2);
});

test('points are found in bodies and in concave terrain of either winding', () => {
  const cup = [
    [0, 0],
    [0, 3],
    [1, 3],
    [1, 1],
    [3, 1],
    [3, 3],
    [4, 3],
    [4, 0],
  ];
  const { world, bodyIds } = worldOf({ terrain: [{ outline: cup }], bodies: [{ outline: at(2, 2, BALL) }] });
  expect(
    [
      [0.5, 2],
      [2, 2],
      [2, 0.5],
    ].map((point) => physics.isInTerrain(world, point)),
  ).toEqual([true, false, true]);
  expect([0, 0.2].map((reach) => physics.bodyAt(world, [2.6, 2], reach))).toEqual([undefined, bodyIds[0]]);
});

test('createSimulation gives outlines in the level’s order and winding', () => {
  const outlines = [at(5, 5, STAR).reverse(), BALL];
  const simulation = createSimulation({ format: 1, bodies: outlines.map((outline) => ({ outline })) });
  expect(simulation.outlines().map((flat) => Array.from(flat))).toEqual(outlines.map((outline) => outline.flat()));
});
