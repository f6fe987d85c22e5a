import { signal } from '@preact/signals';

/** The time is a mean over this many ticks: a browser's clock is too coarse for one, and it stays readable. */
const TICKS_A_READING = 20;

/** The live count of bodies, and of the time that a step takes. */
export class Meter {
  readonly reading = signal('');
  private milliseconds = 0;
  private sum = 0;
  private ticks = 0;

  time(step: () => void): void {
    const start = performance.now();
    step();
    this.sum += performance.now() - start;
    if (++this.ticks < TICKS_A_READING) return;
    this.milliseconds = this.sum / this.ticks;
    this.sum = this.ticks = 0;
  }

  show(bodies: number, drops: number): void {
    const counts = [`${bodies} ${bodies === 1 ? 'body' : 'bodies'}`, ...(drops > 0 ? [`${drops} drops`] : [])];
    this.reading.value = [...counts, `${this.milliseconds.toFixed(2)} ms a step`].join(' · ');
  }
}
