import type { Box, Point } from '../math/index.ts';

/** Which part of the world is on the screen. The world is in metres with y up, the screen in CSS pixels with y down. */
export class Camera {
  /** The point of the world at the middle of the screen. */
  x = 0;
  y = 0;
  /** Pixels to the metre. */
  zoom = 60;

  constructor(readonly screen: { readonly width: number; readonly height: number }) {}

  toWorld([x, y]: Point): Point {
    const { width, height } = this.screen;
    return [this.x + (x - width / 2) / this.zoom, this.y - (y - height / 2) / this.zoom];
  }

  toScreen([x, y]: Point): Point {
    const { width, height } = this.screen;
    return [width / 2 + (x - this.x) * this.zoom, height / 2 - (y - this.y) * this.zoom];
  }

  get visible(): Box {
    const [left, top] = this.toWorld([0, 0]);
    return [left, 2 * this.y - top, 2 * this.x - left, top];
  }

  /** Shows all of a box, as large as it goes with `margin` pixels to spare on each side. */
  fit([left, bottom, right, top]: Box, margin = 0): void {
    const { width, height } = this.screen;
    this.x = (left + right) / 2;
    this.y = (bottom + top) / 2;
    this.zoom = Math.min(
      Math.max(width - 2 * margin, 1) / Math.max(right - left, 1),
      Math.max(height - 2 * margin, 1) / Math.max(top - bottom, 1),
    );
  }
}
