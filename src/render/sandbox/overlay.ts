import { Container, Graphics } from 'pixi.js';
import type { Point, Polygon } from '../../math/index.ts';
import {
  type Frame,
  frameOf,
  gridStep,
  type Mark,
  type Sandbox,
  selectedPoints,
  type Sketch,
} from '../../sandbox/index.ts';
import { artLayer, artPoints, CM, ROUND, toArt } from '../art.ts';
import type { Camera } from '../camera.ts';
import { BERRY, drawGrid, drawMarks, drawPoint, drawSnap, drawTrail, INK } from './guides.ts';
import { Jugs } from './jugs.ts';
import { XRay } from './x-ray.ts';

const SKETCHES: Record<Sketch['look'], { readonly color: string; readonly alpha: number }> = {
  body: { color: '#ff6fa3', alpha: 0.85 },
  ground: { color: '#d9964a', alpha: 0.9 },
  soft: { color: '#4fd8b0', alpha: 0.9 },
  hole: { color: INK, alpha: 0.45 },
  water: { color: '#4db6f2', alpha: 0.5 },
  tie: { color: INK, alpha: 0.7 },
  blade: { color: 'white', alpha: 1 },
  frame: { color: BERRY, alpha: 0.12 },
};

/** What the sandbox draws over the scene: the X-ray, the guides, the selection, and whatever is being drawn. */
export class SandboxOverlay {
  private readonly xray = new XRay();
  private readonly jugs = new Jugs();
  private readonly art = new Graphics();
  readonly view = artLayer(
    this.xray.view,
    this.jugs.view,
    new Container({ isRenderGroup: true, children: [this.art] }),
  );
  /** The size of a pixel, in the art's units. */
  private pixel = 1;

  /** `reach` is the pointer's, in pixels, which sets the size of the handles. */
  update(sandbox: Sandbox, camera: Camera, blend: number, reach: number, marks: readonly Mark[], trail: Polygon): void {
    this.pixel = CM / camera.zoom;
    this.xray.view.visible = sandbox.xray;
    if (sandbox.xray) this.xray.update(sandbox.game.world, blend, camera.visible, 1 / camera.zoom);
    this.jugs.update([...sandbox.gestures].flatMap((gesture) => gesture.jug?.() ?? []));
    const { art, pixel } = this;
    art.clear();
    if (sandbox.snaps) drawGrid(art, camera.visible, gridStep(reach / camera.zoom), pixel);
    drawTrail(art, trail, pixel);
    drawMarks(art, marks, pixel);
    const frame = frameOf(sandbox, reach / camera.zoom);
    if (frame) this.drawFrame(frame);
    for (const { at, isNew = false } of selectedPoints(sandbox, reach / camera.zoom)) drawPoint(art, at, isNew, pixel);
    for (const gesture of sandbox.gestures) if (gesture.sketch) this.drawSketch(gesture.sketch());
    if (sandbox.snapped && sandbox.gestures.size > 0) drawSnap(art, sandbox.snapped, pixel);
  }

  private drawSketch({ look, points, width }: Sketch): void {
    const { art, pixel } = this;
    const paint = SKETCHES[look];
    if (width === undefined) {
      art.poly(artPoints(points)).fill(paint);
      art.stroke({ color: paint.color, width: 2 * pixel, ...ROUND });
      return;
    }
    if (look === 'blade')
      art.poly(artPoints(points), false).stroke({ color: BERRY, width: CM * width + 3 * pixel, ...ROUND });
    art.poly(artPoints(points), false).stroke({ color: paint.color, width: CM * width, ...ROUND });
    const tip = toArt(points[points.length - 1]);
    art.circle(tip.x, tip.y, (CM * width) / 2).fill(paint.color);
  }

  private drawFrame({ outlines, paths, box: [left, bottom, right, top], turn, resize, isTransformable }: Frame): void {
    const { art, pixel } = this;
    for (const outline of outlines) {
      art.poly(artPoints(outline), outline.length > 2).stroke({ color: 'white', width: 3 * pixel, ...ROUND });
    }
    const line = { color: BERRY, width: 2 * pixel, ...ROUND };
    for (const path of paths.filter(({ length }) => length > 1).map(artPoints)) {
      art.poly(path, false).stroke(line);
      for (const { x, y } of path) art.circle(x, y, 4 * pixel).fill(BERRY);
    }
    if (!isTransformable) return;
    art.roundRect(CM * left, -CM * top, CM * (right - left), CM * (top - bottom), 10 * pixel).stroke(line);
    art.poly(artPoints([[turn[0], top], turn]), false).stroke(line);
    this.drawHandle(turn, [
      [5.5, 2, 3.5, 5, 0, 6, -4, 4.5, -6, 0, -4, -4.5, 0, -6, 3.5, -5, 6, -2.5],
      [6, -7, 6, -2.5, 1.5, -2.5],
    ]);
    this.drawHandle(resize, [
      [-5, -5, 5, 5],
      [-5, 0, -5, -5, 0, -5],
      [5, 0, 5, 5, 0, 5],
    ]);
  }

  /** `icon` is lines of x, y, ... in pixels. */
  private drawHandle(at: Point, icon: number[][]): void {
    const { art, pixel } = this;
    const { x, y } = toArt(at);
    art.circle(x, y, 14 * pixel).fill(BERRY);
    art.stroke({ color: 'white', width: 2 * pixel });
    for (const line of icon) {
      const points = line.map((value, k) => (k % 2 ? y : x) + value * pixel);
      art.poly(points, false).stroke({ color: 'white', width: 2 * pixel, ...ROUND });
    }
  }
}
