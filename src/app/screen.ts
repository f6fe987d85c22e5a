import type { ComponentChild } from 'preact';
import type { Services } from './services.ts';

/** What a route shows. It lives from the moment the route is entered until it is left. */
export interface Screen {
  /** The panels laid over the canvas. */
  readonly panels: ComponentChild;
  /** Simulated seconds to a real one. 1 unless given. */
  readonly pace?: number;
  /** Advances by one fixed tick of 1/60 s. */
  tick(): void;
  /** Draws a frame. `blend` runs from 0 at the tick before the last to 1 at the last; `seconds` is the frame's length. */
  draw(blend: number, seconds: number): void;
  /** Called when the player looks away: the tab is hidden or closing, or the window has lost the focus. */
  suspend?(): void;
  /** Called when the screen is left, and after an unexpected error. Save open work here. */
  dispose(): void;
}

export interface ScreenContext extends Services {
  /** The level, in `#/play/<id>`. */
  readonly id: string;
  /** The part of the route after `?`. */
  readonly query: URLSearchParams;
  /** Rewrites the query in the address bar, with no new history entry and no new screen. */
  readonly setQuery: (query: URLSearchParams) => void;
  /** Aborts when the screen is left. Give it to every listener. */
  readonly signal: AbortSignal;
}

export type OpenScreen = (context: ScreenContext) => Screen | Promise<Screen>;
