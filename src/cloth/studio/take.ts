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
  /** In order of time: the last two when live, and the whole span when recording. */
  private readonly snapshots: Snapshot[];
  private spentOnStep = 0;

  constructor(public simulation: ClothSimulation) {
    this.snapshots = [this.newSnapshot(), this.newSnapshot()];
    this.shown = this.newSnapshot();
  }

  /** The most that one snapshot can hold on to. */
  get snapshotBytes(): number {
    return this.shown.positions.byteLength + this.shown.torn.byteLength;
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

  /** Takes a snapshot if time has moved on. Unless the old ones are to be kept, it reuses the older of the two. */
  capture(keep: boolean): void {
    const { snapshots, simulation } = this;
    const latest = snapshots[snapshots.length - 1];
    if (simulation.time === latest.time) return;
    if (keep) snapshots.push(new Snapshot(simulation.particles.count).capture(simulation, latest));
    else snapshots.reverse()[1].capture(simulation, latest);
  }

  /** Shows a new pin or tear at once, even while time stands still. */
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
