import type { ClothSimulation } from '../simulation.ts';

/** A cloth at one moment: all that it takes to draw it. */
export class Snapshot {
  time = 0;
  readonly positions: Float32Array;
  readonly sphere = new Float32Array(3);
  pins: readonly number[] = [];
  /** 1 for each missing triangle. Never written to, so snapshots share it until something more is torn. */
  torn: Uint8Array = new Uint8Array();
  tornCount = -1;

  constructor(particleCount: number) {
    this.positions = new Float32Array(3 * particleCount);
  }

  capture({ time, fabric, particles, sphere }: ClothSimulation, earlier: Snapshot = this): this {
    this.time = time;
    this.positions.set(particles.positions);
    this.sphere.set(sphere?.centre ?? []);
    this.pins = particles.pins;
    this.torn = earlier.tornCount === fabric.tornCount ? earlier.torn : fabric.torn.slice();
    this.tornCount = fabric.tornCount;
    return this;
  }

  /** Becomes the moment `time` between two others, or the nearer of them if it lies outside. */
  blend(from: Snapshot, to: Snapshot, time: number): void {
    const share = time >= to.time ? 1 : time <= from.time ? 0 : (time - from.time) / (to.time - from.time);
    const { positions, sphere } = this;
    for (let i = 0; i < positions.length; i++) {
      positions[i] = from.positions[i] + share * (to.positions[i] - from.positions[i]);
    }
    for (let i = 0; i < 3; i++) sphere[i] = from.sphere[i] + share * (to.sphere[i] - from.sphere[i]);
    this.time = time;
    this.pins = to.pins;
    this.torn = to.torn;
    this.tornCount = to.tornCount;
  }
}
