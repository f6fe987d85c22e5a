import { signal } from '@preact/signals';
import type { Player } from '../../learn/index.ts';

export type PaintPane = (canvas: HTMLCanvasElement, player: Player, pane: number, blend: number) => void;

/** How often the readings under a running figure are renewed, in ticks. */
const REFRESH = 8;

/** A figure on the page: its player, its canvases, and whether it is in view. */
export class Exhibit {
  readonly canvases: (HTMLCanvasElement | null)[] = [];
  /** Goes up whenever the controls and the readings should be shown anew. */
  readonly version = signal(0);
  inView = false;
  private isStale = true;
  private ticks = 0;

  constructor(
    readonly player: Player,
    /** The colours of its step: the sky from top to bottom, and the icing. */
    readonly look: { readonly sky: readonly [string, string]; readonly topping: string },
    private readonly paint: PaintPane,
  ) {}

  /** Does something to the player, and shows the result. */
  act(action: (player: Player) => void = () => undefined): void {
    action(this.player);
    this.isStale = true;
    this.version.value++;
  }

  tick(): void {
    if (!this.inView || (this.player.paused && !this.player.hand)) return;
    this.player.tick();
    this.isStale = true;
    if (++this.ticks % REFRESH === 0) this.version.value++;
  }

  draw(blend: number): void {
    const { player } = this;
    if (!this.inView || (player.paused && !this.isStale)) return;
    this.isStale = false;
    this.canvases.forEach((canvas, pane) => {
      if (canvas) this.paint(canvas, player, pane, player.paused ? 1 : blend);
    });
  }
}
