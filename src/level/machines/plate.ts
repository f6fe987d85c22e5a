import { clamp, length, type Polygon, TICK } from '../../math/index.ts';
import { hasBody, rowOf, TERRAIN, type World } from '../../physics/index.ts';
import { amount, id, limit, place, size, type Spec, yesOrNo } from './keys.ts';
import { type Definition, type Rule, strip, type Workshop } from './machine.ts';
import { Mover } from './mover.ts';

export const plateKeys = {
  id: id('A name for other machines to refer to.'),
  at: place('The middle of its base.'),
  width: size(1.8, 'From end to end', 'Width', [0.6, 50]),
  needs: amount(0.25, 'The least load that holds it down', {
    label: 'Needs',
    unit: 'kg',
    range: [0.01, 10_000],
    slider: { range: [0.05, 50] },
  }),
  most: limit('The greatest load that it accepts, which makes it a scale', {
    label: 'At most',
    unit: 'kg',
    range: [0.01, 10_000],
    slider: { range: [0, 20], step: 0.05 },
  }),
  latch: yesOrNo('Whether it stays down for good.', 'Stays down'),
};

/** In metres. It is low and bevelled, so that a crate can be shoved onto it. */
const HEIGHT = 0.1;
const BEVEL = 0.28;
const TRAVEL = 0.06;

/** In m/s. Any faster would drop away from its load, and lose the weight. */
const SPEED = 0.2;

/** The share of the way that the reading moves toward the force in a tick. */
const RESPONSE = 0.15;

/** The reading must agree for this long before the plate goes down or comes up, so that it does not chatter. */
const STEADY_TICKS = 8;

/** Once down, it stays down until the load is this share short. */
const PLAY = 0.1;

/** How far outside its range a plate that is up reads, at the least, as a share of the nearer end. */
const CLEARLY_OUT = 0.05;

export function plateOutline({ at: [x, y], width }: Spec<typeof plateKeys>): Polygon {
  const [foot, top] = [width / 2, width / 2 - BEVEL];
  return [
    [x - foot, y - HEIGHT],
    [x + foot, y - HEIGHT],
    [x + foot, y - 0.02],
    [x + top, y + HEIGHT],
    [x - top, y + HEIGHT],
    [x - foot, y - 0.02],
  ];
}

/** Weighs whatever presses on it, by the impulses of its contacts. */
export class Plate extends Mover implements Rule {
  on = false;
  /** In kg. */
  load = 0;
  readonly id: string;
  private ticksAtOdds = 0;
  /** The mass that lay on it when it was last awake, in kg. */
  private borne = 0;

  constructor(
    readonly spec: Spec<typeof plateKeys>,
    world: World,
  ) {
    super(world, plateOutline(spec));
    this.id = spec.id;
  }

  /** The load that its gauge shows: in range exactly while it is down, although it is slow to move and may latch. */
  get reading(): number {
    const { on, load } = this;
    const { needs, most = Infinity } = this.spec;
    if (on) return clamp(load, needs, most);
    return load < (needs + most) / 2
      ? Math.min(load, needs * (1 - CLEARLY_OUT))
      : Math.max(load, most * (1 + CLEARLY_OUT));
  }

  run({ world, events }: Workshop): void {
    const { at, needs, most = Infinity, latch } = this.spec;
    const { gravity } = world.settings;
    const pressing = this.pressure(world, 0, -1) / Math.max(1, length(gravity[0], gravity[1]));
    // Sleeping bodies make no touches, and weigh what they did. A bare plate sleeps too, and must still come up.
    const isAsleep = world.bodies.asleep[rowOf(world, this.body)];
    if (!isAsleep) this.borne = massOnTop(world, this.body);
    const weighed = isAsleep && this.borne > 0 ? this.load : Math.min(pressing, this.borne);
    this.load += RESPONSE * (weighed - this.load);

    const play = this.on ? PLAY : 0;
    // A reading on its way to somewhere else passes through a scale's range, and must not trip it.
    const isPassing = !this.on && most < Infinity && Math.abs(weighed - this.load) > this.load / 4;
    const isRight = !isPassing && this.load >= needs * (1 - play) && this.load <= most * (1 + play);
    this.ticksAtOdds = isRight === this.on || (this.on && latch) ? 0 : this.ticksAtOdds + 1;
    if (this.ticksAtOdds >= STEADY_TICKS) {
      this.on = !this.on;
      events.push({ kind: 'plate', x: at[0], y: at[1], strength: Number(this.on), body: this.body });
    }
    this.offsetY = clamp(this.offsetY + (this.on ? -SPEED : SPEED) * TICK, -TRAVEL, 0);
    this.move(world);
  }
}

/** The ids of the bodies in a heap. */
const heap: number[] = [];

/** The mass of all that touches a body, directly or through others. It bounds the reading, so a stamp is not weight. */
function massOnTop(world: World, plate: number): number {
  const { touches, bodies } = world;
  let mass = 0;
  let size = 1;
  heap[0] = plate;
  for (let k = 0; k < size; k++) {
    for (let touch = 0; touch < touches.count; touch++) {
      const other =
        touches.a[touch] === heap[k] ? touches.b[touch] : touches.b[touch] === heap[k] ? touches.a[touch] : TERRAIN;
      if (!hasBody(world, other) || heap.lastIndexOf(other, size - 1) >= 0) continue;
      heap[size++] = other;
      mass += bodies.mass[rowOf(world, other)];
    }
  }
  return mass;
}

export const plate = {
  Rule: Plate,
  icon: 'M3 20l3-4h12l3 4zM12 3v9M8 8l4 4 4-4',
  placed: (at) => ({ id: 'plate', at }),
  stands: true,
  outline: ({ at: [x, y], width }) => strip([x, y + HEIGHT], width, 90),
} satisfies Definition<typeof plateKeys>;
