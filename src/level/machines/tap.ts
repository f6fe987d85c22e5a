import { cos, radians, seededRandom, sin, TICK } from '../../math/index.ts';
import { addDrop, DROP_SPACING, type World } from '../../physics/index.ts';
import { amount, angle, limit, place, size, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, type Rule, strip, type Workshop } from './machine.ts';

export const tapKeys = {
  at: place('The middle of its mouth.'),
  angle: angle(-90, 'Where it pours'),
  width: size(0.5, 'Across the stream', 'Width', [0.2, 5]),
  speed: amount(3, 'Of the water as it leaves', { label: 'Speed', unit: 'm/s', range: [0.5, 20] }),
  holds: limit('How much it pours in all', {
    label: 'In all',
    unit: 'm²',
    range: [0.1, 100_000],
    slider: { range: [0, 100], step: 0.5 },
  }),
  most: amount(30, 'It waits while the level has this much water', {
    label: 'At once',
    unit: 'm²',
    range: [0.1, 200],
    slider: { range: [1, 150] },
  }),
  ...SWITCHES,
};

const DROP_AREA = DROP_SPACING * DROP_SPACING;

/** Drops differ in speed by up to this share, along the stream and across it, so that it frays as a real one does. */
const UNEVENNESS = 0.08;

/** Pours width × speed square metres of water a second, while there is room at its mouth. */
export class Tap implements Rule {
  on = true;
  /** In m². */
  poured = 0;
  /** How far the last row of drops has got from the mouth, in metres. */
  private lead = DROP_SPACING;

  constructor(readonly spec: Spec<typeof tapKeys>) {}

  run(shop: Workshop): void {
    const { speed, holds = Infinity, most } = this.spec;
    this.on = this.poured < holds && shop.world.water.count * DROP_AREA < most && isPowered(shop, this.spec);
    if (!this.on) return;
    for (this.lead += speed * TICK; this.lead >= DROP_SPACING;) {
      this.lead -= DROP_SPACING;
      this.pourRow(shop.world);
    }
  }

  private pourRow(world: World): void {
    const { at, angle, width, speed } = this.spec;
    const [alongX, alongY] = [cos(radians(angle)), sin(radians(angle))];
    const random = seededRandom(world.ticks);
    const drops = Math.round(width / DROP_SPACING);
    for (let k = 0; k < drops; k++) {
      const across = DROP_SPACING * (k - (drops - 1) / 2);
      const [ahead, aside] = [1, 0].map((mean) => speed * (mean + UNEVENNESS * (random() - 0.5)));
      const isPoured = addDrop(
        world,
        [at[0] + this.lead * alongX - across * alongY, at[1] + this.lead * alongY + across * alongX],
        [ahead * alongX - aside * alongY, ahead * alongY + aside * alongX],
      );
      if (isPoured) this.poured += DROP_AREA;
    }
  }
}

export const tap = {
  Rule: Tap,
  icon: 'M3 8h10a5 5 0 0 1 5 5v1h-4v-1l-1-1H3M9 8V4M6 4h6M16 18v3',
  placed: (at) => ({ at }),
  outline: ({ at: [x, y], width, angle }) =>
    strip([x - 0.45 * cos(radians(angle)), y - 0.45 * sin(radians(angle))], width + 0.4, angle, 0.9),
} satisfies Definition<typeof tapKeys>;
