import { Container, Graphics, type GraphicsContext } from 'pixi.js';
import type { Game } from '../../game/index.ts';
import { hasFace } from '../../level/index.ts';
import { type Box, clamp, lerp, type Point } from '../../math/index.ts';
import { hasBody, rowOf } from '../../physics/index.ts';
import { CM, ROUND, svgPath } from '../art.ts';
import { isInView, SWELL } from '../bodies/batch.ts';
import { Contour } from '../bodies/contour.ts';
import { INK } from './face.ts';
import { Feelings, gazeOf, type Mood, starOf } from './feelings.ts';
import { behind, depthIn, middleOf, plumpest } from './seat.ts';

/** How far the features reach from the face's middle, in metres, and the most that they are enlarged. */
const REACH = 0.25;
const LARGEST = 1.7;

/** A crumb has no room for a face any smaller than this. */
const SMALLEST = 0.3;

const EYES = [-11, 11];
const LINE = { color: INK, width: 3, ...ROUND };

type Art = Record<Mood | 'pupils' | 'bow', GraphicsContext>;

function drawArt(): Art {
  const cheeks = () =>
    new Graphics().ellipse(-18, 9, 5, 3.2).ellipse(18, 9, 5, 3.2).fill({ color: '#ff5c8a', alpha: 0.45 });
  const whites = (tall: number) => EYES.reduce((art, x) => art.ellipse(x, -4, 8.5, tall).fill('white'), cheeks());
  const line = (art: Graphics, path: string) => svgPath(art, path).stroke(LINE);
  const smile = 'M-5 10q5 6 10 0';
  const pupils = new Graphics();
  for (const x of EYES) {
    pupils.circle(x, -4, 4.8).fill(INK);
    pupils.circle(x - 1.5, -5.8, 1.6).fill('white');
  }
  const bow = svgPath(new Graphics(), 'M0 0L-15 -9q-4 9 0 18zM0 0L15 -9q4 9 0 18z');
  const ribbon = { color: 'white', width: 2.5, ...ROUND };
  bow.fill('#e3204a').stroke(ribbon).circle(0, 0, 4.5).fill('#e3204a').stroke(ribbon);
  const happy = line(cheeks(), 'M-18 -1q7 -12 14 0M4 -1q7 -12 14 0');
  svgPath(happy, 'M-8 7h16q-1 13 -8 13q-7 0 -8 -13z').fill(INK).ellipse(0, 16, 4, 2.8).fill('#ff8fae');
  return {
    watching: line(whites(10), smile).context,
    blinking: line(cheeks(), `M-18 -3q7 5 14 0M4 -3q7 5 14 0${smile}`).context,
    worried: line(whites(12), 'M-19 -17l11 -4M19 -17l-11 -4').ellipse(0, 15, 4, 5).fill(INK).context,
    flinching: line(cheeks(), 'M-18 -10l11 6l-11 6M18 -10l-11 6l11 6M-9 13q3 -4 6 0t6 0t6 0').context,
    cheering: happy.context,
    pupils: pupils.context,
    bow: bow.context,
  };
}

class Onlooker {
  readonly view = new Container();
  readonly feelings: Feelings;
  private readonly features: Graphics;
  private readonly pupils: Graphics;
  private readonly bow: Graphics;
  /** Where the face is, from the body's middle, in metres; and where it looks. */
  private offset?: Point;
  private gaze: Point = [0, 0];
  /** The point of the outline that the face keeps to, when the middle is no place for it. */
  private perch?: number;

  constructor(
    private readonly art: Art,
    private readonly quirk: number,
  ) {
    this.feelings = new Feelings(quirk);
    this.features = this.view.addChild(new Graphics(art.watching));
    this.pupils = this.view.addChild(new Graphics(art.pupils));
    this.bow = this.view.addChild(new Graphics(art.bow));
    this.bow.position.set(14, -24);
    this.bow.rotation = 0.45;
  }

