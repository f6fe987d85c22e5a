import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { isSweet } from '../../../src/level/index.ts';
import { DROP_SPACING, hasBody } from '../../../src/physics/index.ts';
import { crate, eventsOf, play, positionsOf, room } from './room.ts';

const scene = (machines, more = {}) => room({ hero: undefined, machines, ...more }, 0);
const sweetsOf = ({ world: { bodies } }) => bodies.tag.subarray(0, bodies.count).filter(isSweet).length;
const waterOf = ({ world }) => world.water.count * DROP_SPACING * DROP_SPACING;

describe('a spawner', () => {
  const spawner = { kind: 'spawner', at: [0, 3], every: 0.25, speed: 4 };

  test('keeps its pace, and stops at its count', () => {
    const game = scene([{ ...spawner, count: 6 }]);
    expect(sweetsOf(play(game, 1))).toBe(4);
    expect(sweetsOf(play(game, 1.5))).toBe(6);
    expect(game.machines[0].on).toBe(false);
  });

  test('waits while the level is full, whichever spawner filled it', () => {
    const game = scene([0, 4].map((x) => ({ ...spawner, at: [x, 3], most: 5 })));
    expect(sweetsOf(play(game, 2))).toBe(5);
  });

  test('makes nothing inside what blocks its mouth', () => {
    expect(sweetsOf(play(scene([{ ...spawner, at: [0, 0.5] }], { bodies: [crate(0, 0, 1)] }), 1))).toBe(0);
  });

  test('goes on from a saved moment to the bit, in another game', () => {
    const game = play(scene([spawner, { kind: 'tap', at: [3, 1] }]), 0.6);
    const other = new Game(game.level);
    other.restore(game.save());
    expect(positionsOf(play(other, 0.6))).toEqual(positionsOf(play(game, 0.6)));
    expect(other.world.water.x).toEqual(game.world.water.x);
  });
});

describe('a tap', () => {
  test.each([1, 3, 15])('pours width × speed, at %d m/s', (speed) => {
    const game = play(scene([{ kind: 'tap', at: [0, 30], width: 0.48, speed }]), 1);
    expect(waterOf(game) / (0.48 * speed)).toBeCloseTo(1, 0.6);
  });

  test.each(['holds', 'most'])('stops at what its `%s` allows', (key) => {
    expect(waterOf(play(scene([{ kind: 'tap', at: [0, 3], [key]: 1 }]), 1.5))).toBeCloseTo(1, 0.7);
  });
});

describe('a drain', () => {
  const sources = [
    { kind: 'spawner', at: [-2, 1], count: 1 },
    { kind: 'tap', at: [0, 1], holds: 0.5 },
  ];

  test.each([
    ['water', 1, true],
    ['sweets', 0, true],
    ['anything', 0, false],
  ])('that takes %s leaves the rest', (takes, sweets, keepsCrate) => {
    const game = scene([...sources, { kind: 'drain', at: [0, 0], width: 8, takes }], { bodies: [crate(2, 0, 1)] });
    const swallowed = eventsOf(game, 1.5).filter((kind) => kind === 'swallow');
    expect([waterOf(game), sweetsOf(game), hasBody(game.world, game.bodyIds[0])]).toEqual([0, sweets, keepsCrate]);
    expect(swallowed).toHaveLength(1 - sweets + Number(!keepsCrate));
  });

  test('does not take a rope for a sweet', () => {
    const game = scene([{ kind: 'drain', at: [0, 0] }], { joints: [{ kind: 'rope', at: [-1, 0.1], to: [1, 0.1] }] });
    expect(hasBody(play(game, 0.1).world, game.jointIds[0])).toBe(true);
  });

  test('leaves what is beside it, or too large for it', () => {
    const game = scene([{ kind: 'drain', at: [0, 0], takes: 'anything' }], {
      bodies: [crate(0, 0, 2), crate(2, 0, 1)],
    });
    expect(play(game, 0.5).world.bodies.count).toBe(2);
  });
});
