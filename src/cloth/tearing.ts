import type { Fabric } from './fabric.ts';
import { type Particles, squaredDistance } from './particles.ts';

/** A thread snaps at this many times its length. A tear's rim gives way sooner, which is what makes a rip run. */
const BREAKING_STRETCH = 1.5;
const FRAYED_STRETCH = 1.25;

/** The fabric is sewn double for this many cells round a pin, or every pull would just pluck the pin out. */
const HEM = 2;

/** Snaps overstretched threads, by tearing out the triangles beside them. */
export class Tearing {
  private readonly threads: Fabric['edges'];
  private readonly squaredLimits: number[];

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
  ) {
    const { columns, rows, frayed } = fabric;
    const { pins } = particles;
    const isHemmed = (particle: number) =>
      pins.some((pin) => Math.abs(columns[pin] - columns[particle]) + Math.abs(rows[pin] - rows[particle]) < HEM);
    this.threads = fabric.edges.filter(
      (edge) => !edge.bias && fabric.holds(edge) && !isHemmed(edge.from) && !isHemmed(edge.to),
    );
    this.squaredLimits = this.threads.map(({ from, to, restLength }) => {
      const limit = (frayed[from] || frayed[to] ? FRAYED_STRETCH : BREAKING_STRETCH) * restLength;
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
