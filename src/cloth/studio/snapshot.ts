import { LANES } from '../heap.ts';
import { MOST_BALLS } from '../particles.ts';
import type { ClothSimulation } from '../simulation.ts';
import type { Jet } from '../wind.ts';

/** A ball whose height jumps faster than this between two snapshots, in m/s, was dropped in again. */
const LEAP_SPEED = 25;

/** A cloth at one moment: all that it takes to draw it. */
export class Snapshot {
  time = 0;
  readonly positions: Float32Array;
  /** The centre of each ball, and in its last lane the radius. */
  readonly balls = new Float32Array(LANES * MOST_BALLS);
  ballCount = 0;
  pins: readonly number[] = [];
  /** 1 for each missing triangle. Never written to, so snapshots share it until something more is torn. */
  torn: Uint8Array = new Uint8Array();
  tornCount = -1;
  jet?: Jet;

  constructor(particleCount: number) {
    this.positions = new Float32Array(LANES * particleCount);
  }

  capture({ time, fabric, particles, balls, wind }: ClothSimulation, earlier: Snapshot = this): this {
    this.time = time;
    this.positions.set(particles.positions);
    this.balls.set(particles.balls.positions);
    this.ballCount = balls.length;
    for (let ball = 0; ball < balls.length; ball++) this.balls[LANES * ball + 3] = balls[ball].radius;
    this.pins = particles.pins;
    this.torn = earlier.tornCount === fabric.tornCount ? earlier.torn : fabric.torn.slice();
    this.tornCount = fabric.tornCount;
    this.jet = wind.jet;
    return this;
  }

  /** Becomes the moment `time` between two others, or the nearer of them if it lies outside. */
  blend(from: Snapshot, to: Snapshot, time: number): void {
    const share = time >= to.time ? 1 : time <= from.time ? 0 : (time - from.time) / (to.time - from.time);
    const { positions, balls } = this;
    for (let i = 0; i < positions.length; i++) {
      positions[i] = from.positions[i] + share * (to.positions[i] - from.positions[i]);
    }
    const { ballCount, pins, torn, tornCount, jet } = share > 0 ? to : from;
    for (let ball = 0, at = 0; ball < ballCount; ball++, at += LANES) {
      const isNew =
        ball >= from.ballCount || to.balls[at + 1] - from.balls[at + 1] > LEAP_SPEED * (to.time - from.time);
      const start = isNew && share > 0 ? to.balls : from.balls;
      for (let i = at; i < at + LANES; i++) balls[i] = start[i] + share * (to.balls[i] - start[i]);
    }
    this.time = time;
    this.ballCount = ballCount;
    this.pins = pins;
    this.torn = torn;
    this.tornCount = tornCount;
    this.jet = jet;
  }
}
