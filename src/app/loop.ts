import { TICK } from '../math/index.ts';
import type { Screen } from './screen.ts';

/** Time as the loop sees it, in milliseconds. It is passed in so that tests can own it. */
export interface Clock {
  now(): number;
  onNextFrame(callback: (time: number) => void): void;
}

export const browserClock: Clock = {
  now: () => performance.now(),
  onNextFrame: (callback) => requestAnimationFrame(callback),
};

/** Time beyond this in one frame, in seconds, is dropped. After a stall the game goes on from where it was. */
const LONGEST_FRAME = 4 * TICK;

/** Once a frame's ticks have taken this long, in ms, the rest are dropped: slow motion, but never a freeze. */
const TICK_BUDGET = 20;

/** Frames that are one tick apart to within rounding get one tick each, not none and then two. */
const ROUNDING = 1e-9;

/** Turns frames of any length into fixed ticks and a blend between the last two. */
export class FrameLoop {
  private lastTime?: number;
  /** Time that has passed but is not yet simulated, in ticks. */
  private owed = 0;

  constructor(private readonly clock: Clock) {}

  /** Calls `frame` on every frame from now on, with the frame's length in seconds. */
  start(frame: (seconds: number) => void): void {
    const onFrame = (time: number) => {
      this.clock.onNextFrame(onFrame);
      const seconds = Math.min((time - (this.lastTime ?? time)) / 1000, LONGEST_FRAME);
      this.lastTime = time;
      frame(seconds);
    };
    this.clock.onNextFrame(onFrame);
  }

  advance(screen: Pick<Screen, 'tick' | 'draw' | 'pace'>, seconds: number): void {
    const deadline = this.clock.now() + TICK_BUDGET;
    this.owed += (seconds * (screen.pace ?? 1)) / TICK;
    while (this.owed >= 1 - ROUNDING) {
      screen.tick();
      this.owed = Math.max(this.owed - 1, 0);
      if (this.clock.now() > deadline) this.owed %= 1;
    }
    screen.draw(this.owed, seconds);
  }
}
