// Pixi rounds curves to a fineness that suits pixels, so shapes are drawn in centimetres, with y down as in SVG.
import { Container, Graphics, GraphicsPath, type PointData } from 'pixi.js';
import type { Point, Polygon } from '../math/index.ts';
import type { World } from '../physics/index.ts';

export const CM = 100;

export const toArt = ([x, y]: Point): PointData => ({ x: CM * x, y: -CM * y });

export const artPoints = (points: Polygon): PointData[] => points.map(toArt);

/** A container for art, to be put in one that is in metres. */
export const artLayer = (...children: Container[]): Container =>
  new Container({ scale: { x: 1 / CM, y: -1 / CM }, children });

export const svgPath = (graphics: Graphics, path: string): Graphics => graphics.path(new GraphicsPath(path));

export const ROUND = { cap: 'round', join: 'round' } as const;

/** Destroys all that a container holds, GPU buffers included. */
export function empty(container: Container): void {
  for (const child of container.removeChildren()) child.destroy({ children: true, context: true });
}

/** Keeps a container at `count` children, making more as needed. */
export function keepCount<Child extends Container>(parent: Container<Child>, count: number, make: () => Child): void {
  while (parent.children.length < count) parent.addChild(make());
  while (parent.children.length > count) parent.removeChildAt(count).destroy({ children: true, context: true });
}

/** A drawing of the world that is made anew each frame. Its own render group spares the rest from being batched again. */
export class Sketch {
  readonly view = new Container({ isRenderGroup: true });
  private readonly art = this.view.addChild(new Graphics());

  constructor(private readonly draw: (art: Graphics, world: World, blend: number) => void) {}

  update(world: World, blend: number): void {
    this.draw(this.art.clear(), world, blend);
  }
}
