/** Boxes along each axis. They grow if the cloth would not fit. */
const SIDE = 40;

/** Particles sorted into boxes, to find those near a point. */
export class Grid {
  /** The answer to the last `findInBall`. Its length bounds the work when a sheet has collapsed to a point. */
  readonly found = new Int32Array(160);
  /** Box b holds `sorted` from `starts[b]` up to `starts[b + 1]`, so a run of boxes along x is one run of particles. */
  private readonly starts = new Int32Array(SIDE * SIDE * SIDE + 1);
  private readonly sorted: Int32Array;
  private readonly boxes: Int32Array;
  // One for each axis.
  private readonly origin = new Float64Array(3);
  private readonly boxesPerMetre = new Float64Array(3);
  private readonly counts = new Int32Array(3);
  private readonly first = new Int32Array(3);
  private readonly last = new Int32Array(3);

  constructor(
    private readonly positions: Float64Array,
    private readonly boxSize: number,
  ) {
    this.sorted = new Int32Array(positions.length / 3);
    this.boxes = new Int32Array(positions.length / 3);
  }

  /** A counting sort. */
  sort(): void {
    const { positions, starts, boxes, sorted, origin, boxesPerMetre, counts } = this;
    this.fit();
    const boxCount = counts[0] * counts[1] * counts[2];
    starts.fill(0, 0, boxCount + 1);
    for (let particle = 0; particle < boxes.length; particle++) {
      const x = ((positions[3 * particle] - origin[0]) * boxesPerMetre[0]) | 0;
      const y = ((positions[3 * particle + 1] - origin[1]) * boxesPerMetre[1]) | 0;
      const z = ((positions[3 * particle + 2] - origin[2]) * boxesPerMetre[2]) | 0;
      starts[(boxes[particle] = x + counts[0] * (y + counts[1] * z))]++;
    }
    for (let box = 0, sum = 0; box <= boxCount; box++) starts[box] = sum += starts[box];
    for (let particle = 0; particle < boxes.length; particle++) sorted[--starts[boxes[particle]]] = particle;
  }

  /** The ball is x, y, z and radius. Returns how many particles are in it. */
  findInBall(ball: Float64Array): number {
    const { positions, starts, sorted, found, origin, boxesPerMetre, counts, first, last } = this;
    const centreX = ball[0];
    const centreY = ball[1];
    const centreZ = ball[2];
    // The cap keeps a cell that is stretched beyond reason from searching the whole grid.
    const radius = Math.min(ball[3], 2 * this.boxSize);
    for (let axis = 0; axis < 3; axis++) {
      first[axis] = Math.max(0, ((ball[axis] - radius - origin[axis]) * boxesPerMetre[axis]) | 0);
      last[axis] = Math.min(counts[axis] - 1, ((ball[axis] + radius - origin[axis]) * boxesPerMetre[axis]) | 0);
    }
    let count = 0;
    for (let boxZ = first[2]; boxZ <= last[2]; boxZ++) {
      for (let boxY = first[1]; boxY <= last[1]; boxY++) {
        const line = counts[0] * (boxY + counts[1] * boxZ);
        for (let i = starts[line + first[0]], end = starts[line + last[0] + 1]; i < end; i++) {
          const particle = sorted[i];
          const x = positions[3 * particle] - centreX;
          const y = positions[3 * particle + 1] - centreY;
          const z = positions[3 * particle + 2] - centreZ;
          // Written without a branch, which would be guessed wrong half of the time.
          found[count] = particle;
          count += Number(x * x + y * y + z * z <= radius * radius);
          if (count === found.length) return count;
        }
      }
    }
    return count;
  }

  private fit(): void {
    const { positions, origin, boxesPerMetre, counts } = this;
    for (let axis = 0; axis < 3; axis++) {
      let least = positions[axis];
      let most = least;
      for (let i = axis; i < positions.length; i += 3) {
        if (positions[i] < least) least = positions[i];
        if (positions[i] > most) most = positions[i];
      }
      origin[axis] = least;
      boxesPerMetre[axis] = 1 / Math.max(this.boxSize, (most - least) / (SIDE - 1));
      counts[axis] = 1 + (((most - least) * boxesPerMetre[axis]) | 0);
    }
  }
}
