import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';

/** With one pin apiece, a sheet hung by two corners would be free to split down the middle. */
const PINS_PER_PARTICLE = 2;

/**
 * Long-range attachments: no particle strays farther from its nearest pins than it lies from them in the flat fabric.
 * One move then does what would take a sweep for every link between the two.
 */
export class Tethers {
  /** Each tether's particle, then its pin. */
  private readonly ends: Int32Array;
  private readonly reaches: Float64Array;

  constructor(fabric: Fabric, particles: Particles, give: number) {
    const all = Array.from({ length: particles.count }, (_, particle) => particle);
    const pins = all.filter((particle) => particles.isPinned(particle));
    const tethers = Array.from({ length: PINS_PER_PARTICLE }, (): [number, number][] => []);
    for (const particle of all) {
      if (particles.isPinned(particle)) continue;
      pins.sort((a, b) => fabric.restDistance(particle, a) - fabric.restDistance(particle, b));
      pins.slice(0, PINS_PER_PARTICLE).forEach((pin, rank) => {
        if (fabric.isWholeBetween(particle, pin)) tethers[rank].push([particle, pin]);
      });
    }
    this.ends = Int32Array.from(tethers.flat(2));
    this.reaches = Float64Array.from(tethers.flat(), ([particle, pin]) => give * fabric.restDistance(particle, pin));
  }

  /** C = reach − |p − pin| ≥ 0. */
  project(positions: Float64Array): void {
    const { ends, reaches } = this;
    for (let tether = 0; tether < reaches.length; tether++) {
      const at = 3 * ends[2 * tether];
      const pin = 3 * ends[2 * tether + 1];
      const x = positions[at] - positions[pin];
      const y = positions[at + 1] - positions[pin + 1];
      const z = positions[at + 2] - positions[pin + 2];
      const squared = x * x + y * y + z * z;
      const reach = reaches[tether];
      if (squared <= reach * reach) continue;
      const pull = reach / Math.sqrt(squared) - 1;
      positions[at] += pull * x;
      positions[at + 1] += pull * y;
      positions[at + 2] += pull * z;
    }
  }
}
