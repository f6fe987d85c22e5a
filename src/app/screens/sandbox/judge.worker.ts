// Searches for a way to win the level that it is sent, and reports as it goes, until it is done or terminated.
import type { Level } from '../../../level/index.ts';
import { type Finding, judge } from '../../../sandbox/index.ts';

export interface Report extends Finding {
  readonly isDone: boolean;
}

/** In ms. */
const REPORT_EVERY = 250;

addEventListener('message', ({ data }: MessageEvent<Level>) => {
  const search = judge(data);
  for (let due = 0; ;) {
    const { value, done = false } = search.next();
    if (!done && performance.now() < due) continue;
    postMessage({ ...value, isDone: done } satisfies Report);
    if (done) return;
    due = performance.now() + REPORT_EVERY;
  }
});
