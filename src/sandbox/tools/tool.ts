import type { Point, Polygon } from '../../math/index.ts';
import type { Choices } from '../choices.ts';
import type { Sandbox } from '../sandbox.ts';

/** A pointer going down. */
export interface Press {
  readonly at: Point;
  /** How near is near enough to touch something, in metres: about a fingertip at the present zoom. */
  readonly reach: number;
  /** Whether to add to the selection. */
  readonly extend?: boolean;
}

/** What a gesture shows while it lasts. */
export interface Sketch {
  readonly look: 'body' | 'ground' | 'soft' | 'hole' | 'water' | 'tie' | 'blade' | 'frame';
  readonly points: Polygon;
  /** The width of a line through the points, in metres. With none, they are an outline. */
  readonly width?: number;
}

/** What water is poured from. */
export interface Jug {
  readonly lip: Point;
  /** A unit vector. */
  readonly down: Point;
}

/** One pointer's work, from going down to coming up. */
export interface Gesture {
  readonly stopsTime?: boolean;
  move?(to: Point): void;
  /** Called 60 times a second, paused or not. */
  tick?(): void;
  /** Called when the pointer is lifted, and not when it is cancelled. */
  finish?(): void;
  /** Called last, however the gesture ends. */
  release?(): void;
  sketch?(): Sketch;
  jug?(): Jug;
}

export interface Tool {
  readonly label: string;
  /** How to use it, in a line. */
  readonly hint: string;
  /** The letter of its shortcut. */
  readonly key: string;
  readonly choices: readonly (keyof Choices)[];
  /** Whether a puzzle's waypoints, views and so on are shown while it is in hand. */
  readonly showsMarks?: boolean;
  /** With no gesture, the pointer moves the view. */
  begin(sandbox: Sandbox, press: Press): Gesture | undefined;
}
