import type { Theme } from '../level/index.ts';
import type { Box, Point } from '../math/index.ts';
import type { Brush } from './brush.ts';

/** What the last press of Step did. */
export interface Note {
  readonly phase: 'predict' | 'project' | 'derive' | 'velocities' | 'tick' | 'hand';
  readonly text: string;
}

/** One pane's simulation. Panes side by side have the same handles, so that one hand can drag them all. */
export interface Scene {
  /** Whether `step` has stopped partway through a time step. */
  readonly isMidStep: boolean;
  readonly note: Note | undefined;
  /** The places that can be dragged. The keyboard takes the first. */
  handles(): readonly Point[];
  /** Takes or moves a handle. While the figure is paused, no tick follows, so the scene must answer by itself. */
  hold(handle: number, target: Point, paused: boolean): void;
  release(): void;
  tick(): void;
  step(): void;
  /** Goes on to the end of the time step in hand, or through the next. */
  finishStep(): void;
  /** A line about how things stand. */
  reading(): string;
  draw(brush: Brush, blend: number): void;
}

interface Setting<Value> {
  readonly label: string;
  value: Value;
  /** Whether a change starts the figure again. Otherwise the scenes read it as they run. */
  readonly restarts?: boolean;
}

export interface Choice<Value = unknown> extends Setting<Value> {
  readonly kind: 'choice';
  readonly options: Readonly<Record<string, Value>>;
}

export interface Slider extends Setting<number> {
  readonly kind: 'slider';
  readonly range: readonly [least: number, most: number, step: number];
  readonly format: (value: number) => string;
}

export type Knob = Choice | Slider;

export function choice<Value>(label: string, options: Record<string, Value>, first: string): Choice<Value> {
  return { kind: 'choice', label, options, value: options[first] };
}

export function slider(
  label: string,
  range: Slider['range'],
  value: number,
  format: Slider['format'] = String,
): Slider {
  return { kind: 'slider', label, range, value, format };
}

export const restarting = <Kind extends Knob>(knob: Kind): Kind => ({ ...knob, restarts: true });

export interface Figure {
  /** What it shows, for those who cannot see it. */
  readonly description: string;
  readonly theme: Theme;
  /** What each pane shows. */
  readonly view: Box;
  readonly panes: readonly { readonly title?: string; readonly build: () => Scene }[];
  readonly knobs: readonly Knob[];
  /** A moment, in seconds, that makes the point as a still picture. */
  readonly still: number;
  /** Until it is touched, it starts again after this many seconds. */
  readonly replay?: number;
}

/** The view of a pane that is alone, and of one that has a neighbour. The floor is at y = 0. */
export const WIDE: Box = [-3.2, -0.6, 3.2, 4];
export const NARROW: Box = [-1.6, -0.6, 1.6, 4];
