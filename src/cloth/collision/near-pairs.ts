import type { Fabric } from '../fabric.ts';

/** The grid wraps round after this many boxes on each axis, so it needs no bounds. */
const WRAP = 32;

/**
 * The broad phase of self-collision: which particles are near which cells of the weave. The list is made with slack to
 * spare, and kept until the cloth has moved enough to use that slack up.
 */
export class NearPairs {
  /** Each pair's cell, then its particle, grouped by cell. */
  pairs = new Int32Array(1024);
  count = 0;
  /** For each cell, a ball that holds it: x, y, z, radius. */
  readonly balls: Float64Array;
  private readonly listedAt: Float64Array;
  private readonly boxStarts = new Int32Array(WRAP * WRAP * WRAP + 1);
  private readonly boxes: Int32Array;
  private readonly sorted: Int32Array;
  private readonly slack: number;
  private readonly boxSize: number;

  constructor(
    private readonly fabric: Fabric,
    private readonly positions: Float64Array,
    private readonly thickness: number,
  ) {
    this.balls = new Float64Array(2 * fabric.torn.length);
    this.listedAt = new Float64Array(positions.length).fill(NaN);
    this.boxes = new Int32Array(fabric.particleCount);
    this.sorted = new Int32Array(fabric.particleCount);
    const gap = Math.max(fabric.columnGap, fabric.rowGap);
    this.slack = gap;
    this.boxSize = 2.5 * gap;
  }

  update(): void {
    this.fitBalls();
    if (this.slackRemains()) return;
    this.listedAt.set(this.positions);
    this.sortIntoBoxes();
    this.count = 0;
    for (let cell = 0; cell < this.balls.length / 4; cell++) this.listAround(cell);
  }

  private fitBalls(): void {
    const { positions, balls } = this;
    const { triangles } = this.fabric;
    for (let cell = 0; cell < balls.length / 4; cell++) {
      // A cell's diagonal runs from its first triangle's first corner to its last.
      const from = 3 * triangles[6 * cell];
      const to = 3 * triangles[6 * cell + 2];
      const centreX = (balls[4 * cell] = (positions[from] + positions[to]) / 2);
      const centreY = (balls[4 * cell + 1] = (positions[from + 1] + positions[to + 1]) / 2);
      const centreZ = (balls[4 * cell + 2] = (positions[from + 2] + positions[to + 2]) / 2);
      let squared = 0;
      for (let corner = 0; corner < 3; corner++) {
        const at = 3 * triangles[6 * cell + corner * corner];
        const x = positions[at] - centreX;
        const y = positions[at + 1] - centreY;
        const z = positions[at + 2] - centreZ;
        if (x * x + y * y + z * z > squared) squared = x * x + y * y + z * z;
      }
      balls[4 * cell + 3] = Math.sqrt(squared);
    }
  }

  /** No two particles can have closed by more than the diagonal of the box that holds everyone's moves. */
  private slackRemains(): boolean {
    const { positions, listedAt } = this;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      let least = positions[axis] - listedAt[axis];
      let most = least;
      for (let i = axis; i < positions.length; i += 3) {
        const move = positions[i] - listedAt[i];
        if (move < least) least = move;
        if (move > most) most = move;
      }
      squared += (most - least) * (most - least);
    }
    return squared < this.slack * this.slack;
  }

  /** A counting sort. Afterwards box b holds `sorted` from `boxStarts[b]` up to `boxStarts[b + 1]`. */
  private sortIntoBoxes(): void {
    const { positions, boxStarts, boxes, sorted, boxSize } = this;
    boxStarts.fill(0);
    for (let particle = 0; particle < boxes.length; particle++) {
      const x = Math.floor(positions[3 * particle] / boxSize) | 0;
      const y = Math.floor(positions[3 * particle + 1] / boxSize) | 0;
      const z = Math.floor(positions[3 * particle + 2] / boxSize) | 0;
      boxStarts[(boxes[particle] = boxAt(x, y, z))]++;
    }
    for (let box = 1; box < boxStarts.length; box++) boxStarts[box] += boxStarts[box - 1];
    for (let particle = 0; particle < boxes.length; particle++) sorted[--boxStarts[boxes[particle]]] = particle;
  }

  private listAround(cell: number): void {
    const { positions, balls, boxStarts, sorted, boxSize } = this;
    const { resolution, columns, rows, torn } = this.fabric;
    if (torn[2 * cell] && torn[2 * cell + 1]) return;
    const cellsInPanel = (resolution - 1) * (resolution - 1);
    const column = cell % (resolution - 1);
    const row = ((cell % cellsInPanel) / (resolution - 1)) | 0;
    const centreX = balls[4 * cell];
    const centreY = balls[4 * cell + 1];
    const centreZ = balls[4 * cell + 2];
    // The cap keeps a cell that is stretched beyond reason from searching the whole grid.
    const reach = Math.min(balls[4 * cell + 3] + this.thickness + this.slack, 1.5 * boxSize);
    const firstX = Math.floor((centreX - reach) / boxSize) | 0;
    const firstY = Math.floor((centreY - reach) / boxSize) | 0;
    const firstZ = Math.floor((centreZ - reach) / boxSize) | 0;
    const lastX = Math.floor((centreX + reach) / boxSize) | 0;
    const lastY = Math.floor((centreY + reach) / boxSize) | 0;
    const lastZ = Math.floor((centreZ + reach) / boxSize) | 0;
    const limit = this.count + MOST_PER_CELL;
    if (2 * limit > this.pairs.length) this.grow();
    for (let boxZ = firstZ; boxZ <= lastZ; boxZ++) {
      for (let boxY = firstY; boxY <= lastY; boxY++) {
        for (let boxX = firstX; boxX <= lastX; boxX++) {
          const box = boxAt(boxX, boxY, boxZ);
          for (let i = boxStarts[box], end = boxStarts[box + 1]; i < end; i++) {
            const particle = sorted[i];
            const x = positions[3 * particle] - centreX;
            const y = positions[3 * particle + 1] - centreY;
            const z = positions[3 * particle + 2] - centreZ;
            if (x * x + y * y + z * z > reach * reach) continue;
            // The cell's own corners and the ring round them are kept apart by the weave.
            const across = columns[particle] - column;
            const along = rows[particle] - row;
            const isNeighbour = across >= -1 && across <= 2 && along >= -1 && along <= 2;
            if (isNeighbour && this.sharesPanel(particle, cell >= cellsInPanel ? 1 : 0)) continue;
            this.pairs[2 * this.count] = cell;
            this.pairs[2 * this.count++ + 1] = particle;
            if (this.count === limit) return;
          }
        }
      }
    }
  }

  private sharesPanel(particle: number, panel: number): boolean {
    const { panels, columns, rows, resolution } = this.fabric;
    return panels[panel][columns[particle] + rows[particle] * resolution] === particle;
  }

  private grow(): void {
    const pairs = new Int32Array(2 * this.pairs.length);
    pairs.set(this.pairs);
    this.pairs = pairs;
  }
}

/** More than a cell can have in a sound heap. It bounds the work when a sheet has collapsed to a point. */
const MOST_PER_CELL = 128;

const boxAt = (x: number, y: number, z: number) =>
  (x & (WRAP - 1)) + WRAP * ((y & (WRAP - 1)) + WRAP * (z & (WRAP - 1)));
