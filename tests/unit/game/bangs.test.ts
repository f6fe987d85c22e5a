import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { boundKeysOf } from '../../../src/level/index.ts';
import { hasBody } from '../../../src/physics/index.ts';
import { crate, eventsOf, play, positionsOf, read, room, slab } from './room.ts';

const scene = (keys) => room({ hero: undefined, ...keys }, 0);
const space = (keys) => scene({ gravity: [0, 0], terrain: [], ...keys });
const ball = (x, y, keys = {}) => ({ outline: { circle: [x, y], radius: 0.5 }, ...keys });
const velocityOf = (game, index = 0) => ['velocityX', 'velocityY'].map((key) => read(game, game.bodyIds[index], key));
const count = (kinds, wanted) => kinds.filter((kind) => kind === wanted).length;

describe('a thruster', () => {
  // prettier-ignore
  const dart = { outline: [[0, -1], [0.3, 0.3], [-0.3, 0.3]], material: 'biscuit', thrust: 10 };

  test('pushes away from its farthest point, by v = 25 (1 − e^(−a t / 25))', () => {
    const [across, up] = velocityOf(play(space({ bodies: [dart] }), 2));
    expect(across).toBeCloseTo(0, 5);
    expect(up).toBeCloseTo(25 * (1 - Math.exp(-20 / 25)), 0.5);
  });

  test('turns with its body, and waits for its key', () => {
    const game = play(space({ bodies: [{ ...dart, spin: Math.PI / 2, key: 'puff' }] }), 1);
    expect([...boundKeysOf(game.level)]).toEqual([['puff', 'thruster']]);
    expect(Math.hypot(...velocityOf(game))).toBeCloseTo(0, 5);
    const [across, up] = velocityOf(play(game, 0.1, { puff: true }));
    expect([across, up]).toEqual([expect.closeTo(-1, 1), expect.closeTo(0, 0.5)]);
  });
});

describe('a bomb', () => {
  const bomb = { kind: 'bomb', at: [0, 0], fuse: 0.5, reach: 4, speed: 10 };

  test('throws things outward when its fuse ends: the near, light ones most, and those out of reach not at all', () => {
    const bodies = [ball(1.5, 0), ball(0, 3.5), ball(-1.5, 0, { density: 20 }), ball(0, -5)];
    const game = play(space({ bodies, machines: [bomb] }), 0.5);
    expect(velocityOf(game)[0]).toBeCloseTo(0, 5);
    expect(eventsOf(game, 0.1)).toEqual(['blast']);
    const [near, far, heavy, clear] = bodies.map((_, index) => velocityOf(game, index));
    expect([near[0], far[1]]).toEqual([expect.closeTo(7.5, 0), expect.closeTo(2.5, 0)]);
    expect(heavy[0]).toBeCloseTo(-0.42, 1);
    expect(Math.hypot(...clear)).toBeCloseTo(0, 5);
  });

  test('is lit by a touch of its key, sets off the next, and comes back if it is to', () => {
    const machines = [
      { ...bomb, key: 'down', again: 1 },
      { ...bomb, at: [2, 0], key: 'jump' },
    ];
    const game = space({ machines });
    expect(eventsOf(game, 1)).toEqual([]);
    expect(eventsOf(game, 2, (tick) => ({ down: tick === 0 }))).toEqual(['blast', 'blast', 'spawn']);
    expect(game.world.bodies.count).toBe(1);
  });

  test('spins a splinter, but no faster than the engine can follow', () => {
    const splinter = { outline: { box: [0.6, 0], width: 0.1, height: 0.02, angle: 60 }, material: 'biscuit' };
    const game = play(space({ bodies: [splinter], machines: [{ ...bomb, fuse: 0, speed: 40 }] }), 0.05);
    expect(Math.abs(read(game, game.bodyIds[0], 'spin'))).toBeCloseTo(30, -1);
  });

  test('is a dud once it is cut', () => {
    const game = space({ machines: [bomb] });
    game.cut([0, -1], [0, 1], game.machines[0].body);
    expect(eventsOf(game, 1)).not.toContain('blast');
  });

  test('goes off again, to the bit, from a saved moment', () => {
    const game = play(scene({ bodies: [ball(1, 0.5), crate(-1, 0, 1)], machines: [{ ...bomb, at: [0, 0.4] }] }), 0.3);
    const moment = game.save();
    const after = positionsOf(play(game, 0.5));
    for (const each of [game, new Game(game.level)]) {
      each.restore(moment);
      expect(positionsOf(play(each, 0.5))).toEqual(after);
    }
  });
});

describe('a balloon', () => {
  const balloon = ball(0, 0, { material: 'balloon' });
  // prettier-ignore
  const stroke = (tick) => (tick === 0 ? { cut: [[0.1, -1], [0.1, 1]] } : {});

  test('pops when it is cut, unless it keeps its shape', () => {
    const [hollow, solid] = [balloon, { ...balloon, bends: false }].map((body) => space({ bodies: [body] }));
    expect(eventsOf(hollow, 0.1, stroke)).toContain('pop');
    expect([hollow.world.bodies.count, play(solid, 0.1, stroke).world.bodies.count]).toEqual([0, 2]);
  });

  test('pops near a blast, and is only blown away farther off', () => {
    const bodies = [balloon, ball(5, 0, { material: 'balloon' })];
    const game = space({ bodies, machines: [{ kind: 'bomb', at: [1.5, 0], fuse: 0 }] });
    expect(count(eventsOf(game, 0.1), 'pop')).toBe(1);
    expect(velocityOf(game, 1)[0]).toBeGreaterThan(1);
  });
});

describe('what leaves the level', () => {
  const keys = { terrain: [slab(-2, -1, 2, 0)], bodies: [ball(5, 0)], water: [{ drops: [[7, 0]] }] };
  const left = (game) => [hasBody(game.world, game.bodyIds[0]), game.world.water.count];

  test('is gone just below a puzzle, and 80 m below a scene', () => {
    expect(left(play(scene({ ...keys, jar: { at: [0, 0] } }), 1))).toEqual([false, 0]);
    const game = scene(keys);
    expect(left(play(game, 3))).toEqual([true, 1]);
    expect(left(play(game, 5))).toEqual([false, 0]);
  });
});
