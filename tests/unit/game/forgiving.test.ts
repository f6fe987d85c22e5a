import { expect, test } from 'vitest';
import { LEAPS, windowOf } from './leaps.ts';
import { CAMPAIGN } from './room.ts';

/** In seconds. */
const FAIR_WINDOW = 0.2;

test.each(LEAPS)('$place leaves a fifth of a second for $move', (leap) => {
  const { level } = CAMPAIGN.find(({ file }) => file.startsWith(leap.place));
  expect(windowOf(level, leap, FAIR_WINDOW)).toBeGreaterThanOrEqual(FAIR_WINDOW);
});
