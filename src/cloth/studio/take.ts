import { energy, meanStrain } from '../measures.ts';
import type { ClothSimulation } from '../simulation.ts';
import { Snapshot } from './snapshot.ts';

/** Milliseconds from any origin. Passed in, since the simulation knows no clock. */
export type Stopwatch = () => number;

/** Times that differ by less than this, in seconds, are the same but for rounding. */
export const INSTANT = 1e-6;

/** One side of the studio: a simulation, the snapshots taken of it, and the figures that are plotted. */
export class Take {
  /** What to draw now. */
  readonly shown: Snapshot;
  /** Mean strain and energy, one of each for every time that the studio has sampled. */
  readonly strains: number[] = [];
  readonly energies: number[] = [];
  /** A running mean of what a step costs. */
  stepMilliseconds = 0;
  /** In order of time: the latest span. */
  private readonly snapshots: Snapshot[];
  private spentOnStep = 0;

  constructor(public simulation: ClothSimulation) {
    this.snapshots = [this.newSnapshot(), this.newSnapshot()];
    this.shown = this.newSnapshot();
  }

  /** The most that one snapshot can hold on to. */
  get snapshotBytes(): number {
    return this.shown.positions.byteLength + this.shown.balls.byteLength + this.shown.torn.byteLength;
  }

  get snapshotCount(): number {
    return this.snapshots.length;
  }

  /** Runs substeps until the simulation reaches `time` or the stopwatch `deadline`. Returns whether it got there. */
  catchUp(time: number, now: Stopwatch, deadline: number): boolean {
    for (let began = now(); this.simulation.time < time - INSTANT;) {
      if (began > deadline) return false;
      const finished = this.simulation.advance();
      const ended = now();
      this.spentOnStep += ended - began;
      began = ended;
      if (!finished) continue;
      this.stepMilliseconds += (this.spentOnStep - this.stepMilliseconds) * (this.stepMilliseconds ? 0.05 : 1);
      this.spentOnStep = 0;
    }
    return true;
  }

  /** Takes a snapshot if time has moved on. Of the older ones it keeps those since `start`, at least `spacing` apart. */
  capture(start: number, spacing: number): void {
    const { snapshots, simulation } = this;
    const last = snapshots.length - 1;
    const latest = snapshots[last];
    if (simulation.time === latest.time) return;
    let spare: Snapshot | undefined;
    if (last > 1 && snapshots[last - 1].time - snapshots[last - 2].time < spacing - INSTANT) {
      snapshots.pop();
      spare = snapshots[last - 1];
      snapshots[last - 1] = latest;
    }
    while (snapshots.length > 1 && snapshots[1].time < start + INSTANT) spare = snapshots.shift();
    snapshots.push((spare ?? new Snapshot(simulation.particles.count)).capture(simulation, latest));
  }

  /** Shows a new pin, ball or tear at once, even while time stands still. */
  recapture(): void {
    this.snapshots[this.snapshots.length - 1].capture(this.simulation);
  }

  sample(): void {
    this.strains.push(meanStrain(this.simulation));
    this.energies.push(energy(this.simulation));
  }

  show(time: number): void {
    const { snapshots } = this;
    let after = 1;
    while (after < snapshots.length - 1 && snapshots[after].time < time) after++;
    this.shown.blend(snapshots[after - 1], snapshots[after], time);
  }

  private newSnapshot(): Snapshot {
    return new Snapshot(this.simulation.particles.count).capture(this.simulation);
  }
}
