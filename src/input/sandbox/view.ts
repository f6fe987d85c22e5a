import type { Point } from '../../sandbox/index.ts';

/** The camera, as the pointer and the keys need it. Positions on the screen are in CSS pixels. */
export interface View {
  readonly pixelsPerMetre: number;
  toWorld(x: number, y: number): Point;
  /** Moves the picture by this much. */
  pan(x: number, y: number): void;
  /** Zooms about a point of the screen, or about its middle. */
  zoom(factor: number, x?: number, y?: number): void;
  /** Shows the whole scene. */
  fit(): void;
}
