import type { WebGLRenderer } from 'pixi.js';
import type { Look, Studio, Viewpoint } from '../../cloth/studio/index.ts';
import type { Stage } from '../stage.ts';
import { type Area, Camera } from './camera.ts';
import { Light } from './light.ts';
import { Pane } from './pane.ts';
import { Picker, type Point } from './picker.ts';
import { SETS } from './sets.ts';

/** The gap between two panes, in CSS pixels. */
const GUTTER = 4;

/** Draws the studio's takes, side by side if there are two, through one camera. */
export class ClothView {
  readonly camera = new Camera();
  private readonly light = new Light();
  private panes: Pane[] = [];
  private bounds: Area[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly studio: Studio,
  ) {}

  static canDrawOn({ renderer }: Stage): boolean {
    return 'gl' in renderer && renderer.context.webGLVersion === 2;
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.camera.look(viewpoint, SETS[this.studio.setup.preset]);
  }

  /** Frames the cloth in the given area, which is the part of the canvas that no panel covers. */
  draw(look: Look, { x, y, width, height }: Area): void {
    const free = { x, y, width, height };
    const { studio, stage } = this;
    const renderer = stage.renderer as WebGLRenderer;
    if (renderer.gl.isContextLost()) return;
    if (this.panes[0]?.take !== studio.takes[0]) {
      for (const pane of this.panes) pane.destroy();
      this.panes = studio.takes.map((take) => new Pane(take, SETS[studio.setup.preset], this.light));
    }
    const whole = { x: 0, y: 0, width: stage.width, height: stage.height };
    const paired = this.panes.length > 1;
    if (paired) stage.clear();
    const areas = paired ? split(free, free) : [free];
    this.bounds = paired ? split(whole, free) : [whole];
    this.panes.forEach((pane, side) => pane.draw(renderer, this.camera, look, areas[side], this.bounds[side]));
  }

  /** For the pane that holds the point. */
  pickerAt({ x, y }: Point): Picker | undefined {
    const side = this.bounds.findIndex((area) => x <= area.x + area.width && y <= area.y + area.height);
    return side < 0 ? undefined : new Picker(this.panes[side], this.stage);
  }

  destroy(): void {
    for (const pane of this.panes) pane.destroy();
    this.light.destroy();
  }
}

/** Cuts an area in two, across the middle of the longer side of `free`. */
function split(area: Area, free: Area): Area[] {
  const [start, size] = free.width >= free.height ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const middle = free[start] + free[size] / 2;
  return [
    { ...area, [size]: Math.max(0, middle - GUTTER / 2 - area[start]) },
    { ...area, [start]: middle + GUTTER / 2, [size]: Math.max(0, area[start] + area[size] - middle - GUTTER / 2) },
  ];
}
