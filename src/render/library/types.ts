import type { Container, Texture } from 'pixi.js';
import type { Body, Point } from '../../library/index.ts';

/** How a world is drawn. */
export interface ViewOptions<Data = unknown> {
  /** The point of the world at the middle of the screen. [0, 0] unless given. */
  readonly centre?: Point | undefined;
  /** Pixels to the metre. 60 unless given. */
  readonly zoom?: number | undefined;
  /** With false, there are no sky and hills, and what is behind the view shows through. */
  readonly backdrop?: boolean | undefined;
  /** Asked of each body in each frame. A texture is stretched over the body, in place of the game's look. */
  readonly texture?: ((body: Body<Data>) => Texture | undefined) | undefined;
}

/** A picture of a world that fills a renderer's screen. */
export interface View {
  /** Add this to your stage. */
  readonly container: Container;
  /** The point of the world at the middle of the screen. */
  centre: Point;
  /** Pixels to the metre. */
  zoom: number;
  /** Brings the container up to date. Call it in each frame, with the blend from `createTicker`. */
  draw(blend?: number): void;
  /** From pixels, right and down from the top left of the screen, to metres. */
  toWorld(pixel: Point): Point;
  /** From metres to pixels. */
  toScreen(point: Point): Point;
  /** Frees all that the view has made. Your textures and the world are left alone. */
  destroy(): void;
}
