import { clamp, TICK } from '../../math/index.ts';
import { ClothSimulation } from '../simulation.ts';
import { PRESETS } from './presets.ts';
import type { Setup } from './setup.ts';
import { INSTANT, type Stopwatch, Take } from './take.ts';

/** A recording never holds more. A span that would keeps every second, third... tick, and blends between them. */
export const RECORDING_MEGABYTES = 128;

/** The most that one tick may spend simulating, in milliseconds. What is left over waits: slow motion, not a freeze. */
const BUDGET = { live: 14, computing: 25 };

const TICKS_PER_SAMPLE = 3;

/** Runs one or two cloths in step: live, or computed ahead and then replayed. */
export class Studio {
  mode: 'live' | 'computing' | 'replay' = 'live';
  paused = false;
  takes: Take[] = [];
  /** The moment on show, in simulated seconds. */
  time = 0;
  /** When each plotted figure was taken. */
  sampleTimes: number[] = [];
  /** How many ticks lie between the snapshots of a recording. */
  ticksPerSnapshot = 1;
  /** The ticks that every take has finished. */
  private ticks = 0;

  constructor(
    public setup: Setup,
    private readonly now: Stopwatch,
  ) {
    this.restart();
  }

  /** How much of the span has been computed, from 0 to 1. */
  get progress(): number {
    return Math.min(1, (this.ticks * TICK) / this.setup.duration);
  }

  /** A single live cloth carries on under its new settings. Two are only comparable from the start. */
  change(setup: Setup): void {
    const { preset, sides } = this.setup;
    const alone = sides.length === 1 && setup.sides.length === 1;
    const sameCloth = preset === setup.preset && sides[0].resolution === setup.sides[0].resolution;
    if (this.mode !== 'live' || !alone || !sameCloth) {
      this.restart(setup);
      return;
    }
    const [take] = this.takes;
    take.simulation = new ClothSimulation(take.simulation.scene, setup.sides[0], take.simulation);
    this.setup = setup;
  }

  /** Goes live from the start. This also cancels a run and frees its recording. */
  restart(setup = this.setup): void {
    this.setup = setup;
    this.takes = setup.sides.map(
      (settings) => new Take(new ClothSimulation(PRESETS[setup.preset].scene, settings).settle()),
    );
    this.mode = 'live';
    this.paused = false;
    this.time = this.ticks = 0;
    this.ticksPerSnapshot = 1;
    this.sampleTimes = [];
    this.sample();
  }

  /** Starts to compute and record the whole span. */
  run(): void {
    this.restart();
    this.mode = 'computing';
    const bytes = this.takes.reduce((sum, take) => sum + take.snapshotBytes, 0);
    // Each take also holds two snapshots of the start, one of the end, and the one on show.
    const room = Math.floor((RECORDING_MEGABYTES * 1e6) / bytes) - 4;
    this.ticksPerSnapshot = Math.ceil(this.setup.duration / TICK / room);
  }

  scrubTo(time: number): void {
    this.paused = true;
    this.time = clamp(time, 0, this.setup.duration);
  }

  togglePause(): void {
    this.paused = !this.paused;
    if (this.mode === 'replay' && !this.paused && this.time >= this.setup.duration) this.time = 0;
  }

  tick(): void {
    if (this.paused) return;
    if (this.mode === 'computing') this.compute(this.now() + BUDGET.computing);
    else if (this.mode === 'live') this.advance(this.now() + BUDGET.live);
  }

  /** Brings each take's `shown` up to date, for a frame of `seconds` that lies `blend` of the way through a tick. */
  show(blend: number, seconds: number): void {
    if (this.mode !== 'replay') {
      // When a tick takes several frames, time waits rather than running over the same ground again.
      this.time = Math.max(this.time, (this.ticks - 1 + (this.paused ? 1 : blend)) * TICK);
    } else if (!this.paused) {
      this.time = Math.min(this.time + seconds, this.setup.duration);
      this.paused = this.time === this.setup.duration;
    }
    for (const take of this.takes) take.show(this.time);
  }

  private compute(deadline: number): void {
    while (!this.isComplete() && this.advance(deadline));
    if (!this.isComplete()) return;
    for (const take of this.takes) take.capture(true);
    this.mode = 'replay';
    this.time = 0;
  }

  private isComplete(): boolean {
    return this.ticks * TICK > this.setup.duration - INSTANT;
  }

  /** Works on the next tick. Returns whether every take has finished it. */
  private advance(deadline: number): boolean {
    const time = (this.ticks + 1) * TICK;
    if (!this.takes.every((take) => take.catchUp(time, this.now, deadline))) return false;
    this.ticks++;
    if (this.ticks % this.ticksPerSnapshot === 0) for (const take of this.takes) take.capture(this.mode !== 'live');
    if (this.ticks % TICKS_PER_SAMPLE === 0) this.sample();
    return true;
  }

  private sample(): void {
    const { sampleTimes, takes } = this;
    const time = this.ticks * TICK;
    sampleTimes.push(time);
    for (const take of takes) take.sample();
    while (sampleTimes[0] < time - this.setup.duration - INSTANT) {
      for (const series of [sampleTimes, ...takes.flatMap((take) => [take.strains, take.energies])]) series.shift();
    }
  }
}
