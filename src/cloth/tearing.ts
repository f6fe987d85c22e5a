import type { Fabric } from './fabric.ts';
import { type Particles, squaredDistance } from './particles.ts';

/** A tear's rim is only this share as tough, which is what makes a rip run. */
const FRAYED = 0.5;

/** The fabric is sewn double for this many cells round a pin, or every pull would just pluck the pin out. */
const HEM = 2;

/** Snaps the threads that are stretched by `toughness` more than the fabric's `give`, by tearing out the triangles beside them. */
export class Tearing {
  private readonly threads: Fabric['edges'];
  private readonly squaredLimits: number[];

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    give: number,
    toughness: number,
  ) {
    const { columns, rows, frayed } = fabric;
    const { pins } = particles;
    const isHemmed = (particle: number) =>
      pins.some((pin) => Math.abs(columns[pin] - columns[particle]) + Math.abs(rows[pin] - rows[particle]) < HEM);
    this.threads = fabric.edges.filter(
      (edge) => !edge.bias && fabric.holds(edge) && !isHemmed(edge.from) && !isHemmed(edge.to),
    );
    this.squaredLimits = this.threads.map(({ from, to, restLength }) => {
      const limit = (give + toughness * (frayed[from] || frayed[to] ? FRAYED : 1)) * restLength;
      return limit * limit;
    });
  }

  /** Snaps only the worst few, whose going eases the rest. All at once would shatter the sheet. Returns whether any did. */
  snap(): boolean {
    const { threads, squaredLimits } = this;
    const { positions } = this.particles;
    let worst = 1;
    for (let i = 0; i < threads.length; i++) {
      worst = Math.max(worst, squaredDistance(positions, threads[i].from, threads[i].to) / squaredLimits[i]);
    }
    if (worst === 1) return false;
    threads.forEach(({ from, to, triangles }, i) => {
      if (squaredDistance(positions, from, to) / squaredLimits[i] < 1 + 0.7 * (worst - 1)) return;
      for (const triangle of triangles) this.fabric.tear(triangle);
    });
    return true;
  }
}
