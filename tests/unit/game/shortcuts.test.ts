import { expect, test } from 'vitest';
import { Replay } from '../../../src/game/index.ts';
import { CAMPAIGN, MOVE_OF_WORLD, roomLevel, FLOOR, slab } from './room.ts';
import { findAnyWin } from './shortcuts.ts';

const EFFORT = { triesForAWaypoint: 60, triesForTheJar: 600 };

test('the search finds a way over a wall that was meant to be oozed under', () => {
  const level = roomLevel({
    terrain: [FLOOR, slab(3, 0.3, 4, 1.4), slab(7, 0, 8, 1), slab(10.2, 0, 11, 6)],
    jar: { at: [9.1, 0] },
    moves: ['roll', 'jump'],
    waypoints: [{ at: [3.5, 0.15], within: 0.2, using: ['melt'] }],
  });
  expect(new Replay(level, findAnyWin(level, { ...EFFORT, seed: 1 })).finish().status).toBe('won');
});

test.runIf(import.meta.env.MODE === 'soak').each(CAMPAIGN.filter(({ world }) => MOVE_OF_WORLD[world]))(
  '$file cannot be won without the move of its world',
  { timeout: 0 },
  ({ world, level }) => {
    const moves = level.moves.filter((move) => move !== MOVE_OF_WORLD[world]);
    for (const seed of [1, 2]) expect(findAnyWin({ ...level, moves }, { ...EFFORT, seed })).toBeUndefined();
  },
);
