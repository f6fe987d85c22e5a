import { type Gesture, type Sandbox, TOOLS } from '../../sandbox/index.ts';
import type { View } from './view.ts';

/** How near is near enough to touch something, in pixels. */
export const REACH = 16;

/** Pixels of the wheel's travel to a zoom by a factor of e. A trackpad's pinch reports far smaller numbers. */
const WHEEL_PIXELS = 700;
const PINCH_PIXELS = 120;
const LINE_PIXELS = 30;

interface Pointer {
  x: number;
  y: number;
  /** With none, it moves the view. */
  readonly gesture?: Gesture;
}

/** Gives each finger, pen or mouse on the canvas its own gesture of the chosen tool. */
export class Pointers {
  private readonly down = new Map<number, Pointer>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly view: View,
  ) {}

  listen(canvas: HTMLElement, signal: AbortSignal): void {
    const options = { signal, passive: false };
    canvas.addEventListener(
      'pointerdown',
      (event) => {
        canvas.setPointerCapture(event.pointerId);
        this.press(event);
      },
      options,
    );
    canvas.addEventListener('pointermove', (event) => this.move(event), options);
    canvas.addEventListener('pointerup', ({ pointerId }) => this.end(pointerId, true), options);
    canvas.addEventListener('pointercancel', ({ pointerId }) => this.end(pointerId, false), options);
    canvas.addEventListener('lostpointercapture', ({ pointerId }) => this.end(pointerId, false), options);
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
    canvas.addEventListener('wheel', (event) => this.roll(event), options);
    signal.addEventListener('abort', () => this.cancel());
  }

  /** Lets go of everything, and finishes nothing. */
  cancel(): void {
    for (const id of this.down.keys()) this.end(id, false);
  }

  get isAnyDown(): boolean {
    return this.down.size > 0;
  }

  private get panning(): Pointer[] {
    return [...this.down.values()].filter(({ gesture }) => !gesture);
  }

  private press({ pointerId, clientX: x, clientY: y, button, shiftKey }: PointerEvent): void {
    const { sandbox, view } = this;
    this.end(pointerId, false);
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    sandbox.snapped = undefined;
    const press = { at: view.toWorld(x, y), reach: REACH / view.pixelsPerMetre, extend: shiftKey };
    const gesture = button === 0 ? TOOLS[sandbox.tool].begin(sandbox, press) : undefined;
    if (gesture) sandbox.gestures.add(gesture);
    this.down.set(pointerId, { x, y, gesture });
  }

  private move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const pointer = this.down.get(pointerId);
    if (!pointer) return;
    if (!pointer.gesture) this.steerView(pointer, x, y);
    else if (this.sandbox.gestures.has(pointer.gesture)) pointer.gesture.move?.(this.view.toWorld(x, y));
    [pointer.x, pointer.y] = [x, y];
  }

  /** One finger pans. Two pinch, and what is under each stays under it. */
  private steerView(pointer: Pointer, x: number, y: number): void {
    const { panning, view } = this;
    view.pan((x - pointer.x) / panning.length, (y - pointer.y) / panning.length);
    const other = panning.find((each) => each !== pointer);
    if (!other) return;
    const [before, after] = [
      Math.hypot(pointer.x - other.x, pointer.y - other.y),
      Math.hypot(x - other.x, y - other.y),
    ];
    if (Math.min(before, after) > REACH) view.zoom(after / before, (x + other.x) / 2, (y + other.y) / 2);
  }

  private end(id: number, isLifted: boolean): void {
    const gesture = this.down.get(id)?.gesture;
    this.down.delete(id);
    if (!gesture || !this.sandbox.gestures.delete(gesture)) return;
    if (isLifted) gesture.finish?.();
    gesture.release?.();
  }

  private roll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
    this.view.zoom(Math.exp(-pixels / (event.ctrlKey ? PINCH_PIXELS : WHEEL_PIXELS)), event.clientX, event.clientY);
  }
}
