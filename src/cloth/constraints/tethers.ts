import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';

/**
 * Long-range attachments: no particle strays farther from its nearest pins than it lies from them in the flat fabric.
 * One move then does what would take a sweep for every link between the two.
 */
export class Tethers {
  /** Each tether's particle, then its pin. */
  private readonly ends: Int32Array;
  private readonly reaches: Float64Array;

  constructor(fabric: Fabric, particles: Particles, give: number) {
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
    const ends = (this.ends = new Int32Array(toNearest.concat(toSecond)));
    this.reaches = new Float64Array(ends.length / 2).map(
      (_, i) => give * fabric.restDistance(ends[2 * i], ends[2 * i + 1]),
    );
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
