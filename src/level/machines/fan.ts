import { clamp, cos, radians, sin, TICK } from '../../math/index.ts';
import { applyImpulse, DRIVEN, ROPE, type World } from '../../physics/index.ts';
import { amount, angle, place, size, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, type Rule, strip, type Workshop } from './machine.ts';

export const fanKeys = {
  at: place('The middle of its mouth.'),
  angle: angle(90, 'Where it blows'),
  width: size(2, 'Across its mouth', 'Width', [0.2, 100]),
  reach: size(6, 'How far it blows', 'Reach', [0.2, 1000]),
  speed: amount(6, 'Of the wind', { label: 'Wind', unit: 'm/s', range: [0.1, 100], slider: { range: [1, 60] } }),
  ...SWITCHES,
};

/** The wind's force is DRAG × area × (wind − velocity), in kg/m²/s. So what is light for its size flies. */
const DRAG = 0.8;

/** The wind dies away over this last share of its reach, so that a floater settles instead of bobbing. */
const FADE = 0.25;

export class Fan implements Rule {
  on = true;
  /** The unit direction of the wind. */
  readonly windX: number;
  readonly windY: number;

  constructor(readonly spec: Spec<typeof fanKeys>) {
    this.windX = cos(radians(spec.angle));
    this.windY = sin(radians(spec.angle));
  }

  run(shop: Workshop): void {
    const { bodies } = shop.world;
    this.on = isPowered(shop, this.spec);
    for (let row = 0; this.on && row < bodies.count; row++) {
      if (bodies.kind[row] !== DRIVEN && bodies.kind[row] !== ROPE) this.blow(shop.world, row);
    }
  }

  /** Pushes the part of the body that is in the wind, so that a flap turns. */
  private blow(world: World, row: number): void {
    const { particles, bodies } = world;
    const { windX, windY } = this;
    const { at, width, reach, speed } = this.spec;
    let exposed = 0;
    let sumX = 0;
    let sumY = 0;
    for (let i = bodies.first[row]; i < bodies.end[row]; i++) {
      const dx = particles.x[i] - at[0];
      const dy = particles.y[i] - at[1];
      const downwind = dx * windX + dy * windY;
      if (downwind < -0.2 || Math.abs(dx * windY - dy * windX) > width / 2) continue;
      const share = particles.share[i] * clamp((reach - downwind) / (FADE * reach), 0, 1);
      exposed += share;
      sumX += share * particles.x[i];
      sumY += share * particles.y[i];
    }
    if (exposed === 0) return;
    const area = bodies.areaGoal[row] * exposed;
    const slip = speed - bodies.velocityX[row] * windX - bodies.velocityY[row] * windY;
    const impulse = Math.min(DRAG * area * TICK, bodies.mass[row] / 4) * clamp(slip, -speed, 2 * speed);
    applyImpulse(world, bodies.id[row], impulse * windX, impulse * windY, sumX / exposed, sumY / exposed);
  }
}

export const fan = {
  Rule: Fan,
  icon: 'M4 16h16v5H4zM7 12c-2-3 2-5 0-8M12 12c-2-3 2-5 0-8M17 12c-2-3 2-5 0-8',
  placed: (at) => ({ at, speed: 14 }),
  stands: true,
  outline: ({ at, width, angle }) => strip(at, width, angle),
} satisfies Definition<typeof fanKeys>;
