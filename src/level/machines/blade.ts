import { direction, type Point } from '../../math/index.ts';
import { DRIVEN, ROPE, type World } from '../../physics/index.ts';
import { place, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, ribbon, type Rule, type Workshop } from './machine.ts';

export const bladeKeys = {
  from: place('The end with the handle.'),
  to: place('The tip.'),
  ...SWITCHES,
};

/** A body that closes on the blade from the side faster than this, in m/s, is cut when its middle gets there. */
const CLOSING_SPEED = 0.5;

/** Bodies smaller than this, in m², slip past, so that nothing is minced without end. */
const SMALLEST_AREA = 0.1;

/** A piece is clear of the blade when it is this far from it, in metres. */
const CLEARANCE = 0.2;

/** A fixed edge that is not solid. It cuts each body once as it goes by. */
export class Blade implements Rule {
  on = true;
  private readonly along: Point;
  /** The pieces that it has made, until they are clear of it. */
  private spared: readonly number[] = [];

  constructor(readonly spec: Spec<typeof bladeKeys>) {
    this.along = direction(spec.from, spec.to);
  }

  run(shop: Workshop): void {
    const { bodies } = shop.world;
    const { from, to } = this.spec;
    this.on = isPowered(shop, this.spec);
    for (let row = bodies.count - 1; row >= 0; row--) {
      const id = bodies.id[row];
      const isNear =
        bodies.right[row] > Math.min(from[0], to[0]) - CLEARANCE &&
        bodies.left[row] < Math.max(from[0], to[0]) + CLEARANCE &&
        bodies.top[row] > Math.min(from[1], to[1]) - CLEARANCE &&
        bodies.bottom[row] < Math.max(from[1], to[1]) + CLEARANCE;
      if (this.spared.includes(id)) {
        if (!isNear) this.spared = this.spared.filter((other) => other !== id);
      } else if (isNear && this.on && this.isDue(shop.world, row)) {
        this.spared = [...this.spared, ...shop.cut(from, to, id)];
      }
    }
  }

  private isDue({ bodies }: World, row: number): boolean {
    if (bodies.kind[row] === ROPE) return true;
    if (bodies.kind[row] === DRIVEN || bodies.restArea[row] < SMALLEST_AREA) return false;
    const { along, spec } = this;
    const aside = (bodies.centreY[row] - spec.from[1]) * along[0] - (bodies.centreX[row] - spec.from[0]) * along[1];
    const closing = -Math.sign(aside) * (bodies.velocityY[row] * along[0] - bodies.velocityX[row] * along[1]);
    return closing < CLOSING_SPEED && Math.abs(aside) < 0.7 * bodies.thickness[row];
  }
}

export const blade = {
  Rule: Blade,
  icon: 'M3 21l5-5M6 14L20 3c1 7-4 13-10 15z',
  placed: ([x, y]) => ({ from: [x, y - 0.9], to: [x, y + 0.9] }),
  outline: ({ from, to }) => ribbon(from, to, -0.2, 0.2),
} satisfies Definition<typeof bladeKeys>;
