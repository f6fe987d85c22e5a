import { Container, Sprite } from 'pixi.js';
import type { Game } from '../../game/index.ts';
import { hasFace } from '../../level/index.ts';
import { type Box, clamp, lerp, type Point } from '../../math/index.ts';
import { hasBody, rowOf } from '../../physics/index.ts';
import { CM } from '../art.ts';
import { isInView, SWELL } from '../bodies/batch.ts';
import { Contour } from '../bodies/contour.ts';
import { expressions } from './expressions.ts';
import { Feelings, gazeOf, type Mood, starOf } from './feelings.ts';
import { behind, depthIn, middleOf, plumpest } from './seat.ts';

/** How far the features reach from the face's middle, in metres, and the most that they are enlarged. */
const REACH = 0.25;
const LARGEST = 1.7;

/** A crumb has no room for a face any smaller than this. */
const SMALLEST = 0.3;

class Onlooker {
  readonly view = new Container();
  readonly feelings: Feelings;
  private readonly features = this.view.addChild(new Sprite(expressions().watching));
  private readonly pupils = this.view.addChild(new Sprite(expressions().pupils));
  private readonly bow = this.view.addChild(new Sprite(expressions().bow));
  /** Where the face is, from the body's middle, in metres; and where it looks. */
  private offset?: Point;
  private gaze: Point = [0, 0];
  /** The point of the outline that the face keeps to, when the middle is no place for it. */
  private perch?: number;

  constructor(private readonly quirk: number) {
    this.feelings = new Feelings(quirk);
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
    this.features.texture = expressions()[mood];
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

  private faceOf(id: number): Onlooker {
    let face = this.faces.get(id);
    if (!face) {
      // Multiples of the golden ratio spread evenly.
      this.faces.set(id, (face = new Onlooker((0.618 * id) % 1)));
      this.view.addChild(face.view);
    }
    return face;
  }
}
