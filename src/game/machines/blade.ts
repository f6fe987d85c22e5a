import { direction, type Point } from '../../math/index.ts';
import { DRIVEN, ROPE, type World } from '../../physics/index.ts';
import type { Game } from '../game.ts';
import { cutAlong } from '../moves/slice.ts';
import { isPowered, type MachineRule, type SpecOf } from './machine.ts';

/** A body that closes on the blade from the side faster than this, in m/s, is cut when its middle gets there. */
const CLOSING_SPEED = 0.5;

/** Bodies smaller than this, in m², slip past, so that nothing is minced without end. */
const SMALLEST_AREA = 0.1;

/** A piece is clear of the blade when it is this far from it, in metres. */
const CLEARANCE = 0.2;

/** A fixed edge that is not solid. It cuts each body once as it goes by. */
export class Blade implements MachineRule {
  readonly kind = 'blade';
  on = true;
  private readonly along: Point;
  /** The pieces that it has made, until they are clear of it. */
  private spared: readonly number[] = [];

  constructor(
    _: World,
    readonly spec: SpecOf<'blade'>,
  ) {
    this.along = direction(spec.from, spec.to);
  }

  run(game: Game): void {
    const { bodies } = game.world;
    const { from, to } = this.spec;
    this.on = isPowered(game, this.spec);
    for (let row = bodies.count - 1; row >= 0; row--) {
      const id = bodies.id[row];
      const isNear =
        bodies.right[row] > Math.min(from[0], to[0]) - CLEARANCE &&
        bodies.left[row] < Math.max(from[0], to[0]) + CLEARANCE &&
        bodies.top[row] > Math.min(from[1], to[1]) - CLEARANCE &&
        bodies.bottom[row] < Math.max(from[1], to[1]) + CLEARANCE;
      if (this.spared.includes(id)) {
        if (!isNear) this.spared = this.spared.filter((other) => other !== id);
      } else if (isNear && this.on && this.isDue(game.world, row)) {
        this.spared = [...this.spared, ...cutAlong(game, [from, to], id)];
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
