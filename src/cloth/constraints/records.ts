import { type Heap, LANES } from '../heap.ts';

/** Particles for constraints to move. Both the cloth's own and Jacobi's copies of them are such. */
export interface Points {
  readonly heap: Heap;
  readonly positions: Float32Array;
  readonly inverseMasses: Float32Array;
}

/** Room for `count` of the records that kernels/constraints.ts reads, each of `size` words. */
export class Records {
  readonly at: number;
  readonly floats: Float32Array;
  private readonly addresses: Int32Array;
  private readonly firstParticle: number;

  constructor(
    { heap, positions }: Points,
    readonly count: number,
    size: number,
  ) {
    this.addresses = heap.integers(size * count);
    this.at = this.addresses.byteOffset;
    this.floats = new Float32Array(positions.buffer, this.at, size * count);
    this.firstParticle = positions.byteOffset;
  }

  /** A word that is left alone points to address 0, where there is a vector to spare. */
  pointTo(word: number, particle: number): void {
    this.addresses[word] = this.firstParticle + 4 * LANES * particle;
  }
}

/**
 * Deals constraints into batches of four that share no free particle. Each takes the first free lane after all those
 * that it must follow, so a sweep of the batches gives just what a sweep of the list would. A slot is 4 batch + lane.
 */
export function dealIntoBatches({ inverseMasses }: Points, particles: ArrayLike<number>, particlesEach: number) {
  const slots = new Int32Array(particles.length / particlesEach);
  const filled = new Uint8Array(slots.length + 1);
  /** For a full batch, a later one to try. */
  const onward = new Int32Array(slots.length + 1);
  /** For each particle, the first batch that may move it next. */
  const freeFrom = new Int32Array(inverseMasses.length);
  let batches = 0;
  for (let constraint = 0, first = 0; constraint < slots.length; constraint++, first += particlesEach) {
    let earliest = 0;
    for (let i = first; i < first + particlesEach; i++) earliest = Math.max(earliest, freeFrom[particles[i]]);
    let batch = earliest;
    while (filled[batch] === LANES) batch = onward[batch];
    onward[earliest] = Math.max(batch, earliest + 1);
    onward[batch] = batch + 1;
    slots[constraint] = LANES * batch + filled[batch]++;
    batches = Math.max(batches, batch + 1);
    for (let i = first; i < first + particlesEach; i++) {
      if (inverseMasses[particles[i]] > 0) freeFrom[particles[i]] = batch + 1;
    }
  }
  return { slots, batches };
}

/** The words of `Links` in kernels/constraints.ts. */
const LINKS = { lengths: 8, weightsA: 12, weightsB: 16, size: 20 };

export function linkRecords(points: Points, ends: ArrayLike<number>, lengths: ArrayLike<number>): Records {
  const { slots, batches } = dealIntoBatches(points, ends, 2);
  const records = new Records(points, batches, LINKS.size);
  const { floats } = records;
  for (let link = 0; link < slots.length; link++) {
    const lane = slots[link] % LANES;
    const first = (LINKS.size * (slots[link] - lane)) / LANES;
    records.pointTo(first + 2 * lane, ends[2 * link]);
    records.pointTo(first + 2 * lane + 1, ends[2 * link + 1]);
    floats[first + LINKS.lengths + lane] = lengths[link];
    floats[first + LINKS.weightsA + lane] = points.inverseMasses[ends[2 * link]];
    floats[first + LINKS.weightsB + lane] = points.inverseMasses[ends[2 * link + 1]];
  }
  return records;
}
