import { direction, distance, type Point } from '../../math/index.ts';
import { MATERIAL_NAMES, removeBody, type World } from '../../physics/index.ts';
import type { Game } from '../game.ts';
import { HERO_TAG } from '../hero.ts';
import type { MachineRule, SpecOf } from './machine.ts';

/** As drawn, in metres. */
export const SPIKE_HEIGHT = 0.35;

/** A graze of the tips or the ends is forgiven, by this many metres. */
const MERCY = 0.08;

const BALLOON = MATERIAL_NAMES.indexOf('balloon');

/** Pop the hero, balloons, and anything that is blown up. The rest pass unharmed, and can bridge them. */
export class Spikes implements MachineRule {
  readonly kind = 'spikes';
  on = true;
  private readonly along: Point;
  private readonly length: number;

  constructor(
    _: World,
    readonly spec: SpecOf<'spikes'>,
  ) {
    this.along = direction(spec.from, spec.to);
    this.length = distance(spec.from, spec.to);
  }

  run({ world, events, status }: Game): void {
    const { bodies } = world;
    for (let row = bodies.count - 1; row >= 0; row--) {
      const isHero = bodies.tag[row] === HERO_TAG;
      const pops = isHero ? status !== 'won' : bodies.material[row] === BALLOON || bodies.inflation[row] > 1;
      if (!pops || !this.pricks(world, row)) continue;
      const body = bodies.id[row];
      events.push({
        kind: 'pop',
        x: bodies.centreX[row],
        y: bodies.centreY[row],
        strength: bodies.areaGoal[row],
        body,
      });
      removeBody(world, body);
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
