// What holds for every level that ships. After a change to the physics, `squidge solve levels/*.json` renews the solutions.
import { describe, expect, test } from 'vitest';
import { Game, isPlayable, Replay } from '../../../src/game/index.ts';
import { THEMES } from '../../../src/level/index.ts';
import { sample } from '../soak.ts';
import { CAMPAIGN as levels, MOVE_OF_WORLD } from './room.ts';

/** Holds the same keys for 20 s, or until nothing has gone anywhere for 2 s. */
function hold(level, command) {
  const game = new Game(level);
  const { bodies } = game.world;
  const places = () => [...bodies.centreX.subarray(0, bodies.count), ...bodies.centreY.subarray(0, bodies.count)];
  for (let moved = true; moved && game.status === 'playing' && game.ticks < 1200;) {
    const before = places();
    for (let tick = 0; tick < 120; tick++) game.tick(command);
    moved = places().some((now, k) => !(Math.abs(now - before[k]) < 0.2));
  }
  return game.status;
}

test('no two levels share a place, a name or an idea', () => {
  for (const trait of [({ file }) => file.slice(0, 3), ({ level }) => level.name, ({ level }) => level.idea]) {
    expect(new Set(levels.map(trait)).size).toBe(levels.length);
  }
});

const swept = sample(levels, 5).map(({ file }) => file);

describe.each(levels)('$file', ({ file, world, level }) => {
  test('is a whole puzzle of its world', () => {
    expect(file).toMatch(/^[1-9]-[1-8]-[a-z-]+\.json$/);
    expect(level.theme).toBe(THEMES[world]);
    expect(level.idea).toMatch(/^\S.{20,}\.$/);
    expect(level.cherries).toHaveLength(3);
    expect(level.hint).toEqual({ nudge: expect.stringMatching(/^\S.{20,100}[.?]$/), at: expect.anything() });
  });

  test('its solution wins with every cherry, within par, and a person could play it', () => {
    const game = new Replay(level).finish();
    expect([game.status, game.picked]).toEqual(['won', 3]);
    expect(game.ticks / 60).toBeLessThanOrEqual(level.par);
    expect(isPlayable(level.solution)).toBe(true);
  });

  const lazyWays = /^1-[12]/.test(file) ? ['nothing'] : ['nothing', 'left', 'right'];
  test.runIf(swept.includes(file)).each(lazyWays)('holding %s does not win', (key) => {
    expect(hold(level, { [key]: true })).not.toBe('won');
  });

  const move = MOVE_OF_WORLD[world];
  if (!move) return;
  test.runIf(swept.includes(file))(`its solution fails without ${move}`, () => {
    expect(level.moves).toContain(move);
    expect(new Replay({ ...level, moves: level.moves.filter((each) => each !== move) }).finish().status).not.toBe(
      'won',
    );
  });
});

test('holding right wins the very first level', () => {
  expect(hold(levels[0].level, { right: true })).toBe('won');
});

test('the first jar swallows a hero who holds right and hops once, wherever near the end that is', () => {
  const game = new Game(levels[0].level);
  const takeOffs = [];
  while (game.status === 'playing' && game.ticks < 1200) {
    if (game.hero.x > game.jar.x - 7 && game.ticks % 8 === 0) takeOffs.push(game.save());
    game.tick({ right: true });
  }
  expect(takeOffs.length).toBeGreaterThan(10);
  for (const moment of takeOffs) {
    for (const press of [9, 40]) {
      game.restore(moment);
      for (let tick = 0; tick < 420 && game.status === 'playing'; tick++)
        game.tick({ right: true, jump: tick < press });
      expect(game.status, `a press of ${press} ticks at tick ${moment.ticks}`).toBe('won');
    }
  }
});
