import { Container, Graphics } from 'pixi.js';
import type { GameEvent } from '../../game/index.ts';
import { CM } from '../art.ts';
import { TINTS } from '../bodies/looks.ts';

const MOST_SPARKS = 160;

/** In cm/s². */
const GRAVITY = 900;

interface Burst {
  readonly count: number;
  /** In cm/s, and in seconds. */
  readonly speed: number;
  readonly life: number;
  /** How far from straight up they fly, in radians. */
  readonly spread: number;
  /** The colour of the body concerned unless given. */
  readonly colours?: readonly number[];
}

const CONFETTI = Object.values(TINTS)
  .slice(0, -1)
  .map(({ flesh }) => flesh);

const FIRE = [0xffffff, 0xffd22e, 0xff962b, 0xff4f8f];

/** How long the flash of a blast takes to spread and fade, in seconds. */
const FLASH = 0.35;

function burstFor({ kind, strength }: GameEvent): Burst | undefined {
  switch (kind) {
    case 'land':
    case 'impact':
    case 'bounce':
      if (strength < 3.5) return undefined;
      return { count: Math.min(6, strength / 2), speed: Math.min(420, 50 * strength), life: 0.5, spread: 1.3 };
    case 'jump':
      return { count: 4, speed: 170, life: 0.35, spread: 1.5, colours: [0xffffff] };
    case 'cherry':
      return { count: 16, speed: 380, life: 0.6, spread: Math.PI, colours: [0xe3204a, 0xffffff, 0xffd22e] };
    case 'win':
      return { count: 80, speed: 900, life: 1.9, spread: 0.55, colours: CONFETTI };
    case 'slice':
    case 'merge':
      return { count: 8, speed: 240, life: 0.45, spread: Math.PI };
    case 'snap':
      return { count: 10, speed: 380, life: 0.45, spread: Math.PI, colours: [0xffd22e, 0xffffff, 0x5a3346] };
    case 'blast':
      return { count: 60, speed: 260 * strength, life: 0.7, spread: Math.PI, colours: FIRE };
    default:
      return undefined;
  }
}

class Spark extends Graphics {
  velocityX = 0;
  velocityY = 0;
  size = 1;
  life = 1;
  left = 0;
}

/** Droplets and confetti. They are only a picture, and touch nothing. */
export class Sparks {
  readonly view = new Container({ isRenderGroup: true });
  private readonly flashes = this.view.addChild(new Container<Spark>());
  private readonly drops = this.view.addChild(new Container<Spark>());

  burst(event: GameEvent, bodyColour: number): void {
    const burst = burstFor(event);
    if (!burst) return;
    if (event.kind === 'blast') this.flash(event);
    const { count, speed, life, spread, colours = [bodyColour] } = burst;
    for (let k = 0; k < count; k++) {
      const spark = this.idleSpark();
      if (!spark) return;
      const [angle, pace] = [spread * (2 * Math.random() - 1), speed * (0.45 + 0.55 * Math.random())];
      spark.position.set(CM * event.x, -CM * event.y);
      spark.velocityX = pace * Math.sin(angle);
      spark.velocityY = -pace * Math.cos(angle);
      spark.size = 0.09 + 0.09 * Math.random();
      spark.left = spark.life = life * (0.7 + 0.3 * Math.random());
      spark.tint = colours[k % colours.length];
    }
  }

  update(seconds: number): void {
    for (const flash of [...this.flashes.children]) {
      const left = (flash.left -= seconds) / FLASH;
      flash.scale.set(flash.size * (1 - 0.7 * left ** 3));
      flash.alpha = left;
      if (left <= 0) flash.destroy();
    }
    for (const spark of this.drops.children) {
      spark.left -= seconds;
      spark.visible = spark.left > 0;
      if (!spark.visible) continue;
      spark.velocityY += GRAVITY * seconds;
      spark.x += spark.velocityX * seconds;
      spark.y += spark.velocityY * seconds;
      spark.scale.set(spark.size * Math.min(1, (2.5 * spark.left) / spark.life));
    }
  }

  private flash({ x, y, strength }: GameEvent): void {
    const flash = this.flashes.addChild(new Spark({ x: CM * x, y: -CM * y, rotation: Math.random() }));
    flash.star(0, 0, 11, 75, 48).fill(FIRE[2]).star(0, 0, 11, 56, 36).fill(FIRE[1]).circle(0, 0, 28).fill(FIRE[0]);
    [flash.size, flash.left] = [strength, FLASH];
  }

  private idleSpark(): Spark | undefined {
    const idle = this.drops.children.find(({ left }) => left <= 0);
    if (idle || this.drops.children.length === MOST_SPARKS) return idle;
    return this.drops.addChild(new Spark().circle(0, 0, 40).fill('white'));
  }
}
