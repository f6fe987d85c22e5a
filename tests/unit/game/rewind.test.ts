import { expect, onTestFinished, test, vi } from 'vitest';
import { History } from '../../../src/game/history.ts';
import { Attempt, Game } from '../../../src/game/index.ts';
import { crate, FLOOR, play, playUntil, positionsOf, roomLevel, slab } from './room.ts';

const BUSY = roomLevel({
  terrain: [FLOOR, slab(-7, 0, -6, 9), slab(6, 0, 7, 9)],
  bodies: [crate(3, 0, 1, { material: 'jelly', density: 0.3 })],
  machines: [
    { kind: 'plate', id: 'p', at: [-2, 0] },
    { kind: 'platform', outline: { box: [0, 4], width: 2, height: 0.3 }, path: [[3, 0]], unless: ['p'] },
  ],
  cherries: [[2, 0.5]],
  cuts: 2,
});

const romp = (tick) => ({
  right: tick % 170 < 80,
  left: tick % 170 > 90,
  jump: tick % 70 > 45,
  melt: tick % 400 > 350,
  puff: tick % 400 > 200 && tick % 400 < 240,
  cut:
    tick === 130
      ? [
          [-6, 0.4],
          [6, 0.5],
        ]
      : undefined,
});

const stateOf = (game) => JSON.stringify([positionsOf(game), game.hero, game.machines, game.cherries, game.cutsLeft]);

test('rewinding shows the very moments that were played, all the way to the start', () => {
  const attempt = new Attempt(BUSY);
  const past = [stateOf(attempt.game)];
  play(attempt, 7, romp, () => past.push(stateOf(attempt.game)));
  expect(attempt.game.cutsLeft).toBe(1);
  while (attempt.game.ticks > 0) {
    const before = attempt.game.ticks;
    attempt.rewind();
    expect(before - attempt.game.ticks).toBeLessThanOrEqual(4);
    expect(stateOf(attempt.game)).toBe(past[attempt.game.ticks]);
  }
});

test('play goes on from anywhere as if the undone part had never been, and can be rewound in turn', () => {
  const attempt = play(new Attempt(BUSY), 4, romp);
  for (let frame = 0; frame < 77; frame++) attempt.rewind();
  const straight = play(new Game(BUSY), attempt.game.ticks / 60, romp);
  play(attempt, 3, { left: true });
  for (let frame = 0; frame < 30; frame++) attempt.rewind();
  expect(stateOf(attempt.game)).toBe(stateOf(play(straight, 2.5, { left: true })));
  attempt.restart();
  expect(stateOf(attempt.game)).toBe(stateOf(new Game(BUSY)));
});

test('after its first frame, no frame of a rewind replays more than twice what it goes back', () => {
  const attempt = play(new Attempt(roomLevel()), 10, romp);
  attempt.rewind();
  const { understudy } = attempt.history;
  const tick = understudy.tick.bind(understudy);
  let replayed = 0;
  understudy.tick = (command) => (replayed++, tick(command));
  while (attempt.game.ticks > 0) {
    replayed = 0;
    attempt.rewind();
    expect(replayed).toBeLessThanOrEqual(8);
  }
});

/** The memory that some moments take. Each typed array also costs a few hundred bytes of its own. */
const bytesOf = (moments) =>
  moments
    .flatMap(({ world }) => [world.particles, ...world.tables].flat())
    .reduce((sum, column) => sum + column.byteLength + 300, 0);

const SWEETS = Array.from({ length: 300 }, (_, k) =>
  crate(2 + 0.5 * (k % 30), 0.5 * Math.floor(k / 30), 0.5, { material: 'gummy' }),
);

test.each([
  ['1,000 drops of water', { water: [slab(2, 0, 15, 2)] }],
  ['300 sweets', { bodies: SWEETS }],
])('an hour of a level with %s is kept in under 100 MB, and its last seconds are all at hand', (_, keys) => {
  const game = play(new Game(roomLevel(keys)), 0.1);
  // Only the clock is run: the size of a keyframe does not depend on where things are.
  const moment = game.save();
  game.ticks = 0;
  game.save = () => ({ ...moment, ticks: game.ticks });
  const history = new History(game);
  let most = 0;
  for (; game.ticks <= 60 * 3600; game.ticks++) {
    history.record({});
    most = Math.max(most, history.keyframes.length);
  }
  expect(most * bytesOf([moment])).toBeLessThan(100e6);
  expect(history.keyframes.slice(-5).map(({ ticks }) => 3600 - ticks / 60)).toEqual([4, 3, 2, 1, 0]);
});

test('a level so big that its past is thinned out rewinds to the very moments, in under 100 MB', () => {
  const attempt = new Attempt(roomLevel());
  const { game, history } = attempt;
  // The ballast stands in for a great many bodies, which would take long to play. A world restores only its own tables.
  const ballast = [new Float64Array(170_000)];
  const save = Game.prototype.save;
  const spy = vi.spyOn(Game.prototype, 'save').mockImplementation(function () {
    const moment = save.call(this);
    return { ...moment, world: { ...moment.world, tables: [...moment.world.tables, ballast] } };
  });
  onTestFinished(() => spy.mockRestore());
  const past = [game.hero.x];
  play(attempt, 45, romp, () => past.push(game.hero.x));
  expect(history.keyframes.length).toBeLessThan(44);
  for (let frame = 0; game.ticks > 0; frame++) {
    attempt.rewind();
    expect(game.hero.x).toBe(past[game.ticks]);
    if (frame % 10 > 0) continue;
    const kept = [...history.keyframes.map(({ moment }) => moment), ...history.replayed.values()];
    expect(bytesOf(kept)).toBeLessThan(100e6);
  }
});

test('a fall undoes itself within a second of the loss, back to firm ground', () => {
  const attempt = new Attempt(roomLevel({ terrain: [slab(-9, -2, 6, 0)], jar: { at: [-6, 0] } }));
  const { game } = attempt;
  playUntil(attempt, () => game.status === 'lost', { right: true });
  play(attempt, 1);
  expect(game.status).toBe('playing');
  expect(play(attempt, 2).game.hero.grounded).toBe(true);
  expect(game.hero.x).toBeGreaterThan(2);
});

test('a fall that no key can prevent is undone farther each time', () => {
  const belt = slab(-2, -2, 12, 0, { surface: 'conveyor', conveyor: 9 });
  const attempt = new Attempt(roomLevel({ terrain: [belt], jar: { at: [-6, 0] } }));
  const refuges = [];
  let wasRewinding = false;
  play(attempt, 12, {}, () => {
    if (wasRewinding && !attempt.rewinding) refuges.push(attempt.game.ticks);
    wasRewinding = attempt.rewinding;
  });
  expect(refuges[1]).toBeLessThan(refuges[0]);
  expect(refuges[2]).toBeLessThan(refuges[1]);
});
