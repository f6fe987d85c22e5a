import { direction, distance, type Point } from '../../math/index.ts';
import { removeBody, type World } from '../../physics/index.ts';
import { place, type Spec } from './keys.ts';
import { BALLOON, type Definition, report, ribbon, type Rule, type Workshop } from './machine.ts';

export const spikesKeys = {
  from: place('One end.'),
  to: place('They point to the left of the way from `from` to here: up, when that is rightward.'),
};

/** As drawn, in metres. */
export const SPIKE_HEIGHT = 0.35;

/** A graze of the tips or the ends is forgiven, by this many metres. */
const MERCY = 0.08;

/** Pop the hero, balloons, and anything that is blown up. The rest pass unharmed, and can bridge them. */
export class Spikes implements Rule {
  on = true;
  private readonly along: Point;
  private readonly length: number;

  constructor(readonly spec: Spec<typeof spikesKeys>) {
    this.along = direction(spec.from, spec.to);
    this.length = distance(spec.from, spec.to);
  }

  run(shop: Workshop): void {
    const { world, status } = shop;
    const { bodies } = world;
    for (let row = bodies.count - 1; row >= 0; row--) {
      const pops = shop.isHero(row) ? status !== 'won' : bodies.material[row] === BALLOON || bodies.inflation[row] > 1;
      if (!pops || !this.pricks(world, row)) continue;
      report(shop, 'pop', row);
      removeBody(world, bodies.id[row]);
    }
  }

  private pricks({ particles, bodies }: World, row: number): boolean {
    const { along, length, spec } = this;
    for (let i = bodies.first[row]; i < bodies.outlineEnd[row]; i++) {
      const dx = particles.x[i] - spec.from[0];
      const dy = particles.y[i] - spec.from[1];
      const across = dx * along[0] + dy * along[1];
      const height = dy * along[0] - dx * along[1];
      if (height > 0 && height < SPIKE_HEIGHT - MERCY && across > MERCY && across < length - MERCY) return true;
    }
    return false;
  }
}

export const spikes = {
  Rule: Spikes,
  icon: 'M3 19l3-11 3 11 3-11 3 11 3-11 3 11z',
  placed: ([x, y]) => ({ from: [x - 1, y], to: [x + 1, y] }),
  stands: true,
  outline: ({ from, to }) => ribbon(from, to, 0, SPIKE_HEIGHT),
} satisfies Definition<typeof spikesKeys>;
