import { direction, distance, lerp, type Point, TICK } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { terrainOutline } from '../outline.ts';
import { amount, outline, path, type Spec, SWITCHES, yesOrNo } from './keys.ts';
import { type Definition, isPowered, type Rule, type Workshop } from './machine.ts';
import { Mover } from './mover.ts';

export const platformKeys = {
  outline,
  path: path('The stops that it goes to and back from, as offsets from where it starts.'),
  loop: yesOrNo('Whether it goes from its last stop straight to the start.', 'Goes round in a loop'),
  speed: amount(1.5, 'Its mean speed between stops', {
    label: 'Speed',
    unit: 'm/s',
    range: [0.01, 20],
    slider: { range: [0.2, 20] },
  }),
  pause: amount(1, 'How long it waits at the start and at each stop', {
    label: 'Wait',
    unit: 's',
    range: [0, 600],
    slider: { range: [0, 10], step: 0.25 },
  }),
  spin: amount(0, 'How fast it turns anticlockwise about its centre', {
    label: 'Spin',
    unit: 'rad/s',
    range: [-20, 20],
    slider: { range: [-6, 6], step: 0.1 },
  }),
  ...SWITCHES,
};

/** It waits rather than crush what it presses harder than this, in newtons: the weight of 25 heroes. */
const STRENGTH = 200;

/** A sticky contact reports its adhesion as pressure, which comes to about this many newtons for a squashed hero. */
const ADHESION_OF_THE_HERO = 400;

/** Goes from stop to stop, easing away and easing in, and may turn as well. */
export class Platform extends Mover implements Rule {
  on = true;
  /** One whole round, as offsets from home. */
  readonly stops: readonly Point[];
  private readonly legs: readonly { from: Point; to: Point; heading: Point; seconds: number }[];
  private leg = 0;
  /** Seconds since it came to the stop that the leg starts from. */
  private clock = 0;

  constructor(
    readonly spec: Spec<typeof platformKeys>,
    world: World,
  ) {
    super(world, spec.outline);
    const { path = [], loop, speed } = spec;
    this.stops = [[0, 0], ...path, ...(loop ? [] : path.slice(0, -1).reverse())];
    this.legs = this.stops.map((from, k) => {
      const to = this.stops[(k + 1) % this.stops.length];
      return { from, to, heading: direction(from, to), seconds: Math.max(TICK, distance(from, to) / speed) };
    });
  }

  run(shop: Workshop): void {
    const { pause, spin } = this.spec;
    const { from, to, heading, seconds } = this.legs[this.leg];
    this.on = isPowered(shop, this.spec);
    const strength = STRENGTH + (shop.hero?.clinging ? ADHESION_OF_THE_HERO : 0);
    if (this.on && this.isFree(shop.world, heading[0], heading[1], strength)) this.clock += TICK;
    const share = Math.min(1, Math.max(0, this.clock - pause) / seconds);
    const eased = share * share * (3 - 2 * share);
    this.offsetX = lerp(from[0], to[0], eased);
    this.offsetY = lerp(from[1], to[1], eased);
    this.move(shop.world, this.on ? spin : 0);
    if (share < 1) return;
    this.clock -= pause + seconds;
    this.leg = (this.leg + 1) % this.legs.length;
  }
}

export const platform = {
  Rule: Platform,
  icon: 'M5 6h14v5H5zM3 17h18M6 14l-3 3 3 3M18 14l3 3-3 3',
  placed: (box) => ({ outline: { box, width: 2.6, height: 0.4, round: 0.15 }, path: [[4, 0]] }),
  outline: ({ outline }) => terrainOutline(outline),
} satisfies Definition<typeof platformKeys>;
