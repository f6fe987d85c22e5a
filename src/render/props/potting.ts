// The scene that ends a level: the jelly swells to fill the jar, and the lid goes on. The game takes no part in it.
import { Container, Graphics } from 'pixi.js';
import { type Blob, blobOf, type Game, GLASS_THICKNESS, HERO_RADIUS, isInJar, type Jar } from '../../game/index.ts';
import { clamp, lerp, type Point, type Polygon } from '../../math/index.ts';
import { hasBody, rowOf } from '../../physics/index.ts';
import { CM, ROUND, svgPath } from '../art.ts';
import { outlineOfBlob, Puppet, SPOKES } from '../bodies/puppet.ts';
import { RESTING, type Wearer } from '../faces/face.ts';

/** When each part begins, in seconds from the win. By the end, nothing moves. */
export const POTTING = { swell: 0.2, full: 0.85, lid: 0.75, shut: 1.15, label: 1.35, end: 4 } as const;

/** How far the jelly heaps above the rim before the lid presses it down, and how high the lid's top is, in metres. */
const HEAP = 0.28;
const LID_TOP = 0.17;

/** How high the hat jumps to let the lid under it, in metres. */
const HAT_JUMP = 0.5;

const shareOf = (time: number, from: number, to: number) => clamp((time - from) / (to - from), 0, 1);
const smooth = (share: number) => share * share * (3 - 2 * share);

/** The inside of a jar, with a point for each of a puppet's spokes: a squarish oval that narrows at the neck. */
function insideOf({ x, y, width, height }: Jar, heap: number): Polygon {
  const [halfWidth, halfHeight] = [width / 2 - GLASS_THICKNESS, (height - GLASS_THICKNESS) / 2];
  return SPOKES.map(([across, up]): Point => {
    const reach = (across ** 14 + up ** 14) ** (-1 / 14);
    const belowRim = halfHeight * (1 - reach * up);
    const neck = 0.1 * (1 - shareOf(belowRim, 0.18, 0.4));
    const dome = Math.max(0, up) * (1 - (reach * across) ** 2);
    return [x + (halfWidth - neck) * reach * across, y + height - belowRim + heap * dome];
  });
}

export class Potting {
  /** Stands in for what there is of the hero in the jar. */
  readonly puppet = new Puppet();
  readonly lid = new Container();
  /** Whether the puppet is on stage. */
  showing = false;
  private readonly cloth = this.lid.addChild(new Graphics());
  /** What the jelly swells from, and whether that was the piece with the face. */
  private start?: { readonly blob: Blob; readonly isHero: boolean };
  private time = 0;

  /** `time` is in seconds from the win, if there is a scene. `colour` is the lid's. */
  update(game: Game, time: number | undefined, colour: string): void {
    const { jar } = game;
    this.showing = this.lid.visible = jar !== undefined && time !== undefined && time >= POTTING.swell;
    if (!jar || time === undefined || !this.showing) {
      this.start = undefined;
      return;
    }
    if (!this.start) this.drawLid(CM * (jar.width / 2 - 0.04), colour);
    this.start ??= startOf(game, jar);
    this.time = time;

    const sinceShut = Math.max(0, time - POTTING.shut);
    const wobble = Math.sin(20 * sinceShut) * Math.exp(-5 * sinceShut);
    const swollen = smooth(shareOf(time, POTTING.swell, POTTING.full));
    const heap = HEAP * (1 + 0.3 * Math.sin(18 * time)) * (1 - shareOf(time, POTTING.shut - 0.08, POTTING.shut));
    const [from, to] = [outlineOfBlob(this.start.blob), insideOf(jar, heap)];
    const side = jar.width / 2 - GLASS_THICKNESS;
    const outline = from.map(([x, y], k): Point => [
      clamp(lerp(x, to[k][0], swollen), jar.x - side, jar.x + side),
      Math.max(lerp(y, to[k][1], swollen), jar.y + GLASS_THICKNESS),
    ]);
    this.puppet.pose(outline, Math.PI * (game.level.hero?.radius ?? HERO_RADIUS) ** 2);

    // The lid is tossed in from the left, and lands with a bounce.
    const toGo = 1 - shareOf(time, POTTING.lid, POTTING.shut);
    this.lid.alpha = clamp(5 * (1 - toGo), 0, 1);
    this.lid.position.set(CM * (jar.x - 2.2 * toGo ** 2), -CM * (jar.y + jar.height + 0.9 * toGo * (2 - 1.4 * toGo)));
    this.lid.rotation = -0.9 * toGo ** 2;
    this.lid.scale.set(1 + 0.08 * wobble, 1 - 0.3 * wobble);
  }

  /** Whether the puppet has taken the place of the body in a row. */
  replaces(game: Game, row: number): boolean {
    if (!this.start || !game.jar || !game.isHero(row)) return false;
    return game.world.bodies.id[row] === game.hero?.body ? this.start.isHero : isInJar(game.world, row, game.jar);
  }

  /** Who has the hero's face, if the hero is in the jar. */
  get wearer(): Wearer | undefined {
    const { world, body } = this.puppet;
    // Looking up lifts the face clear of the label.
    return this.start?.isHero ? { world, hero: { ...RESTING, body, velocityY: 5 }, status: 'won' } : undefined;
  }

  /** How far the hat is above the jelly, in metres. It ends up on the lid. */
  get hatLift(): number {
    if (!this.start?.isHero) return 0;
    const share = shareOf(this.time, POTTING.lid, POTTING.label);
    return LID_TOP * share + HAT_JUMP * 4 * share * (1 - share);
  }

  /** A spotted cloth, tied on with string. `half` is half its width, in centimetres. */
  private drawLid(half: number, colour: string): void {
    const frills = Math.max(3, Math.round(half / 15));
    const frill = (2 * half + 24) / frills;
    const hem = `q${-frill / 2} 15 ${-frill} 0`.repeat(frills);
    const edge = { color: '#7a3552', width: 3.5, ...ROUND };
    const cloth = this.cloth.clear();
    svgPath(cloth, `M${-half} 4H${half}l12 18${hem}z`).fill(colour).stroke(edge);
    cloth
      .roundRect(-half - 2, -CM * LID_TOP, 2 * half + 4, CM * LID_TOP + 6, 9)
      .fill(colour)
      .stroke(edge);
    for (let k = 0; k < frills; k++) cloth.circle((k + 0.5) * frill - half - 12, 19, 4);
    for (let k = 1; k < frills; k++) cloth.circle(k * frill - half - 12, -7, 4);
    cloth.fill('white');
    const string = `M${-half} 6H${half}M${half / 2} 6c-26 -22 -30 14 0 0c30 -22 26 14 0 0l-9 19m9 -19l11 17`;
    svgPath(cloth, string).stroke({ ...edge, width: 7 });
    svgPath(cloth, string).stroke({ ...edge, color: '#ffe9b8' });
  }
}

/** With no hero in the jar, the jelly wells up from its floor. */
function startOf({ world, hero }: Game, jar: Jar) {
  const row = hero && hasBody(world, hero.body) ? rowOf(world, hero.body) : -1;
  const isHero = row >= 0 && isInJar(world, row, jar);
  const puddle: Blob = [jar.x, jar.y + GLASS_THICKNESS + 0.05, jar.width / 4, 0, 0.05];
  return { isHero, blob: isHero ? blobOf(world, row) : puddle };
}
