import { Container, Graphics } from 'pixi.js';
import type { Game, Hero } from '../../game/index.ts';
import { clamp, lerp, type Point } from '../../math/index.ts';
import { hasBody, rowOf } from '../../physics/index.ts';
import { CM, ROUND, svgPath } from '../art.ts';
import { SWELL } from '../bodies/batch.ts';
import { Contour } from '../bodies/contour.ts';
import { Hat } from './hat.ts';
import { behind, depthIn, middleOf, plumpest } from './seat.ts';

export const INK = '#431530';
const LINE = { color: INK, width: 4, ...ROUND };

/** The face is drawn for a hero of this radius, in metres. */
const RADIUS = 0.5;
/** How far its features reach from its middle, in metres. */
const REACH = 0.27;
const EYES = [-15, 15];

// In seconds.
const BLINK_EVERY = 3.7;
const BLINK = 0.12;
const WINCE = 0.28;

/** A hero who is doing nothing: what a face needs to know of one. */
export const RESTING = {
  steer: 0,
  facing: 0,
  velocityX: 0,
  velocityY: 0,
  grounded: true,
  melting: false,
  puffing: false,
  sticking: false,
};

type Doing = Pick<Hero, keyof typeof RESTING | 'body'>;

/** Whose face it is: a game's hero, or a puppet that plays one. */
export interface Wearer extends Pick<Game, 'world' | 'status'> {
  readonly hero?: Doing;
}

const stroke = (path: string) => svgPath(new Graphics(), path).stroke(LINE);

/** The hero's eyes and mouth. They stay upright as it rolls, and look where it goes. */
export class Face {
  readonly view = new Container();
  /** Apart from `view`, so that it can be drawn in front of the jar's lid. */
  readonly hat = new Hat();
  private readonly pupils = new Graphics();
  private readonly eyes = {
    open: new Container(),
    shut: stroke('M-24 -5q9 7 18 0M6 -5q9 7 18 0'),
    wincing: stroke('M-23 -14l14 8l-14 8M23 -14l-14 8l14 8'),
    happy: stroke('M-24 -2q9 -16 18 0M6 -2q9 -16 18 0'),
  };
  private readonly mouths = {
    smile: stroke('M-9 16q9 10 18 0'),
    gasp: new Graphics().ellipse(0, 20, 5.5, 7).fill(INK),
    grin: svgPath(new Graphics(), 'M-12 12h24q-1 17 -12 17q-11 0 -12 -17z')
      .fill(INK)
      .ellipse(0, 24, 6, 4)
      .fill('#ff8fae'),
    wavy: stroke('M-12 18q4 -5 8 0t8 0t8 0'),
    puffed: stroke('M-4 19h8M-17 13q5 6 0 12M17 13q-5 6 0 12'),
    gritted: new Graphics().roundRect(-11, 14, 22, 10, 4).fill('white').stroke({ color: INK, width: 3 }),
  };
  private readonly contour = new Contour();
  /** Where the face is, from the body's centre, in metres; and where it looks, from -1 to 1. */
  private offset: Point = [0, 0];
  private gaze: Point = [0, 0];
  private age = 0;
  private winceUntil = 0;

  constructor() {
    const whites = new Graphics();
    for (const x of EYES) {
      whites.ellipse(x, -7, 12.5, 15).fill('white');
      this.pupils.circle(x, -7, 7).fill(INK);
      this.pupils.circle(x - 2.2, -9.6, 2.4).fill('white');
    }
    this.eyes.open.addChild(whites, this.pupils);
    this.view.addChild(...Object.values(this.eyes), ...Object.values(this.mouths));
  }

  wince(): void {
    this.winceUntil = this.age + WINCE;
  }

