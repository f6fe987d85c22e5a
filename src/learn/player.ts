import { clamp, distance, nearestIndex, type Point, TICK } from '../math/index.ts';
import type { Figure, Knob, Scene } from './figure.ts';
import { minus, plus, times } from './method/vectors.ts';

/** How fast the arrow keys move the hand, in m/s. */
const KEY_SPEED = 3.5;

/** How far the hand keeps from the sides of the view, and from the floor, in metres. */
const MARGIN = 0.15;

/** Runs a figure's panes together, under one hand. */
export class Player {
  scenes: readonly Scene[] = [];
  paused = false;
  /** Whether the reader has had a hand in it. */
  touched = false;
  hand?: { readonly handle: number; readonly offset: Point; target: Point };
  private steering?: Point;
  private seconds = 0;

  /** With `calm`, nothing moves until it is asked to. */
  constructor(
    readonly figure: Figure,
    private calm = false,
  ) {
    this.restart();
    if (!calm) return;
    while (this.seconds < figure.still) this.tick();
    this.paused = true;
  }

  /** Follows the reader's wish for less motion, should it change. */
  setCalm(calm: boolean): void {
    this.paused ||= calm;
    this.calm = calm;
  }

  restart(): void {
    this.scenes = this.figure.panes.map(({ build }) => build());
    this.hand = this.steering = undefined;
    this.seconds = 0;
  }

  set(knob: Knob, value: Knob['value']): void {
    knob.value = value;
    this.touched = true;
    if (knob.restarts) this.restart();
  }

  tick(): void {
    if (this.hand && this.steering) this.aim(plus(this.hand.target, times(KEY_SPEED * TICK, this.steering)));
    if (this.paused) return;
    if (this.seconds > (this.figure.replay ?? Infinity) && !this.touched && !this.calm) this.restart();
    this.seconds += TICK;
    for (const scene of this.scenes) scene.tick();
  }

  step(how: 'step' | 'finishStep'): void {
    this.paused = this.touched = true;
    // A pane that has less to do waits for the others, so that they all show the same time.
    const behind = this.scenes.filter(({ isMidStep }) => isMidStep);
    for (const scene of behind.length > 0 ? behind : this.scenes) scene[how]();
  }

  /** The handle of a pane that is nearest to a point, if it is within `reach` metres. */
  handleAt(pane: number, at: Point, reach: number): number | undefined {
    const handles = this.scenes[pane].handles();
    const nearest = nearestIndex(handles, at);
    return distance(handles[nearest], at) <= reach ? nearest : undefined;
  }

  /** Takes a handle, with the pointer at `at`. It keeps its offset from the pointer, and so does not jump. */
  grab(pane: number, handle: number, at?: Point): void {
    this.release();
    const target = this.scenes[pane].handles()[handle];
    this.hand = { handle, target, offset: minus(target, at ?? target) };
    this.touched = true;
    this.aim(target);
  }

  drag(to: Point): void {
    if (this.hand) this.aim(plus(to, this.hand.offset));
  }

  /** Pulls the first handle along a direction, until it is released. */
  steer(way: Point): void {
    if (!this.steering) this.grab(0, 0);
    this.steering = way;
  }

  release(): void {
    this.hand = this.steering = undefined;
    for (const scene of this.scenes) scene.release();
  }

  private aim([x, y]: Point): void {
    if (!this.hand) return;
    const [left, bottom, right, top] = this.figure.view;
    this.hand.target = [clamp(x, left + MARGIN, right - MARGIN), clamp(y, bottom + MARGIN, top - MARGIN)];
    for (const scene of this.scenes) scene.hold(this.hand.handle, this.hand.target, this.paused);
  }
}
