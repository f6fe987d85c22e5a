// What is too fine for the surface: drops that fly alone, foam where water breaks, and streaks in a stream.
import { clamp, length } from '../../math/index.ts';
import { DROP_SPACING, type World } from '../../physics/index.ts';
import { SURFACE, type WaterField } from './field.ts';
import { through } from './range.ts';

/** A speck is x, y, its radius, the vector from its middle to one end of its axis, and its kind. */
export const SPECK_FLOATS = 6;
export const [DROPLET, BUBBLE, STREAK] = [0, 1, 2];

/** A droplet shrinks away as the wetness around it rises through this range, and the surface takes it in. */
const ABSORBED = [SURFACE - 0.04, SURFACE + 0.16] as const;
const DROPLET_RADIUS = 0.42 * DROP_SPACING;

/** Foam grows over this range of churn, in m/s, and dies away toward this depth, in metres. */
const FOAMING = [0.35, 1.3] as const;
const FOAM_DEPTH = 1.2;
const BUBBLE_RADIUS = 0.5 * DROP_SPACING;

/** Streaks grow over this range of speed, in m/s. */
const STREAMING = [2, 5] as const;
const STREAK_RADIUS = 0.15 * DROP_SPACING;

/** A speck is drawn out along its path over this many seconds. */
const EXPOSURE = 0.012;

/** A number from 0 to 1 that is a drop's own, so that its speck keeps its size from frame to frame. */
const luckOf = (drop: number) => (Math.imul(drop ^ (drop >> 3), 0x9e3779b1) >>> 8) / 2 ** 24;

export class Spray {
  specks = new Float32Array(0);
  count = 0;

  update({ water }: World, field: WaterField): void {
    const { grid, streams } = field;
    if (this.specks.length < SPECK_FLOATS * water.count) this.specks = new Float32Array(2 * SPECK_FLOATS * water.count);
    this.count = 0;
    for (let i = 0; i < water.count; i++) {
      const across = streams.across[i];
      const up = streams.up[i];
      if (!grid.holds(across, up)) continue;
      const luck = luckOf(i);
      const alone = 1 - through(grid.sample(field.wetness, across, up), ABSORBED);
      const shallow = clamp(1 - grid.sample(field.depth, across, up) / FOAM_DEPTH, 0, 1);
      const foam = shallow > 0 ? shallow * through(field.churnAt(across, up), FOAMING) : 0;
      const stream = luck < 0.35 ? through(length(water.vx[i], water.vy[i]), STREAMING) : 0;

      let kind = DROPLET;
      let radius = DROPLET_RADIUS * alone * (0.7 + 0.45 * luck);
      let exposure = EXPOSURE;
      if (alone < 0.5 && foam > 0.15) {
        kind = BUBBLE;
        radius = BUBBLE_RADIUS * foam * (0.3 + luck);
        exposure = 0;
      } else if (alone === 0) {
        kind = STREAK;
        radius = STREAK_RADIUS * stream;
        exposure *= 1 + 4 * luck;
      }
      if (radius === 0) continue;
      const at = SPECK_FLOATS * this.count++;
      this.specks.set(grid.toWorld(across, up), at);
      this.specks[at + 2] = radius;
      this.specks[at + 3] = exposure * water.vx[i];
      this.specks[at + 4] = exposure * water.vy[i];
      this.specks[at + 5] = kind;
    }
  }
}
