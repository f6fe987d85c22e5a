import { cos, radians, sin } from '../../math/index.ts';
import { DRIVEN, removeBody, removeDrops, ROPE, type World } from '../../physics/index.ts';
import { angle, oneOf, place, size, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, report, type Rule, strip, type Workshop } from './machine.ts';
import { isSweet } from './sweets.ts';

export const drainKeys = {
  at: place('The middle of its grate.'),
  angle: angle(90, 'Which way it faces'),
  width: size(1.4, 'Across its grate', 'Width', [0.3, 100]),
  takes: oneOf(
    ['water', 'sweets', 'anything'],
    'sweets',
    'What goes down it: water, sweets as well, or any body that fits',
    'Takes',
  ),
  ...SWITCHES,
};

/** It takes what comes this near to either side of its grate, in metres. */
const REACH = 0.2;

/** Takes away water, and bodies that touch it with their middles over it. */
export class Drain implements Rule {
  on = true;
  private readonly facingX: number;
  private readonly facingY: number;

  constructor(readonly spec: Spec<typeof drainKeys>) {
    this.facingX = cos(radians(spec.angle));
    this.facingY = sin(radians(spec.angle));
  }

  run(shop: Workshop): void {
    const { world } = shop;
    this.on = isPowered(shop, this.spec);
    if (!this.on) return;
    if (world.water.count > 0) this.takeWater(world);
    for (let row = world.bodies.count - 1; row >= 0; row--) {
      if (!this.wants(shop, row) || !this.holds(world, row)) continue;
      report(shop, 'swallow', row);
      removeBody(world, world.bodies.id[row]);
    }
  }

  private takeWater(world: World): void {
    removeDrops(world, (x, y) => this.isOver(x, y) && this.isLevel(x, y));
  }

  private wants(shop: Workshop, row: number): boolean {
    const { tag, kind, rooted, restArea } = shop.world.bodies;
    const { takes, width } = this.spec;
    if (isSweet(tag[row])) return takes !== 'water';
    if (takes !== 'anything' || (shop.isHero(row) && shop.status === 'won')) return false;
    return kind[row] !== DRIVEN && kind[row] !== ROPE && !rooted[row] && restArea[row] < width * width;
  }

  private holds({ bodies, particles }: World, row: number): boolean {
    if (!this.isOver(bodies.centreX[row], bodies.centreY[row])) return false;
    for (let i = bodies.first[row]; i < bodies.outlineEnd[row]; i++) {
      if (this.isLevel(particles.x[i], particles.y[i])) return true;
    }
    return false;
  }

  private isOver(x: number, y: number): boolean {
    const { at, width } = this.spec;
    return Math.abs((x - at[0]) * this.facingY - (y - at[1]) * this.facingX) < width / 2;
  }

  private isLevel(x: number, y: number): boolean {
    const { at } = this.spec;
    return Math.abs((x - at[0]) * this.facingX + (y - at[1]) * this.facingY) < REACH;
  }
}

export const drain = {
  Rule: Drain,
  icon: 'M3 14h18v6H3zM8 14v6M12 14v6M16 14v6M8 5l4 4 4-4',
  placed: (at) => ({ at }),
  stands: true,
  outline: ({ at, width, angle }) => strip(at, width, angle),
} satisfies Definition<typeof drainKeys>;
