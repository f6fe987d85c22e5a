// Runs the game's own engine for a figure. Its step cannot be stopped halfway, so it is stepped a tick at a time.
import { type Box, lerp, type Point, type Polygon } from '../math/index.ts';
import { grab, moveGrab, outlineOf, releaseGrab, rowOf, setTerrain, step, World } from '../physics/index.ts';
import type { Brush } from './brush.ts';
import type { Note, Scene } from './figure.ts';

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

/** A body's particles between the last two ticks, those of its outline first. */
export function placesOf(world: World, id: number, blend: number): Point[] {
  const { x, y, lastX, lastY } = world.particles;
  const row = rowOf(world, id);
  const [first, end] = [world.bodies.first[row], world.bodies.end[row]];
  return Array.from({ length: end - first }, (_, k) => [
    lerp(lastX[first + k], x[first + k], blend),
    lerp(lastY[first + k], y[first + k], blend),
  ]);
}

export interface EngineModel {
  readonly world: World;
  /** The ids of the bodies that can be dragged, by any point of their outlines. */
  readonly bodies: readonly number[];
  beforeTick?(): void;
  reading(): string;
  draw(brush: Brush, blend: number): void;
}

export class EngineScene implements Scene {
  readonly grain = 'tick';
  note: Note | undefined;
  private hand?: number;

  constructor(readonly model: EngineModel) {}

  handles(): Point[] {
    return this.grips().map(({ point }) => point);
  }

  hold(handle: number, target: Point, paused: boolean): void {
    const { world } = this.model;
    const { id, point } = this.grips()[handle];
    this.hand ??= grab(world, id, point);
    moveGrab(world, this.hand, target);
    // The engine's hand is a force, which needs time to act.
    if (paused) this.tick();
  }

  release(): void {
    if (this.hand !== undefined) releaseGrab(this.model.world, this.hand);
    this.hand = undefined;
  }

  tick(): void {
    this.note = undefined;
    this.model.beforeTick?.();
    step(this.model.world);
  }

  step(): void {
    this.tick();
    this.note = { phase: 'tick', text: `Tick ${this.model.world.ticks}. ${this.reading()}` };
  }

  finishStep(): void {
    this.step();
  }

  reading(): string {
    return this.model.reading();
  }

  draw(brush: Brush, blend: number): void {
    this.model.draw(brush, this.model.world.ticks > 0 ? blend : 1);
  }

  private grips() {
    return this.model.bodies.flatMap((id) => outlineOf(this.model.world, id).map((point) => ({ id, point })));
  }
}
