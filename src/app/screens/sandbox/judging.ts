import { signal } from '@preact/signals';
import type { Level } from '../../../level/index.ts';
import { playsAlike, whyNoPuzzle } from '../../../sandbox/index.ts';
import { notify } from '../../../ui/index.ts';
import type { Verdict } from '../../../ui/sandbox/index.ts';
import type { Report } from './judge.worker.ts';

/** In ms. It is the time that `squidge solve` gives a level. */
const PATIENCE = 120_000;

/** Asks the solver, on a thread of its own, whether a puzzle can be won. The keys that it finds are never saved. */
export class Judging {
  readonly verdict = signal<Verdict | undefined>(undefined);
  private level?: Level;
  private worker?: Worker;
  private timer?: number;

  ask(level: Level): void {
    const lack = whyNoPuzzle(level);
    if (lack) {
      notify(lack);
      return;
    }
    this.stop();
    this.level = level;
    this.verdict.value = { isSearching: true };
    try {
      this.start(level);
    } catch {
      // An embedded page may be forbidden to start a thread.
      this.fail('this page may not start a worker');
    }
  }

  /** Ends the search, and keeps what it has found. */
  stop(): void {
    clearTimeout(this.timer);
    if (!this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
    this.verdict.value = { ...this.verdict.peek(), isSearching: false };
  }

  /** Call this when the build changes, since a verdict is about one puzzle. */
  follow(level: Level): void {
    if (this.level && !playsAlike(this.level, level)) this.forget();
  }

  /** The level, with any way that has been found as the last step of its hint. */
  withSolution(level: Level): Level {
    const way = this.verdict.peek()?.way;
    return way ? { ...level, solution: way.solution, ghost: undefined } : level;
  }

  private start(level: Level): void {
    const worker = (this.worker = new Worker(new URL('judge.worker.ts', import.meta.url), { type: 'module' }));
    worker.onmessage = ({ data: { isDone, ...finding } }: MessageEvent<Report>) => {
      this.verdict.value = { ...finding, isSearching: true };
      if (isDone) this.stop();
    };
    worker.onerror = (event) => {
      // Left alone, it would reach the page, and take the editor down with it.
      event.preventDefault();
      this.fail(event.message || 'its script did not load');
    };
    worker.postMessage(level);
    this.timer = window.setTimeout(() => this.stop(), PATIENCE);
  }

  private fail(cause: string): void {
    this.forget();
    notify(`The solver could not run: ${cause}.`);
  }

  private forget(): void {
    this.stop();
    this.level = this.verdict.value = undefined;
  }
}
