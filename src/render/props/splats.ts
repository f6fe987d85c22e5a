import { Container, Graphics } from 'pixi.js';
import type { GameEvent } from '../../game/index.ts';
import { clamp, lerp, type Point, TAU } from '../../math/index.ts';
import { isInTerrain, type World } from '../../physics/index.ts';
import { CM } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';

const MOST_SPLATS = 6;
const ARMS = 11;
const GOBS = 22;

// In seconds.
const BURST = 0.09;
const BLOT_LIFE = 1.1;
const LIFE = 3.2;
const FADE = 0.6;

const random = (low: number, high: number) => lerp(low, high, Math.random());

/** A gob of jelly in flight, and then the smear that it leaves where it lands. */
class Gob extends Graphics {
  private stuckFor?: number;

  constructor(
    private at: Point,
    private velocity: Point,
    private readonly radius: number,
    private readonly colours: Tint,
  ) {
    super();
    const r = CM * radius;
    this.circle(0, 0, r).fill(colours.flesh).stroke({ color: colours.rim, width: 2.5 });
    this.circle(-0.3 * r, -0.3 * r, 0.28 * r).fill(colours.core);
  }

  advance(world: World, seconds: number): void {
    if (this.stuckFor === undefined) this.fly(world, seconds);
    else this.smear((this.stuckFor += seconds));
    this.position.set(CM * this.at[0], -CM * this.at[1]);
  }

  private fly(world: World, seconds: number): void {
    const { gravity } = world.settings;
    const [x, y] = (this.velocity = [this.velocity[0] + gravity[0] * seconds, this.velocity[1] + gravity[1] * seconds]);
    this.at = [this.at[0] + x * seconds, this.at[1] + y * seconds];
    const stretch = 1 + Math.min(0.7, Math.hypot(x, y) / 10);
    this.rotation = Math.atan2(-y, x);
    this.scale.set(stretch, 1 / stretch);
    if (!isInTerrain(world, this.at)) return;
    this.rotation = 0;
    this.scale.set(1);
    this.smear((this.stuckFor = 0));
  }

  /** It spreads at once, and a drip runs down from it ever more slowly. */
  private smear(age: number): void {
    const r = CM * this.radius;
    const run = 3.4 * r * (1 - Math.exp(-1.4 * age));
    this.clear().ellipse(0, 0, 1.9 * r, 0.8 * r);
    this.roundRect(-0.1 * r, 0, 0.7 * r, run + 0.7 * r, 0.35 * r).fill(this.colours.flesh);
    this.ellipse(-0.6 * r, -0.2 * r, 0.5 * r, 0.18 * r).fill(this.colours.core);
  }
}

/** A blot with arms of all lengths, each ending in a bead. */
function drawBlot(radius: number, { rim, flesh, core }: Tint): Graphics {
  const art = new Graphics();
  const polar = (arm: number, reach: number) =>
    [CM * radius * reach * Math.cos((TAU * arm) / ARMS), CM * radius * reach * Math.sin((TAU * arm) / ARMS)] as const;
  art.moveTo(...polar(-0.5, 0.95));
  for (let arm = 0; arm < ARMS; arm++) {
    const reach = random(1.3, arm % 2 ? 1.6 : 2.3);
    art.quadraticCurveTo(...polar(arm - 0.1, 0.95), ...polar(arm - 0.14, 0.84 * reach));
    art.bezierCurveTo(
      ...polar(arm - 0.24, 1.08 * reach),
      ...polar(arm + 0.24, 1.08 * reach),
      ...polar(arm + 0.14, 0.84 * reach),
    );
    art.quadraticCurveTo(...polar(arm + 0.1, 0.95), ...polar(arm + 0.5, 0.95));
  }
  art.closePath().fill(flesh).stroke({ color: rim, width: 3.5, join: 'round' });
  art.circle(0, 0, 0.62 * CM * radius).fill({ color: core, alpha: 0.55 });
  return art.ellipse(-0.35 * CM * radius, -0.45 * CM * radius, 0.22 * CM * radius, 0.11 * CM * radius).fill('white');
}

class Splat extends Container {
  age = 0;
  private readonly blot: Graphics;
  private readonly gobs: Gob[] = [];

  constructor(
    { x, y, strength: area }: GameEvent,
    tint: Tint,
    private readonly still: boolean,
  ) {
    super();
    const radius = clamp(Math.sqrt(area / Math.PI), 0.15, 1.2);
    this.blot = this.addChild(drawBlot(radius, tint));
    this.blot.position.set(CM * x, -CM * y);
    for (let k = 0; k < (still ? 0 : GOBS); k++) {
      const [angle, speed] = [(TAU * (k + Math.random())) / GOBS, random(2.5, 7.5)];
      const [across, up] = [Math.cos(angle), Math.sin(angle)];
      const from: Point = [x + 0.6 * radius * across, y + 0.6 * radius * up];
      this.gobs.push(
        this.addChild(new Gob(from, [speed * across, speed * up + 1.5], radius * random(0.1, 0.24), tint)),
      );
    }
  }

  advance(world: World, seconds: number): void {
    const age = (this.age += seconds);
    this.alpha = clamp((LIFE - age) / FADE, 0, 1);
    this.blot.alpha = clamp((BLOT_LIFE - age) / FADE, 0, 1);
    if (this.still) return;
    const size = lerp(0.55, 1, Math.min(1, age / BURST));
    this.blot.scale.set(size, size * (1 + 0.15 * age));
    this.blot.pivot.y = -25 * age * age;
    for (const gob of this.gobs) gob.advance(world, seconds);
  }
}

/** What is left of bodies that have popped. It is only a picture, and touches nothing. */
export class Splats {
  readonly view = new Container<Splat>({ isRenderGroup: true });

  /** A `still` one is a blot that fades, with nothing flying from it. */
  add(pop: GameEvent, tint: Tint, still: boolean): void {
    if (this.view.children.length === MOST_SPLATS) this.view.children[0].destroy({ children: true, context: true });
    this.view.addChild(new Splat(pop, tint, still));
  }

  update(world: World, seconds: number): void {
    for (const splat of [...this.view.children]) {
      splat.advance(world, seconds);
      if (splat.age > LIFE) splat.destroy({ children: true, context: true });
    }
  }
}
