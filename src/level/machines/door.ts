import { clamp, length, TICK } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { terrainOutline } from '../outline.ts';
import { amount, offset, outline, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, type Rule, type Workshop } from './machine.ts';
import { Mover } from './mover.ts';

export const doorKeys = {
  outline,
  slide: offset('How far it moves to open.'),
  speed: amount(3, 'How fast it slides', {
    label: 'Speed',
    unit: 'm/s',
    range: [0.01, 20],
    slider: { range: [0.2, 20] },
  }),
  ...SWITCHES,
};

/** It waits rather than press harder than this, in newtons, so that anything can prop it open and nothing is crushed. */
const CLOSING_STRENGTH = 20;
const OPENING_STRENGTH = 200;

/** Slides open while its plates are down, and shut again. */
export class Door extends Mover implements Rule {
  on = false;
  /** From 0, shut, to 1. */
  open = 0;

  constructor(
    readonly spec: Spec<typeof doorKeys>,
    world: World,
  ) {
    super(world, spec.outline);
  }

  run(shop: Workshop): void {
    const { slide, speed } = this.spec;
    const travel = Math.max(length(slide[0], slide[1]), 1e-9);
    this.on = isPowered(shop, this.spec);
    const way = this.on ? 1 : -1;
    const strength = this.on ? OPENING_STRENGTH : CLOSING_STRENGTH;
    if (this.isFree(shop.world, (way * slide[0]) / travel, (way * slide[1]) / travel, strength)) {
      this.open = clamp(this.open + (way * speed * TICK) / travel, 0, 1);
    }
    this.offsetX = this.open * slide[0];
    this.offsetY = this.open * slide[1];
    this.move(shop.world);
  }
}

export const door = {
  Rule: Door,
  icon: 'M3 21h18M9 3h6v12H9zM19 12V5M17 7l2-2 2 2',
  placed: ([x, y]) => ({ outline: { box: [x, y + 1.5], width: 0.5, height: 3, round: 0.12 }, slide: [0, 2.8] }),
  stands: true,
  wantsPlate: true,
  outline: ({ outline }) => terrainOutline(outline),
} satisfies Definition<typeof doorKeys>;