  update({ hero, world, status }: Wearer, blend: number, seconds: number): void {
    this.view.visible = this.hat.view.visible = hero !== undefined && hasBody(world, hero.body);
    if (!hero || !this.view.visible) return;
    this.age += seconds;
    const row = rowOf(world, hero.body);
    const { bodies } = world;
    const { contour } = this;
    contour.trace(world, row, blend, 1, 0);
    const centre = middleOf(contour);
    const radius = Math.sqrt(bodies.areaGoal[row] / Math.PI);

    const ease = 1 - Math.exp(-14 * seconds);
    const toward = ([fromX, fromY]: Point, [toX, toY]: Point): Point => [
      lerp(fromX, toX, ease),
      lerp(fromY, toY, ease),
    ];
    const lookX = clamp(0.6 * hero.steer + 0.3 * hero.facing + hero.velocityX / 10, -1, 1);
    this.gaze = toward(this.gaze, [lookX, clamp(hero.velocityY / 5, -1, 1)]);
    const ahead: Point = [centre[0] + 0.3 * radius * this.gaze[0], centre[1] + radius * (0.06 + 0.14 * this.gaze[1])];
    const size = Math.sqrt((radius * Math.sqrt(bodies.restArea[row] / Math.PI)) / (RADIUS * RADIUS));
    const seat = depthIn(contour, ahead) > 0.25 * radius ? ahead : this.deepestPoint(radius);
    const toSeat: Point = [seat[0] - centre[0], seat[1] - centre[1]];
    const depthAt = ([x, y]: Point) => depthIn(contour, [centre[0] + x, centre[1] + y]);
    // It glides to its seat, unless the way lies outside a drip.
    const eased = toward(this.offset, toSeat);
    this.offset = depthAt(eased) > depthAt(toSeat) / 2 ? eased : toSeat;

    // It wobbles as the body does, and shrinks to stay inside a puddle.
    const aspect = (bodies.top[row] - bodies.bottom[row]) / (bodies.right[row] - bodies.left[row]);
    const stretch = clamp(aspect ** 0.4, 0.8, 1.2);
    const scale = Math.min(size, (depthAt(this.offset) + SWELL) / REACH);
    this.view.position.set(CM * (centre[0] + this.offset[0]), -CM * (centre[1] + this.offset[1]));
    this.view.scale.set(scale / stretch, scale * stretch);
    this.view.rotation = clamp(0.03 * hero.velocityX, -0.2, 0.2);
    const crown: Point = [centre[0] + this.offset[0] - 0.3 * REACH * scale * this.gaze[0], centre[1] + this.offset[1]];
    this.hat.sit(contour, crown, (size + scale) / 2, hero.velocityX, seconds);
    this.pupils.position.set(4.5 * this.gaze[0], -6 * this.gaze[1]);

    const [eyes, mouth] = status === 'won' ? ['happy', 'grin'] : [this.eyesNow(), mouthOf(hero)];
    for (const [name, art] of Object.entries(this.eyes)) art.visible = name === eyes;
    for (const [name, art] of Object.entries(this.mouths)) art.visible = name === mouth;
  }

  private eyesNow(): keyof Face['eyes'] {
    if (this.age < this.winceUntil) return 'wincing';
    return this.age % BLINK_EVERY > BLINK_EVERY - BLINK ? 'shut' : 'open';
  }

  /** A melted hero's centre may lie outside it, so the face moves to where there is most of it. */
  private deepestPoint(radius: number): Point {
    const { contour } = this;
    const [near, far] = [0.2 * radius, 0.5 * radius].map((inset) => behind(contour, plumpest(contour, inset), inset));
    return depthIn(contour, far) > depthIn(contour, near) ? far : near;
  }
}

function mouthOf(hero: Doing): keyof Face['mouths'] {
  if (hero.melting) return 'wavy';
  if (hero.puffing) return 'puffed';
  if (hero.sticking) return 'gritted';
  if (hero.grounded) return 'smile';
  if (hero.velocityY < -5) return 'gasp';
  return hero.velocityY > 1.5 ? 'grin' : 'smile';
}
