import { USUAL } from '../../level/index.ts';
import { clamp, cos, radians, sin, TICK } from '../../math/index.ts';
import { applyImpulse, DRIVEN, ROPE, type World } from '../../physics/index.ts';
import type { Game } from '../game.ts';
import { isPowered, type MachineRule, type SpecOf } from './machine.ts';

/** The wind's force is DRAG × area × (wind − velocity), in kg/m²/s. So what is light for its size flies. */
const DRAG = 0.8;

/** The wind dies away over this last share of its reach, so that a floater settles instead of bobbing. */
const FADE = 0.25;

export class Fan implements MachineRule {
  readonly kind = 'fan';
  on = true;
  readonly width: number;
  readonly reach: number;
  /** The unit direction of the wind. */
  readonly windX: number;
  readonly windY: number;

  constructor(
    _: World,
    readonly spec: SpecOf<'fan'>,
  ) {
    this.width = spec.width ?? USUAL.fanWidth;
    this.reach = spec.reach ?? USUAL.fanReach;
    this.windX = cos(radians(spec.angle ?? USUAL.fanAngle));
    this.windY = sin(radians(spec.angle ?? USUAL.fanAngle));
  }

  run(game: Game): void {
    const { bodies } = game.world;
    this.on = isPowered(game, this.spec);
    for (let row = 0; this.on && row < bodies.count; row++) {
      if (bodies.kind[row] !== DRIVEN && bodies.kind[row] !== ROPE) this.blow(game.world, row);
    }
  }

  /** Pushes the part of the body that is in the wind, so that a flap turns. */
  private blow(world: World, row: number): void {
    const { particles, bodies } = world;
    const { windX, windY, width, reach } = this;
    const { at, speed = USUAL.fanSpeed } = this.spec;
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
