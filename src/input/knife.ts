import type { Point, Stroke } from '../game/index.ts';
import type { Pad } from './gamepad.ts';

/** A shorter drag than this, in pixels, is a slip of the hand and spends no cut. */
const SHORTEST_STROKE = 12;

/** How fast a gamepad's stick moves the knife, in pixels a second. */
const STICK_SPEED = 650;

interface Lens {
  toWorld(point: Point): Point;
  toScreen(point: Point): Point;
}

const toCentimetres = ([x, y]: Point): Point => [Math.round(100 * x) / 100, Math.round(100 * y) / 100];

/** Strokes drawn by dragging a pointer, or by holding a gamepad's trigger while its right stick moves the tip. */
export class Knife {
  /** Where the tip is, on the screen. */
  tip?: Point;
  /** Where the stroke in hand began, in the world, so that it stays put as the camera moves. */
  start?: Point;
  private holder?: number | 'pad';
  private finished?: Stroke;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly lens: Lens,
    signal: AbortSignal,
  ) {
    const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (at: Point) => void) =>
      addEventListener(type, (event) => event.pointerId === this.holder && handle([event.clientX, event.clientY]), {
        signal,
      });
    canvas.addEventListener('pointerdown', (event) => this.begin(event.pointerId, [event.clientX, event.clientY]), {
      signal,
    });
    listen('pointermove', (at) => (this.tip = at));
    listen('pointerup', (at) => this.finish(at));
    listen('pointercancel', () => this.drop());
  }

  /** Call this every frame. */
  readPad({ aim: [x, y], down, pressed }: Pad, seconds: number): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const [tipX, tipY] = this.tip ?? [width / 2, height / 2];
    const reach = STICK_SPEED * seconds * Math.hypot(x, y);
    const tip: Point = [
      Math.min(Math.max(tipX + reach * x, 0), width),
      Math.min(Math.max(tipY + reach * y, 0), height),
    ];
    if (reach > 0) this.tip = tip;
    if (pressed.includes('slice')) this.begin('pad', tip);
    else if (this.holder === 'pad' && !down.has('slice')) this.finish(tip);
  }

  /** The stroke that has just been finished, once. */
  take(): Stroke | undefined {
    const { finished } = this;
    this.finished = undefined;
    return finished;
  }

  drop(): void {
    if (this.holder !== 'pad') this.tip = undefined;
    this.holder = this.start = undefined;
  }

  private begin(holder: number | 'pad', at: Point): void {
    this.holder = holder;
    this.tip = at;
    this.start = this.lens.toWorld(at);
  }

  private finish(at: Point): void {
    if (!this.start) return;
    const [fromX, fromY] = this.lens.toScreen(this.start);
    if (Math.hypot(at[0] - fromX, at[1] - fromY) >= SHORTEST_STROKE) {
      this.finished = [toCentimetres(this.start), toCentimetres(this.lens.toWorld(at))];
    }
    this.drop();
  }
}
