import type { ComponentChild } from 'preact';
import type { Stage } from '../render/index.ts';

/** What a route shows. It lives from the moment the route is entered until it is left. */
export interface Screen {
  /** The panels laid over the canvas. */
  readonly panels: ComponentChild;
  /** Advances by one fixed tick of 1/60 s. */
  tick(): void;
  /** Draws a frame. `blend` runs from 0 at the tick before the last to 1 at the last; `seconds` is the frame's length. */
  draw(blend: number, seconds: number): void;
  dispose(): void;
}

export interface ScreenContext {
  readonly stage: Stage;
  /** The part of the route after `?`. */
  readonly query: URLSearchParams;
  /** Rewrites the query in the address bar, with no new history entry and no new screen. */
  readonly setQuery: (query: URLSearchParams) => void;
  /** Aborts when the screen is left. Give it to every listener. */
  readonly signal: AbortSignal;
}
