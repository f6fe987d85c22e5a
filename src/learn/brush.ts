import type { Colour } from '../level/index.ts';
import type { Point, Polygon } from '../math/index.ts';

/** What a mark means. The terms of the equations have the same colours. */
export type Ink = 'plain' | 'faint' | 'white' | 'cord' | 'velocity' | 'move' | 'gradient';

export interface Stroke {
  /** In metres. */
  readonly width?: number;
  readonly dashed?: boolean;
}

export interface JellyLook {
  readonly colour: Colour;
  /** Whether the outline is a curve through the points. */
  readonly smooth?: boolean;
  /** The tilt of its face, in radians, if it has one. */
  readonly face?: number;
}

/** What a figure draws with. All is in metres, with y up. */
export interface Brush {
  /** Iced cake, from a surface that runs left to right down to the bottom of the pane. */
  ground(surface: readonly Point[]): void;
  jelly(outline: Polygon, look: JellyLook): void;
  water(drops: readonly Point[]): void;
  /** A sheet of paper, for a plot. */
  card(from: Point, to: Point): void;
  line(points: readonly Point[], ink: Ink, stroke?: Stroke): void;
  arrow(from: Point, to: Point, ink: Ink): void;
  dot(at: Point, ink: Ink, radius?: number): void;
  label(at: Point, text: string, ink?: Ink, align?: 'left' | 'center' | 'right'): void;
}
