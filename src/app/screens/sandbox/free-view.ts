import type { View } from '../../../input/sandbox/index.ts';
import { type Box, clamp, type Point } from '../../../math/index.ts';
import type { Camera } from '../../../render/index.ts';

/** In pixels to the metre. */
const ZOOMS = [2, 500] as const;
const CLOSEST_FIT = 110;

/** About what the panels cover, in pixels. */
const margins = (width: number, height: number) => {
  if (height <= 480) return { top: 50, bottom: 112 };
  return width <= 660 ? { top: 150, bottom: 200 } : { top: 70, bottom: 150 };
};

/** A camera that the player moves. Until then, it keeps the whole scene in view. */
export class FreeView implements View {
  private isMoved = false;
  private fittedTo = { width: 0, height: 0 };

  constructor(
    private readonly camera: Camera,
    private readonly scene: () => Box,
  ) {}

  get pixelsPerMetre(): number {
    return this.camera.zoom;
  }

  /** Where to drop things from, so that they are seen to fall. */
  get sky(): Point {
    const { width, height } = this.camera.screen;
    return this.toWorld(width / 2, 0.3 * height);
  }

  toWorld(x: number, y: number): Point {
    return this.camera.toWorld([x, y]);
  }

  pan(x: number, y: number): void {
    const { camera } = this;
    camera.x -= x / camera.zoom;
    camera.y += y / camera.zoom;
    this.isMoved = true;
  }

  zoom(factor: number, x = this.camera.screen.width / 2, y = this.camera.screen.height / 2): void {
    const { camera } = this;
    const held = this.toWorld(x, y);
    camera.zoom = clamp(camera.zoom * factor, Math.min(camera.zoom, ZOOMS[0]), ZOOMS[1]);
    const [nowX, nowY] = camera.toScreen(held);
    this.pan(x - nowX, y - nowY);
  }

  /** Stands the scene on the toolbox, so that any room to spare is sky. */
  fit(): void {
    const { camera } = this;
    const { width, height } = camera.screen;
    const [left, bottom, right, top] = this.scene();
    const margin = margins(width, height);
    const room = Math.max(height - margin.top - margin.bottom, height / 3);
    camera.zoom = Math.min(CLOSEST_FIT, Math.max(width, 1) / (right - left), Math.max(room, 1) / (top - bottom));
    camera.x = (left + right) / 2;
    camera.y = bottom + (height / 2 - margin.bottom) / camera.zoom;
    this.fittedTo = { width, height };
    this.isMoved = false;
  }

  followScreen(): void {
    const { width, height } = this.camera.screen;
    if (!this.isMoved && (width !== this.fittedTo.width || height !== this.fittedTo.height)) this.fit();
  }
}
