import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import { linkRecords, type Records } from './records.ts';

/**
 * Long-range attachments: no particle strays farther from its nearest pins than it lies from them in the flat fabric.
 * One move then does what would take a sweep for every link between the two.
 */
export class Tethers {
  private readonly records: Records;

  constructor(
    fabric: Fabric,
    private readonly particles: Particles,
    give: number,
  ) {
    // With one pin apiece, a sheet hung by two corners would be free to split down the middle.
    const toNearest: number[] = [];
    const toSecond: number[] = [];
    for (let particle = 0; particle < particles.count; particle++) {
      if (particles.isPinned(particle)) continue;
      const nearest = nearestPin(fabric, particles.pins, particle, NONE);
      const second = nearestPin(fabric, particles.pins, particle, nearest);
      if (nearest !== NONE && fabric.isWholeBetween(particle, nearest)) toNearest.push(particle, nearest);
      if (second !== NONE && fabric.isWholeBetween(particle, second)) toSecond.push(particle, second);
    }
    const ends = toNearest.concat(toSecond);
    const reaches = new Float32Array(ends.length / 2).map(
      (_, i) => give * fabric.restDistance(ends[2 * i], ends[2 * i + 1]),
    );
    this.records = linkRecords(particles, ends, reaches);
  }

  project(): void {
    this.particles.heap.kernels.limitStretch(this.records.at, this.records.count, 1, 0, true);
  }
}

const NONE = -1;

function nearestPin(fabric: Fabric, pins: readonly number[], particle: number, except: number): number {
  let nearest = NONE;
  let least = Infinity;
  for (const pin of pins) {
    const distance = fabric.restDistance(particle, pin);
    if (pin === except || distance >= least) continue;
    nearest = pin;
    least = distance;
  }
  return nearest;
}
