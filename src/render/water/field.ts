// From drops to smooth fields on a grid: how wet each place is, how deep, and how churned.
import type { Box } from '../../math/index.ts';
import { DROP_SPACING, type World } from '../../physics/index.ts';
import { Grid } from './grid.ts';
import { coverBodies, coverTerrain } from './solids.ts';
import { Streams } from './streams.ts';

/** The wetness at which the surface is drawn. Still water's true level is at 0.5, and this just keeps a puddle whole. */
export const SURFACE = 0.42;

/** In metres. Water gets no darker below this. */
export const DEEPEST = 3;

/** A cell with less of its surroundings free than this is in a body or a crack, where drops cannot say how wet it is. */
const LEAST_FREE = 0.45;

/** Drops keep a gap from a body, so its level is read where no more than this share of the surroundings is body. */
const CLEAR_OF_BODIES = 0.06;

/** The wetness of air, where a logarithm needs one. */
const DRY = 0.02;

/** The wetness rises by 1 over about this many cells. */
const SURFACE_WIDTH = 3;

/** How many cells into the ground the fields are carried, so that they do not fade toward a wall. */
const INTO_GROUND = 2;

const layer = (): Float32Array => new Float32Array(0);

export class WaterField {
  readonly grid = new Grid();
  readonly streams = new Streams();
  /** The share of the free space that water fills. In a body, that of the water on either side of it. */
  wetness = layer();
  /** The way to the nearest air, in metres. */
  depth = layer();

  /** Blurred sums over the drops, of 1, of the velocity and of its square. */
  private amount = layer();
  private flowX = layer();
  private flowY = layer();
  private flowSquared = layer();
  /** The amount, with streams narrowed. */
  private drawn = layer();
  /** The shares of each cell's surroundings that these fill. */
  private ground = layer();
  private bodies = layer();
  /** 0 in the open, and in the ground the pass that carried the fields there, or Infinity. */
  private buried = layer();

  /** Returns whether any water is in view. */
  update(world: World, blend: number, visible: Box): boolean {
    if (!this.grid.lay(world, visible)) return false;
    this.gatherDrops(world, blend);
    this.gatherSolids(world, blend);
    this.findWetness();
    this.findDepth();
    this.carryIntoGround();
    this.grid.blur(this.depth);
    return true;
  }

  /** How much the velocities of the drops around a place differ, as their standard deviation in m/s. */
  churnAt(across: number, up: number): number {
    const { grid } = this;
    const amount = grid.sample(this.amount, across, up);
    if (amount === 0) return 0;
    const x = grid.sample(this.flowX, across, up) / amount;
    const y = grid.sample(this.flowY, across, up) / amount;
    return Math.sqrt(Math.max(0, grid.sample(this.flowSquared, across, up) / amount - x * x - y * y));
  }

  private gatherDrops({ water }: World, blend: number): void {
    const { grid, streams } = this;
    const { vx, vy, count } = water;
    streams.place(grid, water, blend);
    const layers = [this.amount, this.flowX, this.flowY, this.flowSquared].map((old) => grid.blank(old));
    [this.amount, this.flowX, this.flowY, this.flowSquared] = layers;
    const share = (DROP_SPACING / grid.cell) ** 2;
    for (let i = 0; i < count; i++) {
      const across = streams.across[i];
      const up = streams.up[i];
      if (!grid.holds(across, up)) continue;
      grid.splat(this.amount, across, up, share);
      grid.splat(this.flowX, across, up, share * vx[i]);
      grid.splat(this.flowY, across, up, share * vy[i]);
      grid.splat(this.flowSquared, across, up, share * (vx[i] * vx[i] + vy[i] * vy[i]));
    }
    for (const each of layers) grid.blur(each);
    this.drawn = streams.narrow(grid, water, this.amount, share);
  }

  private gatherSolids(world: World, blend: number): void {
    const { grid } = this;
    const [ground, bodies, buried] = [this.ground, this.bodies, this.buried].map((old) => grid.blank(old));
    [this.ground, this.bodies, this.buried] = [ground, bodies, buried];
    coverTerrain(grid, ground, world);
    coverBodies(grid, bodies, world, blend);
    for (let k = 0, { size } = grid; k < size; k++) if (ground[k] > 0.5) buried[k] = Infinity;
    grid.blur(ground);
    grid.blur(bodies);
  }

  /** Dividing by the free share keeps the level flat right up to a wall, where there are drops on one side only. */
  private findWetness(): void {
    const { grid, drawn, ground, bodies, buried } = this;
    const wetness = (this.wetness = grid.blank(this.wetness));
    for (let start = grid.size - 2 * grid.columns; start > 0; start -= grid.columns) {
      const end = start + grid.columns - 1;
      let unknownFrom = start + 1;
      for (let k = start + 1; k <= end; k++) {
        if (k < end && buried[k] === 0) {
          const free = 1 - ground[k] - bodies[k];
          if (free < LEAST_FREE) continue;
          wetness[k] = Math.min(1, drawn[k] / free);
          if (bodies[k] > CLEAR_OF_BODIES) continue;
        }
        if (k > unknownFrom) this.bridge(unknownFrom, k);
        unknownFrom = k + 1;
      }
    }
  }

  /** Carries the level along a row, through a body, from whichever ends are open. With none, it comes from above. */
  private bridge(from: number, end: number): void {
    const { wetness, buried, grid } = this;
    const isLeftOpen = buried[from - 1] === 0;
    const isRightOpen = buried[end] === 0;
    const left = Math.max(DRY, wetness[isLeftOpen ? from - 1 : end]);
    const right = Math.max(DRY, wetness[isRightOpen ? end : from - 1]);
    // A geometric mean leans to the drier end, so a dam is not half under water.
    const factor = (right / left) ** (1 / (end - from + 1));
    for (let k = from, value = left * factor; k < end; k++, value *= factor) {
      wetness[k] = Math.max(wetness[k], isLeftOpen || isRightOpen ? value : wetness[k + grid.columns]);
    }
  }

  /** A chamfer distance, in one sweep down and one up. The ground is no way to the air. */
  private findDepth(): void {
    const { grid, wetness, buried } = this;
    const { columns, size, cell } = grid;
    const depth = (this.depth = grid.blank(this.depth));
    for (let k = 0; k < size; k++) {
      depth[k] = buried[k] > 0 || wetness[k] > SURFACE ? DEEPEST : (wetness[k] - SURFACE) * SURFACE_WIDTH * cell;
    }
    for (const way of [-1, 1]) {
      const back = way * columns;
      for (let n = columns + 1; n < size; n++) {
        const k = way > 0 ? n : size - 1 - n;
        if (buried[k] > 0 || wetness[k] <= SURFACE) continue;
        const straight = Math.min(depth[k - way], depth[k - back]) + cell;
        const slanted = Math.min(depth[k - back - 1], depth[k - back + 1]) + Math.SQRT2 * cell;
        depth[k] = Math.min(depth[k], straight, slanted);
      }
    }
  }

  private carryIntoGround(): void {
    const { wetness, depth, buried } = this;
    const { columns, size } = this.grid;
    for (let pass = 1; pass <= INTO_GROUND; pass++) {
      for (let k = columns; k < size - columns; k++) {
        if (buried[k] !== Infinity) continue;
        // From the side before from above or below, which keeps a level level.
        let from = buried[k - 1] < pass ? k - 1 : k + 1;
        if (buried[from] >= pass) from = buried[k + columns] < pass ? k + columns : k - columns;
        if (buried[from] >= pass) continue;
        wetness[k] = wetness[from];
        depth[k] = depth[from];
        buried[k] = pass;
      }
    }
  }
}
