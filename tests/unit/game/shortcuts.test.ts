import { expect, test } from 'vitest';
import { Replay } from '../../../src/game/index.ts';
import { CAMPAIGN, MOVE_OF_WORLD, roomLevel, FLOOR, slab } from './room.ts';
import { findAnyWin } from './shortcuts.ts';
import { IS_SOAK } from '../soak.ts';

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

/** The last two worlds teach no move, so these are the ones that their levels turn on. The first two have none to spare. */
const MOVE_OF_LEVEL = {
  '6-3': 'stick',
  '6-4': 'melt',
  '6-5': 'stick',
  '6-6': 'slice',
  '6-7': 'slice',
  '6-8': 'slice',
  '7-1': 'puff',
  '7-2': 'melt',
  '7-3': 'slice',
  '7-4': 'puff',
  '7-5': 'puff',
  '7-6': 'puff',
  '7-7': 'puff',
  '7-8': 'puff',
};

const cases = CAMPAIGN.map((each) => ({
  ...each,
  move: MOVE_OF_WORLD[each.world] ?? MOVE_OF_LEVEL[each.file.slice(0, 3)],
}));

test.runIf(IS_SOAK).each(cases.filter(({ move }) => move))(
  '$file cannot be won without $move',
  { timeout: 0 },
  ({ level, move }) => {
    const moves = level.moves.filter((each) => each !== move);
    for (const seed of [1, 2]) expect(findAnyWin({ ...level, moves }, { ...EFFORT, seed })).toBeUndefined();
  },
);
