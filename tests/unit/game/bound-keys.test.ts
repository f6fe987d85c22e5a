import { expect, test } from 'vitest';
import { Attempt, boundKeysOf, followedOf, Replay, solve } from '../../../src/game/index.ts';
import { play, positionsOf, read, room, roomLevel } from './room.ts';

const wheel = (id, x) => ({ id, outline: { circle: [x, 0.42], radius: 0.4 }, material: 'gummy', friction: 1.5 });
const motor = (body, x) => ({
  kind: 'motor',
  body,
  other: 'car',
  at: [x, 0.42],
  speed: -8,
  torque: 2,
  forward: 'right',
  backward: 'left',
});
const CAR = {
  hero: undefined,
  bodies: [
    { id: 'car', outline: { box: [0, 0.5], width: 2.2, height: 0.4 }, material: 'biscuit', followed: true },
    wheel('back', -0.9),
    wheel('front', 0.9),
  ],
  joints: [motor('back', -0.9), motor('front', 0.9)],
};

test('a car stands until a key is held, goes either way at the speed of its wheels, and brakes', () => {
  const game = room(CAR, 1);
  expect(followedOf(game).x).toBeCloseTo(0, 1);
  expect(followedOf(play(game, 2, { right: true })).velocityX).toBeCloseTo(8 * 0.4, 0);
  expect(followedOf(play(game, 3, { left: true })).velocityX).toBeCloseTo(-8 * 0.4, 0);
  expect(followedOf(play(game, 2)).velocityX).toBeCloseTo(0, 1);
});

test.each([
  ['brake', 0],
  ['coast', 3],
  ['reverse', -3],
])('a motor that is let go can %s', (idle, spin) => {
  const joints = [{ kind: 'motor', body: 'disc', at: [0, 0.42], speed: 3, forward: 'down', idle }];
  const game = room({ hero: undefined, terrain: [], bodies: [wheel('disc', 0)], joints }, 0);
  expect(read(play(game, 0.5, { down: true }), game.bodyIds[0], 'spin')).toBeCloseTo(3, 1);
  expect(read(play(game, 0.5), game.bodyIds[0], 'spin')).toBeCloseTo(spin, 0);
});

test('a machine with a key works only while it is held, and its plates allow', () => {
  const machines = [
    { kind: 'fan', at: [5, 0], key: 'puff' },
    { kind: 'fan', at: [9, 0], key: 'puff', when: ['p'] },
    { kind: 'plate', id: 'p', at: [-9, 0] },
  ];
  const game = room({ ...CAR, machines }, 0);
  const states = (command) => play(game, 0.1, command).machines.map(({ on }) => on);
  expect(states({ melt: true })).toEqual([false, false, false]);
  expect(states({ puff: true })).toEqual([true, false, false]);
  expect(Object.fromEntries(boundKeysOf(game.level))).toEqual({ left: 'motor', right: 'motor', puff: 'fan' });
});

test('a drive rewinds to the bit', () => {
  const attempt = new Attempt(roomLevel({ ...CAR, machines: [{ kind: 'spawner', at: [2, 3], key: 'down' }] }));
  const seen = [];
  for (let tick = 0; tick < 100; tick++) {
    seen.push(positionsOf(attempt.game));
    attempt.tick({ right: tick < 70, down: tick > 30 });
  }
  for (let tick = 0; tick < 15; tick++) attempt.rewind();
  expect(positionsOf(attempt.game)).toEqual(seen[attempt.game.ticks]);
});

test('the solver drives a car, and finds the key that opens the door', () => {
  const level = roomLevel({
    ...CAR,
    terrain: [
      {
        outline: [
          [-5, -6],
          [12, -6],
          [12, -3],
          [5, -3],
          [5, 0],
          [-5, 0],
        ],
      },
    ],
    machines: [{ kind: 'door', outline: { box: [3, 1], width: 0.4, height: 2 }, slide: [0, 2], key: 'down' }],
    jar: { at: [7.5, -3], width: 5, height: 2.5, takes: ['car'] },
  });
  const search = solve(level);
  let step = search.next();
  for (let tries = 0; !step.done && tries < 500; tries++) step = search.next();
  expect(step.value.some(([, keys]) => keys.includes('down'))).toBe(true);
  expect(new Replay(level, step.value).finish().status).toBe('won');
});
