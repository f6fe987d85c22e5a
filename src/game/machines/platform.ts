import { USUAL } from '../../level/index.ts';
import { direction, distance, lerp, type Point, TICK } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import type { Game } from '../game.ts';
import { isPowered, type MachineRule, Mover, type SpecOf } from './machine.ts';

/** It waits rather than crush what it presses harder than this, in newtons: the weight of 25 heroes. */
const STRENGTH = 200;

/** A sticky contact reports its adhesion as pressure, which comes to about this many newtons for a squashed hero. */
const ADHESION_OF_THE_HERO = 400;

/** Goes from stop to stop, easing away and easing in, and may turn as well. */
export class Platform extends Mover implements MachineRule {
  readonly kind = 'platform';
  on = true;
  /** One whole round, as offsets from home. */
  readonly stops: readonly Point[];
  private readonly legs: readonly { from: Point; to: Point; heading: Point; seconds: number }[];
  private leg = 0;
  /** Seconds since it came to the stop that the leg starts from. */
  private clock = 0;

  constructor(
    world: World,
    readonly spec: SpecOf<'platform'>,
  ) {
    super(world, spec.outline);
    const { path = [], loop, speed = USUAL.platformSpeed } = spec;
    this.stops = [[0, 0], ...path, ...(loop ? [] : path.slice(0, -1).reverse())];
    this.legs = this.stops.map((from, k) => {
      const to = this.stops[(k + 1) % this.stops.length];
      return { from, to, heading: direction(from, to), seconds: Math.max(TICK, distance(from, to) / speed) };
    });
  }

  run(game: Game): void {
    const { pause = USUAL.platformPause, spin = 0 } = this.spec;
    const { from, to, heading, seconds } = this.legs[this.leg];
    this.on = isPowered(game, this.spec);
    const strength = STRENGTH + (game.hero?.clinging ? ADHESION_OF_THE_HERO : 0);
    if (this.on && -this.pressure(game.world, heading[0], heading[1]) < strength) this.clock += TICK;
    const share = Math.min(1, Math.max(0, this.clock - pause) / seconds);
    const eased = share * share * (3 - 2 * share);
    this.offsetX = lerp(from[0], to[0], eased);
    this.offsetY = lerp(from[1], to[1], eased);
    this.move(game.world, this.on ? spin : 0);
    if (share < 1) return;
    this.clock -= pause + seconds;
    this.leg = (this.leg + 1) % this.legs.length;
  }
}