  /** Seats the face on the traced body, and returns the room that it has there, in metres. */
  sit(contour: Contour, thickness: number, ease: number): number {
    const middle = middleOf(contour);
    let seat: Point = [middle[0] + 0.16 * thickness * this.gaze[0], middle[1] + 0.08 * thickness * this.gaze[1]];
    if (depthIn(contour, seat) < 0.25 * thickness) {
      if (this.perch === undefined || this.perch >= contour.count) this.perch = plumpest(contour, thickness / 2);
      seat = behind(contour, this.perch, thickness / 2);
    }
    const goal: Point = [seat[0] - middle[0], seat[1] - middle[1]];
    this.offset = toward(this.offset ?? goal, goal, ease);
    const at: Point = [middle[0] + this.offset[0], middle[1] + this.offset[1]];
    this.view.position.set(CM * at[0], -CM * at[1]);
    return depthIn(contour, at) + SWELL;
  }

  express(mood: Mood, gaze: Point, hasBow: boolean, ease: number, time: number): void {
    this.gaze = toward(this.gaze, gaze, ease);
    this.features.context = this.art[mood];
    this.pupils.visible = mood === 'watching' || mood === 'worried';
    this.pupils.position.set(3.4 * this.gaze[0], -4.5 * this.gaze[1]);
    this.bow.visible = hasBow;
    const beat = mood === 'cheering' ? Math.sin(9 * time + 6 * this.quirk) : 0;
    this.view.rotation = lerp(this.view.rotation, 0.3 * beat, ease);
    this.features.y = -3 * Math.abs(beat);
  }
}

const toward = (from: Point, to: Point, share: number): Point => [
  lerp(from[0], to[0], share),
  lerp(from[1], to[1], share),
];

/** The faces of the jellies other than the hero. Those that the jar is waiting for wear a bow. */
export class Onlookers {
  readonly view = new Container({ isRenderGroup: true });
  private readonly art = drawArt();
  private readonly contour = new Contour();
  /** Those in view, by body id. */
  private readonly faces = new Map<number, Onlooker>();
  private time = 0;

  react(game: Game): void {
    if (game.events.length === 0) return;
    for (const [id, { feelings }] of this.faces) {
      if (!hasBody(game.world, id)) continue;
      const row = rowOf(game.world, id);
      for (const event of game.events) feelings.notice(game, row, event);
    }
  }

  /** `idleSeconds` is as much of the frame as the idle motions get. */
  update(game: Game, blend: number, visible: Box, seconds: number, idleSeconds: number): void {
    this.time += idleSeconds;
    const { world, level } = game;
    const { bodies } = world;
    const shows = (row: number) => {
      const body = bodies.tag[row] >= 0 ? level.bodies.at(bodies.tag[row]) : undefined;
      return body !== undefined && hasFace(body, level);
    };
    const [star, ease, gone] = [starOf(game), 1 - Math.exp(-12 * seconds), new Map(this.faces)];
    for (let row = 0; row < bodies.count; row++) {
      if (!isInView({ world, shows, visible }, row)) continue;
      const face = this.faceOf(bodies.id[row]);
      gone.delete(bodies.id[row]);
      face.feelings.pass(seconds, idleSeconds);
      face.express(face.feelings.mood(game, row, star), gazeOf(game, row, star), game.counts(row), ease, this.time);
      this.contour.trace(world, row, blend, 1, 0);
      const room = face.sit(this.contour, bodies.thickness[row], ease);
      // A small jelly is nearly all face, and a large one has a body round it.
      const scale = clamp(room / REACH, 0, Math.min(LARGEST, 0.45 + 1.3 * bodies.thickness[row]));
      face.view.scale.set(scale);
      face.view.visible = scale > SMALLEST;
    }
    for (const [id, { view }] of gone) {
      view.destroy({ children: true });
      this.faces.delete(id);
    }
  }

  /** The faces share their art, so it must outlive them all. */
  destroy(): void {
    this.view.destroy({ children: true });
    for (const context of Object.values(this.art)) context.destroy();
  }

  private faceOf(id: number): Onlooker {
    let face = this.faces.get(id);
    if (!face) {
      // Multiples of the golden ratio spread evenly.
      this.faces.set(id, (face = new Onlooker(this.art, (0.618 * id) % 1)));
      this.view.addChild(face.view);
    }
    return face;
  }
}
