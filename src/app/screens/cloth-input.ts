import type { ClothView, Point } from '../../render/cloth/index.ts';
import { type Desk, TOOLS } from '../../ui/cloth/index.ts';
import { type Gesture, GESTURES } from './cloth-tools.ts';

/** Radians of orbit for each pixel dragged, and for each press of an arrow key. */
const TURN_PER_PIXEL = 0.007;
const TURN_PER_PRESS = 0.12;

/** In seconds. A held key then runs time back at about its own pace. */
const REWIND_PER_PRESS = 0.05;

/** Turns the mouse, fingers and keys into the cloth mode's gestures. */
export class ClothInput {
  private readonly pointers = new Map<number, Point>();
  private gesture?: Gesture;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly desk: Desk,
    private readonly view: ClothView,
    signal: AbortSignal,
  ) {
    canvas.addEventListener('pointerdown', (event) => this.press(event), { signal });
    canvas.addEventListener('pointermove', (event) => this.move(event), { signal });
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      canvas.addEventListener(type, (event) => this.lift(event), { signal });
    }
    canvas.addEventListener('wheel', (event) => this.scroll(event), { signal, passive: false });
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    addEventListener('keydown', (event) => this.type(event), { signal });
  }

  /** Drops whatever is held. */
  release(): void {
    this.pointers.clear();
    this.endGesture();
  }

  private press(event: PointerEvent): void {
    const { desk } = this;
    const at = pointOf(event);
    this.canvas.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, at);
    this.endGesture();
    desk.showsHint.value = desk.showsViews.value = false;
    const picker = this.view.pickerAt(at);
    // Any other button, a second finger or a recording leaves the pointer to the camera.
    if (picker && event.button === 0 && this.pointers.size === 1 && desk.studio.mode === 'live') {
      this.gesture = GESTURES[desk.tool.value](at, picker, desk.studio);
    }
  }

  private move(event: PointerEvent): void {
    const { pointers } = this;
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = pointOf(event);
    pointers.set(event.pointerId, to);
    if (this.gesture) return this.gesture.move?.(to);

    const turn = TURN_PER_PIXEL / pointers.size;
    this.orbit(turn * (to.x - from.x), turn * (to.y - from.y));
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) this.view.camera.zoom((1 + distance(to, other)) / (1 + distance(from, other)));
  }

  private lift({ pointerId }: PointerEvent): void {
    if (this.pointers.delete(pointerId)) this.endGesture();
  }

  private endGesture(): void {
    this.gesture?.end?.();
    this.gesture = undefined;
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.view.camera.zoom(Math.exp(-0.0015 * pixels));
  }

  private orbit(right: number, down: number): void {
    this.view.camera.orbit(right, down);
    if (this.desk.viewpoint.value.name) this.desk.viewpoint.value = {};
  }

  private type(event: KeyboardEvent): void {
    const { desk, view } = this;
    const { code, target, repeat } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const focus = target instanceof Element ? target : undefined;
    // Sliders and the scrolling drawer need the arrows, and buttons need the space bar.
    if (code.startsWith('Arrow') && focus?.closest('input, .cloth-drawer')) return;
    if (code === 'Space' && focus?.closest('button, input[type=checkbox]')) return;
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.orbit(TURN_PER_PRESS, 0),
      ArrowRight: () => this.orbit(-TURN_PER_PRESS, 0),
      ArrowUp: () => this.orbit(0, TURN_PER_PRESS),
      ArrowDown: () => this.orbit(0, -TURN_PER_PRESS),
      Equal: () => view.camera.zoom(1.15),
      Minus: () => view.camera.zoom(1 / 1.15),
      KeyR: () => repeat || desk.act((studio) => studio.restart()),
      KeyB: () => repeat || desk.act((studio) => studio.addBall()),
      Backspace: () => desk.act((studio) => studio.scrubTo(studio.time - REWIND_PER_PRESS)),
      Space: () => repeat || desk.act((studio) => studio.togglePause()),
      ...Object.fromEntries(TOOLS.map(({ id }, index) => [`Digit${index + 1}`, () => desk.take(id)])),
    };
    actions[code]?.();
  }
}

const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
