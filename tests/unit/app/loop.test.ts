import { expect, test } from 'vitest';
import { FrameLoop } from '../../../src/app/loop.ts';

/** Runs frames that are at least the given gaps apart, in ms, on a machine whose ticks take `tickCost` ms. */
function run(gaps, { tickCost = 0, pace = 1 } = {}) {
  let time = 0;
  let next;
  const seen = { ticks: 0, shown: [], longestFrame: 0 };
  const screen = {
    pace,
    tick: () => (seen.ticks++, (time += tickCost)),
    draw: (blend) => seen.shown.push(seen.ticks + blend),
  };
  const loop = new FrameLoop({ now: () => time, onNextFrame: (callback) => (next = callback) });
  loop.start((seconds) => loop.advance(screen, seconds));
  let frameStart = 0;
  for (const gap of [0, ...gaps]) {
    frameStart = time = Math.max(time, frameStart + gap);
    next(time);
    seen.longestFrame = Math.max(seen.longestFrame, time - frameStart);
  }
  return seen;
}

const tenSeconds = (hertz) => Array(10 * hertz).fill(1000 / hertz);

test.each([30, 60, 144])('at %i Hz the pace is 60 ticks a second, and the picture moves evenly', (hertz) => {
  const { ticks, shown } = run(tenSeconds(hertz));
  expect(ticks).toBe(600);
  shown.forEach((moment, frame) => expect(moment).toBeCloseTo((frame * 60) / hertz, 5));
});

test('a lower pace takes fewer ticks', () => {
  expect(run(tenSeconds(60), { pace: 0.5 }).ticks).toBe(300);
});

test('an hour between frames is no leap', () => {
  expect(run([3_600_000]).ticks).toBeLessThanOrEqual(4);
});

test('a machine that cannot keep up draws after every tick', () => {
  const { ticks, longestFrame } = run(tenSeconds(60), { tickCost: 50 });
  expect(ticks).toBe(600);
  expect(longestFrame).toBeCloseTo(50);
});
