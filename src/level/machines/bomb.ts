import { distance, length, lerp, nearestIndex, type Point, TICK } from '../../math/index.ts';
import {
  addBody,
  bodyAt,
  DRIVEN,
  hasBody,
  outlineOf,
  poke,
  removeBody,
  ROPE,
  rowOf,
  type World,
} from '../../physics/index.ts';
import { bodyOutline } from '../outline.ts';
import { amount, place, size, type Spec, SWITCHES } from './keys.ts';
import { bursts, type Definition, isPowered, report, type Rule, type Workshop } from './machine.ts';
import { sweetTag } from './sweets.ts';

export const bombKeys = {
  at: place('Where it starts.'),
  fuse: amount(2, 'The time from being switched on to the blast', {
    label: 'Fuse',
    unit: 's',
    range: [0, 600],
    slider: { range: [0, 10], step: 0.1 },
  }),
  reach: size(4.5, 'How far the blast is felt', 'Reach', [0.5, 100]),
  speed: amount(16, 'How fast it throws something light that lies beside it', {
    label: 'Power',
    unit: 'm/s',
    range: [1, 40],
  }),
  again: amount(0, 'The time after which a new one takes its place, or 0 for never', {
    label: 'Back after',
    unit: 's',
    range: [0, 600],
    slider: { range: [0, 20], step: 0.5 },
  }),
  ...SWITCHES,
};

export const BOMB_RADIUS = 0.4;

/** The blast gives a body at most the momentum of a layer this heavy, in kg for each metre across it. So mass shelters. */
const PUNCH = 1;

/** In rad/s. A splinter that would spin faster is hit nearer to its middle. */
const TOP_SPIN = 30;

/** One bomb sets off the next after this long, so that a chain is seen to run. */
const CHAIN_TICKS = 8;

const shapeAt = (circle: Point) => bodyOutline({ circle, radius: BOMB_RADIUS });

/** A loose ball with a fuse, which burns on once it is lit. One that is cut open or drained away is a dud. */
export class Bomb implements Rule {
  /** Whether the fuse is lit. */
  on = false;
  body = 0;
  /** Until the blast, once it is lit. */
  ticksLeft = 0;
  private ticksGone = 0;

  constructor(
    readonly spec: Spec<typeof bombKeys>,
    world: World,
  ) {
    this.renew(world);
  }

  run(shop: Workshop): void {
    const { world } = shop;
    const { at, again } = this.spec;
    if (hasBody(world, this.body)) {
      this.on ||= isPowered(shop, this.spec);
      if (this.on && this.ticksLeft-- <= 0) this.explode(shop);
    } else if (again > 0 && ++this.ticksGone >= again / TICK && bodyAt(world, at, BOMB_RADIUS) === undefined) {
      this.renew(world);
      report(shop, 'spawn', rowOf(world, this.body));
    }
  }

  private renew(world: World): void {
    const traits = { density: 2, stiffness: 120, drag: 0.2 };
    this.body = addBody(world, { outline: shapeAt(this.spec.at), material: 'gummy', traits, tag: sweetTag('cola') });
    [this.on, this.ticksLeft, this.ticksGone] = [false, Math.round(this.spec.fuse / TICK), 0];
  }

  private explode(shop: Workshop): void {
    const { world, events, machines } = shop;
    const { bodies } = world;
    const own = rowOf(world, this.body);
    const centre: Point = [bodies.centreX[own], bodies.centreY[own]];
    events.push({ kind: 'blast', x: centre[0], y: centre[1], strength: this.spec.reach, body: this.body });
    removeBody(world, this.body);
    for (let row = bodies.count - 1; row >= 0; row--) {
      const id = bodies.id[row];
      if (bodies.kind[row] === DRIVEN || bodies.kind[row] === ROPE || !this.strike(shop, row, centre)) continue;
      const next = machines.find((machine): machine is Bomb => machine instanceof Bomb && machine.body === id);
      if (next) [next.on, next.ticksLeft] = [true, Math.min(next.ticksLeft, CHAIN_TICKS)];
    }
    this.splash(world, centre);
  }

  /** The share of its full speed that the blast has so many metres out. */
  private fade(away: number): number {
    return Math.max(0, 1 - away / this.spec.reach);
  }

  /** Hits the near side of a body, so that jelly dents and a plank spins. Says whether it was in reach. */
  private strike(shop: Workshop, row: number, centre: Point): boolean {
    const { world } = shop;
    const { id, mass, spread, restArea, centreX, centreY } = world.bodies;
    const outline = outlineOf(world, id[row]);
    const near = outline[nearestIndex(outline, centre)];
    const fade = this.fade(distance(near, centre));
    if (fade === 0) return false;
    if (bursts(world, row) && fade > 0.5) {
      report(shop, 'pop', row);
      removeBody(world, id[row]);
      return true;
    }
    // The middle of soft ground may lie anywhere, and says nothing of which way its surface is pushed.
    const [toX, toY] = world.bodies.rooted[row] ? near : [centreX[row], centreY[row]];
    const [dx, dy] = [toX - centre[0], toY - centre[1]];
    const across = Math.min(Math.sqrt(restArea[row]), this.spec.reach / 4);
    const push = (fade * this.spec.speed * Math.min(mass[row], PUNCH * across)) / Math.max(length(dx, dy), 1e-9);
    const moment = push * Math.abs((near[0] - toX) * dy - (near[1] - toY) * dx);
    const lever = Math.min(1, (TOP_SPIN * mass[row] * spread[row]) / Math.max(moment, 1e-9));
    poke(world, id[row], [push * dx, push * dy], [lerp(toX, near[0], lever), lerp(toY, near[1], lever)]);
    return true;
  }

  private splash({ water }: World, [x, y]: Point): void {
    for (let drop = 0; drop < water.count; drop++) {
      const [dx, dy] = [water.x[drop] - x, water.y[drop] - y];
      const away = Math.max(length(dx, dy), 1e-9);
      water.vx[drop] += (this.fade(away) * this.spec.speed * dx) / away;
      water.vy[drop] += (this.fade(away) * this.spec.speed * dy) / away;
    }
  }
}

export const bomb = {
  Rule: Bomb,
  icon: 'M10 7a7 7 0 1 0 .01 0M15 9l3-3M20 2v2M22 6h-2',
  placed: (at) => ({ at }),
  outline: ({ at }) => shapeAt(at),
} satisfies Definition<typeof bombKeys>;
