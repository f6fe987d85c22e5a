// Runs the game's own engine for a figure: in real time, or one line of its loop at a time.
import { step as stepwise } from 'virtual:stepwise';
import type { Box, Point, Polygon } from '../math/index.ts';
import { grab, moveGrab, outlineOf, releaseGrab, rowOf, setTerrain, step, World } from '../physics/index.ts';
import type { Brush } from './brush.ts';
import type { Note, Scene } from './figure.ts';
import { drawMarks, type Marks } from './marks.ts';
import { mix } from './method/vectors.ts';
import { describePass, sight } from './passes.ts';

/** The height at the top of a pane that its title may cover on a phone, in metres. */
const TITLE_ROOM = 1.35;

export const rectangle = ([left, bottom, right, top]: Box): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** A world with a floor at y = 0, walls and a ceiling just out of view, and any other terrain. */
export function walledWorld([left, , right, top]: Box, ...others: Box[]): World {
  const world = new World();
  const walls: Box[] = [
    [left - 1, -1, right + 1, 0],
    [left - 1, 0, left, top],
    [right, 0, right + 1, top],
    [left - 1, top, right + 1, top + 1],
  ];
  setTerrain(
    world,
    [...walls, ...others].map((box) => ({ outline: rectangle(box) })),
  );
  return world;
}

export interface EngineModel {
  readonly world: World;
  readonly view: Box;
  /** The ids of the bodies that can be dragged, by any point of their outlines. */
  readonly bodies: readonly number[];
  beforeTick?(): void;
  reading(): string;
  /** `placesOf` gives a body's particles in this frame, those of its outline first. */
  draw(brush: Brush, placesOf: (id: number) => Point[], drops: readonly Point[]): void;
}

export class EngineScene implements Scene {
  note: Note | undefined;
  private hand?: number;
  /** The tick in hand, and whether its rigid bodies are between their prediction and their move. */
  private underWay?: Iterator<string, void>;
  private isPredicted = false;
  private shown?: { readonly marks: Marks; readonly when: string };

  constructor(readonly model: EngineModel) {}

  get isMidStep(): boolean {
    return this.underWay !== undefined;
  }

  handles(): Point[] {
    return this.grips().map(({ point }) => point);
  }

  hold(handle: number, target: Point, paused: boolean): void {
    const { world } = this.model;
    // The engine takes changes only between ticks.
    this.runToEndOfTick();
    const { id, point } = this.grips()[handle];
    this.hand ??= grab(world, id, point);
    moveGrab(world, this.hand, target);
    // The engine's hand is a force, which needs time to act.
    if (paused) this.tick();
  }

  release(): void {
    if (this.hand === undefined) return;
    if (this.underWay) this.finishStep();
    releaseGrab(this.model.world, this.hand);
    this.hand = undefined;
  }

  tick(): void {
    this.note = this.shown = undefined;
    if (this.underWay) {
      this.runToEndOfTick();
      return;
    }
    this.model.beforeTick?.();
    step(this.model.world);
  }

  /** Goes on to the next line of the loop that changes anything. */
  step(): void {
    const { world } = this.model;
    if (!this.underWay) this.model.beforeTick?.();
    this.underWay ??= stepwise(world);
    const before = sight(world, this.isPredicted);
    for (let name = this.advance(); name !== undefined; name = this.advance()) {
      const pass = describePass(name, before, sight(world, this.isPredicted));
      if (!pass) continue;
      const { substeps, substepsLeft } = world.solving;
      const isWater = pass.row >= world.particles.count;
      const when = substepsLeft > 0 ? `substep ${substeps - substepsLeft + 1} of ${substeps}` : 'once a tick';
      this.note = pass.note;
      this.shown = { marks: pass.marks, when: isWater ? 'the water goes first' : when };
      return;
    }
    this.showEndOfTick();
  }

  finishStep(): void {
    this.tick();
    this.showEndOfTick();
  }

  reading(): string {
    return this.model.reading();
  }

  draw(brush: Brush, blend: number): void {
    const { world, view } = this.model;
    const { particles, water, bodies } = world;
    const { places } = sight(world, this.isPredicted);
    const share = world.ticks > 0 ? blend : 1;
    const blended = ({ lastX, lastY }: typeof water | typeof particles, k: number, now: Point) =>
      mix([lastX[k], lastY[k]], now, share);
    const placesOf = (id: number) => {
      const first = bodies.first[rowOf(world, id)];
      return places.slice(first, bodies.end[rowOf(world, id)]).map((now, k) => blended(particles, first + k, now));
    };
    const drops = places.slice(particles.count).map((now, k) => blended(water, k, now));
    this.model.draw(brush, placesOf, drops);
    if (!this.shown) return;
    drawMarks(brush, this.shown.marks, view);
    brush.label([(view[0] + view[2]) / 2, view[3] - TITLE_ROOM], this.shown.when);
  }

  /** Runs one line of the loop, and returns the name of its function, or nothing at the end of the tick. */
  private advance(): string | undefined {
    const line = this.underWay?.next();
    if (!line || line.done) return (this.underWay = undefined);
    if (line.value === 'predictRigids' || line.value === 'moveRigids')
      this.isPredicted = line.value === 'predictRigids';
    return line.value;
  }

  private runToEndOfTick(): void {
    while (this.underWay) this.advance();
  }

  private showEndOfTick(): void {
    this.shown = undefined;
    this.note = { phase: 'tick', text: `The end of tick ${this.model.world.ticks}.` };
  }

  private grips() {
    return this.model.bodies.flatMap((id) => outlineOf(this.model.world, id).map((point) => ({ id, point })));
  }
}
