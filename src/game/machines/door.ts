import { USUAL } from '../../level/index.ts';
import { clamp, length, TICK } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import type { Game } from '../game.ts';
import { isPowered, type MachineRule, Mover, type SpecOf } from './machine.ts';

/** It waits rather than press harder than this, in newtons, so that anything can prop it open and nothing is crushed. */
const CLOSING_STRENGTH = 20;
const OPENING_STRENGTH = 200;

/** Slides open while its plates are down, and shut again. */
export class Door extends Mover implements MachineRule {
  readonly kind = 'door';
  on = false;
  /** From 0, shut, to 1. */
  open = 0;

  constructor(
    world: World,
    readonly spec: SpecOf<'door'>,
  ) {
    super(world, spec.outline);
  }

  run(game: Game): void {
    const { slide, speed = USUAL.doorSpeed } = this.spec;
    const travel = Math.max(length(slide[0], slide[1]), 1e-9);
    this.on = isPowered(game, this.spec);
    const way = this.on ? 1 : -1;
    const resistance = -way * this.pressure(game.world, slide[0] / travel, slide[1] / travel);
    if (resistance < (this.on ? OPENING_STRENGTH : CLOSING_STRENGTH)) {
      this.open = clamp(this.open + (way * speed * TICK) / travel, 0, 1);
    }
    this.offsetX = this.open * slide[0];
    this.offsetY = this.open * slide[1];
    this.move(game.world);
  }
}
