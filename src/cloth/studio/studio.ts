import { clamp, cos, sin, TICK } from '../../math/index.ts';
import { DROP_HEIGHT } from '../ball.ts';
import { LANES } from '../heap.ts';
import { MOST_BALLS } from '../particles.ts';
import { ClothSimulation } from '../simulation.ts';
import { CAKE, PRESETS } from './presets.ts';
import type { Setup } from './setup.ts';
import { INSTANT, type Stopwatch, Take } from './take.ts';

/** A recording never holds more. A span that would keeps every second, third... tick, and blends between them. */
export const RECORDING_MEGABYTES = 128;

/** The most that one tick may spend simulating, in milliseconds. What is left over waits: slow motion, not a freeze. */
const BUDGET = { live: 14, computing: 25 };

const TICKS_PER_SAMPLE = 3;

/** Added balls take these radii in turn, and fall this far from the cloth's middle, each this many radians on. */
const ADDED = { radii: [0.24, 0.2, 0.28], scatter: 0.15, turn: 2.4 };

/** Runs one or two cloths in step, live or ahead of what is shown. The latest span is always on record. */
export class Studio {
  mode: 'live' | 'computing' | 'replay' = 'live';
  paused = false;
  takes: Take[] = [];
  /** The moment on show, in simulated seconds. */
  time = 0;
  /** When each plotted figure was taken. */
  sampleTimes: number[] = [];
  /** The ticks that every take has finished. */
  private ticks = 0;
  /** The tick at which the run in hand ends. */
  private runEnd = 0;
  private ballsAdded = 0;

  constructor(
    public setup: Setup,
    private readonly now: Stopwatch,
  ) {
    this.restart();
  }

  /** How much of the run has been computed, from 0 to 1. */
  get progress(): number {
    return 1 - ((this.runEnd - this.ticks) * TICK) / this.setup.duration;
  }

  /** The earliest moment on record, in simulated seconds. */
  get start(): number {
    return Math.max(this.sampleTimes[0], this.end - this.setup.duration);
  }

  /** The latest. */
  get end(): number {
    return this.ticks * TICK;
  }

  /** How many ticks lie between the snapshots on record. */
  get ticksPerSnapshot(): number {
    let bytes = 0;
    for (const take of this.takes) bytes += take.snapshotBytes;
    // Each take also holds one snapshot from before the span, the last two, and the one on show.
    return Math.ceil(this.setup.duration / TICK / (Math.floor((RECORDING_MEGABYTES * 1e6) / bytes) - 4));
  }

  /** A single cloth carries on under its new settings. Two are only comparable from the start. */
  change(setup: Setup): void {
    const { preset, sides } = this.setup;
    const alone = sides.length === 1 && setup.sides.length === 1;
    const sameCloth = preset === setup.preset && sides[0].resolution === setup.sides[0].resolution;
    if (!alone || !sameCloth) {
      this.restart(setup);
      return;
    }
    const [take] = this.takes;
    take.simulation = new ClothSimulation(take.simulation.scene, setup.sides[0], take.simulation);
    this.setup = setup;
    if (this.mode !== 'live') this.goLive();
  }

  /** Goes live from the start. This also cancels a run, and frees the record. */
  restart(setup = this.setup): void {
    this.setup = setup;
    this.takes = setup.sides.map(
      (settings) => new Take(new ClothSimulation(PRESETS[setup.preset].scene, settings).settle()),
    );
    this.mode = 'live';
    this.paused = false;
    this.time = this.ticks = this.ballsAdded = 0;
    this.sampleTimes = [];
    this.sample();
  }

  /** Starts to compute a whole span, from the cloth as it lies. */
  run(): void {
    this.goLive();
    this.mode = 'computing';
    this.runEnd = this.ticks + Math.round(this.setup.duration / TICK);
  }

  /** Carries on from the latest moment. This also cancels a run. */
  goLive(): void {
    this.mode = 'live';
    this.paused = false;
    this.time = this.end;
  }

  /** Stops, and shows a moment on record. */
  scrubTo(time: number): void {
    this.mode = 'replay';
    this.paused = true;
    this.time = clamp(time, this.start, this.end);
  }

  togglePause(): void {
    this.paused = !this.paused;
    if (this.mode === 'replay' && !this.paused && this.time > this.end - INSTANT) this.time = this.start;
  }

  /** Drops a ball over the middle of the cloth, on each side. Once there is no room, the added ones take turns. */
  addBall(): void {
    if (this.mode !== 'live') this.goLive();
    const turn = this.ballsAdded++;
    const { positions, count } = this.takes[0].simulation.particles;
    const [x, z] = [0, 2].map(
      (axis) => positions.reduce((sum, value, i) => (i % LANES === axis ? sum + value : sum), 0) / count,
    );
    const within = (value: number) => clamp(value, -CAKE.radius / 2, CAKE.radius / 2);
    const centre = [
      within(x) + ADDED.scatter * cos(ADDED.turn * turn),
      DROP_HEIGHT,
      within(z) + ADDED.scatter * sin(ADDED.turn * turn),
    ] as const;
    for (const take of this.takes) {
      const { simulation } = take;
      const own = simulation.scene.balls?.length ?? 0;
      const added = simulation.addBall({ centre, radius: ADDED.radii[turn % ADDED.radii.length] });
      if (!added) simulation.balls[own + (turn % (MOST_BALLS - own))].dropFrom(centre);
      take.recapture();
    }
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
      this.time = Math.min(this.time + seconds, this.end);
      this.paused = this.time === this.end;
    }
    for (const take of this.takes) take.show(this.time);
  }

  private compute(deadline: number): void {
    while (this.ticks < this.runEnd && this.advance(deadline));
    if (this.ticks < this.runEnd) return;
    this.mode = 'replay';
    this.time = this.start;
  }

  /** Works on the next tick. Returns whether every take has finished it. */
  private advance(deadline: number): boolean {
    const time = (this.ticks + 1) * TICK;
    if (!this.takes.every((take) => take.catchUp(time, this.now, deadline))) return false;
    this.ticks++;
    for (const take of this.takes) take.capture(time - this.setup.duration, this.ticksPerSnapshot * TICK);
    if (this.ticks % TICKS_PER_SAMPLE === 0) this.sample();
    return true;
  }

  private sample(): void {
    const { sampleTimes, takes } = this;
    const time = this.ticks * TICK;
    sampleTimes.push(time);
    for (const take of takes) take.sample();
    while (sampleTimes[1] < time - this.setup.duration + INSTANT) {
      for (const series of [sampleTimes, ...takes.flatMap((take) => [take.strains, take.energies])]) series.shift();
    }
  }
}
