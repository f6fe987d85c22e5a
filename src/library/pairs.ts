import type { World } from '../physics/index.ts';
import type { Handle } from './handle.ts';

/** More ids than a world gives out. */
const IDS = 0x400_0000;

/** One number for two things, either way round. A piece of terrain goes by the negative of its key. */
export const pairOf = (a: number, b: number): number => IDS * Math.max(a, b) + Math.min(a, b);

/** The pairs that touched in one step. Noting them allocates nothing; they are indexed only if someone asks. */
export class Pairs {
  private pairs = new Float64Array(0);
  private count = 0;
  private index?: Set<number>;

  /** `terrain` is what the touches' pieces refer to. */
  note({ touches: { a, b, piece, count } }: World, terrain: readonly Handle[]): void {
    if (this.pairs.length < count) this.pairs = new Float64Array(2 * count);
    for (let row = 0; row < count; row++) {
      this.pairs[row] = pairOf(a[row], piece[row] < 0 ? b[row] : -terrain[piece[row]].key);
    }
    this.count = count;
    this.index = undefined;
  }

  has(pair: number): boolean {
    return (this.index ??= new Set(this.pairs.subarray(0, this.count))).has(pair);
  }

  copy(): Pairs {
    return Object.assign(new Pairs(), { pairs: this.pairs.slice(0, this.count), count: this.count });
  }
}
