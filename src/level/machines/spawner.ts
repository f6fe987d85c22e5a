import { cos, type Point, radians, seededRandom, sin, TICK } from '../../math/index.ts';
import { addBody, bodyAt, MATERIAL_NAMES, MATERIALS, rowOf, type World } from '../../physics/index.ts';
import { COLOURS, comesInFlavours, flavourAt } from '../colours.ts';
import { bodyOutline } from '../outline.ts';
import type { Shape } from '../schema/shape.ts';
import { amount, angle, anyOf, limit, oneOf, place, size, type Spec, SWITCHES } from './keys.ts';
import { type Definition, isPowered, report, type Rule, strip, type Workshop } from './machine.ts';
import { isSweet, sweetTag } from './sweets.ts';

const SHAPES = ['circle', 'box', 'star'] as const;

export const spawnerKeys = {
  at: place('Where each sweet appears.'),
  angle: angle(-90, 'Which way they leave'),
  speed: amount(2, 'How fast they leave', {
    label: 'Speed',
    unit: 'm/s',
    range: [0, 40],
    slider: { range: [0, 30], step: 0.5 },
  }),
  every: amount(0.5, 'The time from one to the next', {
    label: 'Every',
    unit: 's',
    range: [0.05, 600],
    slider: { range: [0.05, 10] },
  }),
  size: size(0.5, 'Across a sweet', 'Size', [0.2, 4]),
  shape: anyOf(SHAPES, 'They take turns unless given.', 'Shape'),
  material: oneOf(MATERIAL_NAMES, 'gummy', 'What they are made of', 'Material'),
  colour: anyOf(COLOURS, 'They take turns unless given.', 'Colour'),
  heaviness: amount(1, 'Their density, as a multiple of the material’s', { label: 'Heaviness', range: [0.1, 20] }),
  count: limit('How many it makes in all', {
    label: 'In all',
    range: [1, 100_000],
    slider: { range: [0, 500], step: 1 },
  }),
  most: amount(100, 'It waits while the level has this many sweets, from any spawner', {
    label: 'At once',
    range: [1, 1000],
    slider: { range: [1, 500], step: 1 },
  }),
  ...SWITCHES,
};

/** Each leaves up to this far off the aim, in degrees, so that they heap and do not stack. */
const SCATTER = 5;

/** Makes sweets, one after another, whenever its mouth is clear. */
export class Spawner implements Rule {
  on = true;
  made = 0;
  /** Until the next may leave. */
  private ticksLeft = 0;

  constructor(readonly spec: Spec<typeof spawnerKeys>) {}

  run(shop: Workshop): void {
    const { world } = shop;
    const { at, size, every, count = Infinity, most } = this.spec;
    this.on = this.made < count && isPowered(shop, this.spec);
    if (this.ticksLeft > 0) this.ticksLeft--;
    if (!this.on || this.ticksLeft > 0 || countSweets(world) >= most) return;
    if (bodyAt(world, at, size / 2) !== undefined) return;
    report(shop, 'spawn', rowOf(world, this.spawn(world)));
    this.made++;
    this.ticksLeft = Math.round(every / TICK);
  }

  private spawn(world: World): number {
    const { at, angle, speed, size, material, heaviness, shape = SHAPES[this.made % SHAPES.length] } = this.spec;
    const random = seededRandom(this.made + 1);
    const aim = radians(angle + SCATTER * (2 * random() - 1));
    return addBody(world, {
      outline: bodyOutline(shapeOf(shape, at, size, 360 * random())),
      material,
      traits: { density: heaviness * MATERIALS[material].density },
      velocity: [speed * cos(aim), speed * sin(aim)],
      tag: sweetTag(this.spec.colour ?? (comesInFlavours(material) ? flavourAt(this.made >> 1) : undefined)),
    });
  }
}

function shapeOf(shape: (typeof SHAPES)[number], at: Point, size: number, angle: number): Shape {
  if (shape === 'circle') return { circle: at, radius: size / 2 };
  if (shape === 'star') return { star: at, radius: 0.6 * size, angle };
  return { box: at, width: 0.8 * size, height: 0.8 * size, angle };
}

function countSweets({ bodies }: World): number {
  let count = 0;
  for (let row = 0; row < bodies.count; row++) if (isSweet(bodies.tag[row])) count++;
  return count;
}

export const spawner = {
  Rule: Spawner,
  icon: 'M4 3h16l-5 7v3H9v-3zM12 17a2.2 2.2 0 1 0 .01 0',
  placed: (at) => ({ at }),
  outline: ({ at: [x, y], size, angle }) =>
    strip([x - 0.6 * size * cos(radians(angle)), y - 0.6 * size * sin(radians(angle))], 2 * size, angle, 2.2 * size),
} satisfies Definition<typeof spawnerKeys>;
