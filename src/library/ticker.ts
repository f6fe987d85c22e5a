import { TICK } from '../math/index.ts';

/** Time beyond this in one frame, in seconds, is dropped, so that a stall does not bring on a longer one. */
const LONGEST_FRAME = 0.1;

/** Frames that are one tick apart to within rounding get one tick each, not none and then two. */
const ROUNDING = 1e-9;

/** Any frame may be long, as after a hidden tab. But if nearly all the first few take seconds, they are in milliseconds. */
const FIRST_FRAMES = 10;
const MOST_STALLS = 7;
const STALL = 2;

/**
 * Turns frames of any length into ticks of 1/60 s. Call what it returns once a frame, with the seconds since the last.
 * That runs `tick` as often as is due, and returns the blend to draw with: how far, from 0 to 1, time has gone toward
 * the next tick. Time beyond 0.1 s in one frame is dropped.
 */
export function createTicker(tick: () => void): (seconds: number) => number {
  if (typeof tick !== 'function') throw new TypeError('createTicker: needs a function to call in each tick');
  let [owed, frames, stalls] = [0, 0, 0];
  return (seconds) => {
    if (typeof seconds !== 'number' || Number.isNaN(seconds)) {
      throw new TypeError(`ticker: seconds: must be a number, but is ${String(seconds)}`);
    }
    if (frames++ < FIRST_FRAMES && seconds > STALL && ++stalls > MOST_STALLS) {
      throw new RangeError(`ticker: takes seconds, but ${seconds} looks like milliseconds; divide by 1000`);
    }
    // A browser may stamp its first frame earlier than the moment at which it was asked for.
    owed += Math.min(Math.max(seconds, 0), LONGEST_FRAME) / TICK;
    while (owed >= 1 - ROUNDING) {
      owed = Math.max(owed - 1, 0);
      tick();
    }
    return owed;
  };
}
