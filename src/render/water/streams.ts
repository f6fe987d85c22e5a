// A stream speeds up as it falls, so real water narrows. Drops do not pull on each other: their rows keep their width and
// move apart, like the rungs of a ladder. So where fast drops are sparse, each is drawn nearer to the stream's middle,
// and spread along its path. The amount of water stays the same.
import { length, lerp } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import type { Grid } from './grid.ts';
import { type Range, through } from './range.ts';

/** A drop is part of a stream over this range of speed, in m/s, and as the amount round it falls through this one. */
const FAST: Range = [2, 4];
const SPARSE: Range = [0.97, 0.5];

/** The most of its way to the middle that a drop is moved, and how far to each side that is looked for, in cells. */
const MOST_PULL = 0.8;
const REACH = 5;

/** A drop is spread over as many seconds of its path as pass between two rows from a tap, in this many parts. */
const SPREAD = 0.055;
const PARTS = 4;

export class Streams {
  /** Where each drop is drawn, in cells. */
  across = new Float32Array(0);
  up = new Float32Array(0);
  private change: Float32Array = new Float32Array(0);

  /** Puts each drop where it really is. */
  place(grid: Grid, { x, y, lastX, lastY, count }: World['water'], blend: number): void {
    if (this.across.length < count) [this.across, this.up] = [new Float32Array(2 * count), new Float32Array(2 * count)];
    for (let i = 0; i < count; i++) {
      const nowX = lerp(lastX[i], x[i], blend);
      const nowY = lerp(lastY[i], y[i], blend);
      this.across[i] = grid.across(nowX, nowY);
      this.up[i] = grid.up(nowX, nowY);
    }
  }

  /** Moves the drops of streams. Each has `share` of the blurred `amount`, and this returns what that becomes. */
  narrow(grid: Grid, { vx, vy, count }: World['water'], amount: Float32Array, share: number): Float32Array {
    let change: Float32Array | undefined;
    for (let i = 0; i < count; i++) {
      const speed = length(vx[i], vy[i]);
      const across = this.across[i];
      const up = this.up[i];
      if (speed <= FAST[0] || !grid.holds(across, up)) continue;
      const streaming = through(speed, FAST) * through(grid.sample(amount, across, up), SPARSE);
      if (streaming === 0) continue;
      const wayAcross = grid.level(vx[i], vy[i]) / speed;
      const wayUp = grid.height(vx[i], vy[i]) / speed;
      const aside = MOST_PULL * streaming * middleAlong(grid, amount, across, up, -wayUp, wayAcross);
      this.across[i] -= aside * wayUp;
      this.up[i] += aside * wayAcross;

      change ??= this.change = grid.blank(this.change);
      grid.splat(change, across, up, -share);
      for (let part = 0; part < PARTS; part++) {
        const ahead = (((part + 0.5) / PARTS - 0.5) * streaming * SPREAD * speed) / grid.cell;
        const partAcross = this.across[i] + ahead * wayAcross;
        const partUp = this.up[i] + ahead * wayUp;
        if (grid.holds(partAcross, partUp)) grid.splat(change, partAcross, partUp, share / PARTS);
      }
    }
    if (!change) return amount;
    grid.blur(change);
    for (let k = 0, { size } = grid; k < size; k++) change[k] = Math.max(0, amount[k] + change[k]);
    return change;
  }
}

/** How many cells from a place the water's centre of mass is, on the line through it that runs one way. */
function middleAlong(grid: Grid, amount: Float32Array, across: number, up: number, wayAcross: number, wayUp: number) {
  let sum = 0;
  let moment = 0;
  for (let step = -REACH; step <= REACH; step++) {
    if (!grid.holds(across + step * wayAcross, up + step * wayUp)) continue;
    const here = grid.sample(amount, across + step * wayAcross, up + step * wayUp);
    sum += here;
    moment += step * here;
  }
  return moment / sum;
}
