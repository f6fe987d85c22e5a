import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import { Grid } from './grid.ts';

/** The bounds of the slack, in gaps between particles. More makes a longer list, which lasts longer. */
const SLACK = { least: 0.3, most: 1.2 };

/** A cell's first triangle is corners 0, 1, 2 of its six, with the diagonal from 0 to 2. Corner 4 is the fourth point. */
export const CELL = { from: 0, wing: 1, to: 2, otherWing: 4 };

/**
 * The broad phase of self-collision: which particles are near which cells of the weave. The list is made with slack to
 * spare, and kept until the cloth has moved enough to use that slack up.
 */
export class NearPairs {
  /** The particles near each cell in turn, but for its own corners and the ring round them, which always are. */
  listed = new Int32Array(1024);
  /** Where each cell's part of the list ends. */
  readonly ends: Int32Array;
  /** The cell last fitted: x, y, z and radius of a ball that holds it. */
  readonly ball = new Float64Array(4);
  /** The most that any two particles have closed in this substep. */
  largestMove = 0;
  private readonly listedAt: Float64Array;
  private readonly grid: Grid;
  private readonly spacing: number;
  private slack = 0;
  private spread = 0;

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly thickness: number,
  ) {
    this.ends = new Int32Array(fabric.torn.length / 2);
    this.listedAt = new Float64Array(particles.positions.length);
    this.spacing = Math.max(fabric.columnGap, fabric.rowGap);
    this.grid = new Grid(particles.positions, 2 * this.spacing);
  }

  update(): void {
    const { spacing, ends } = this;
    this.measureSpread(this.particles.previous);
    const move = (this.largestMove = this.spread);
    this.measureSpread(this.listedAt);
    if (this.spread < this.slack) return;
    // Enough to last a few substeps. If no list could last one, it need only hold what may have just leapt through.
    const wanted = 1.5 * move < SLACK.most * spacing ? 4 * move : move - this.thickness;
    this.slack = Math.max(SLACK.least * spacing, Math.min(SLACK.most * spacing, wanted));
    this.listedAt.set(this.particles.positions);
    this.grid.sort();
    for (let cell = 0, count = 0; cell < ends.length; cell++) ends[cell] = count = this.listAround(cell, count);
  }

  fitBall(cell: number): void {
    const { ball } = this;
    const { positions } = this.particles;
    const { triangles } = this.fabric;
    const from = 3 * triangles[6 * cell + CELL.from];
    const to = 3 * triangles[6 * cell + CELL.to];
    const wing = 3 * triangles[6 * cell + CELL.wing];
    const otherWing = 3 * triangles[6 * cell + CELL.otherWing];
    let toEnd = 0;
    let toWing = 0;
    let toOtherWing = 0;
    for (let axis = 0; axis < 3; axis++) {
      const middle = (ball[axis] = (positions[from + axis] + positions[to + axis]) / 2);
      toEnd += (positions[from + axis] - middle) * (positions[from + axis] - middle);
      toWing += (positions[wing + axis] - middle) * (positions[wing + axis] - middle);
      toOtherWing += (positions[otherWing + axis] - middle) * (positions[otherWing + axis] - middle);
    }
    ball[3] = Math.sqrt(Math.max(toEnd, toWing, toOtherWing));
  }

  /** The most that any two particles can have closed `since`: the diagonal of the box that holds all their moves. */
  private measureSpread(since: Float64Array): void {
    const { positions } = this.particles;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      let least = positions[axis] - since[axis];
      let most = least;
      for (let i = axis; i < positions.length; i += 3) {
        const move = positions[i] - since[i];
        if (move < least) least = move;
        if (move > most) most = move;
      }
      squared += (most - least) * (most - least);
    }
    this.spread = Math.sqrt(squared);
  }

  /** Adds to a list of `count`, and returns its new length. */
  private listAround(cell: number, count: number): number {
    const { grid } = this;
    const { resolution, panels, columns, rows, torn } = this.fabric;
    if (torn[2 * cell] && torn[2 * cell + 1]) return count;
    this.fitBall(cell);
    this.ball[3] += this.thickness + this.slack;
    const foundCount = grid.findInBall(this.ball);
    if (count + foundCount > this.listed.length) this.grow();

    const side = resolution - 1;
    const panel = panels[(cell / (side * side)) | 0];
    const column = cell % side;
    const row = ((cell / side) | 0) % side;
    for (let i = 0; i < foundCount; i++) {
      const particle = grid.found[i];
      const across = columns[particle] - column;
      const along = rows[particle] - row;
      const isClose = across >= -1 && across <= 2 && along >= -1 && along <= 2;
      if (!isClose || panel[columns[particle] + rows[particle] * resolution] !== particle)
        this.listed[count++] = particle;
    }
    return count;
  }

  private grow(): void {
    const listed = new Int32Array(2 * this.listed.length);
    listed.set(this.listed);
    this.listed = listed;
  }
}
