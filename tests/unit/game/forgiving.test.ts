// A level forgives: its committing move has a fair window, or it has no move that must be timed.
import { expect, test } from 'vitest';
import { Replay } from '../../../src/game/index.ts';
import { LEAPS, windowOf } from './leaps.ts';
import { CAMPAIGN, levelAt, solveWithin } from './room.ts';
import { IS_SOAK, sample } from '../soak.ts';

/** In seconds. */
const FAIR_WINDOW = 0.2;
const PAUSE = 2;

test.each(sample(LEAPS, 4))('$place leaves a fifth of a second for $move', (leap) => {
  expect(windowOf(levelAt(leap.place), leap, FAIR_WINDOW)).toBeGreaterThanOrEqual(FAIR_WINDOW);
});

const untimed = CAMPAIGN.filter(({ file }) => !LEAPS.some(({ place }) => file.startsWith(place)));

test.runIf(IS_SOAK).each(untimed)(
  '$file can be won by a player who stops to think at every waypoint',
  { timeout: 0 },
  ({ level }) => {
    const waypoints = (level.waypoints ?? [])
      .map((each) => (Array.isArray(each) ? { at: each } : each))
      .map((each) => ({ ...each, wait: Math.max(PAUSE, each.wait ?? 0) }));
    const game = new Replay(level, solveWithin({ ...level, waypoints })).finish();
    expect([game.status, game.picked]).toEqual(['won', 3]);
    expect(game.ticks / 60).toBeGreaterThan(PAUSE * waypoints.length);
  },
);
