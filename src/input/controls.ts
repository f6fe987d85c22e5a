import { type Command, KEYS } from '../game/index.ts';
import { type Action, ACTIONS, type Bindings } from './actions.ts';
import type { Pad } from './gamepad.ts';
import { openMenu } from './menus.ts';

/** In pixels. It is more than half the gap between two buttons, so that one thumb between them holds both. */
const THUMB_RADIUS = 13;

/** The keyboard, the gamepad and the buttons on the screen, as one set of actions. */
export class Controls {
  /** What holds each action down: a key's code, a pointer's id, or a gamepad's button. */
  private readonly holders = new Map<string, Action>();
  /** Actions pressed since the last tick, so that a tap shorter than a tick still counts. */
  private readonly tapped = new Set<Action>();
  /** Pointers that went down on a button. They may slide to another. */
  private readonly thumbs = new Set<number>();

  constructor(
    private readonly bindings: () => Partial<Bindings>,
    private readonly pad: Pad,
    private readonly onPress: (action: Action) => void,
    signal: AbortSignal,
  ) {
    addEventListener('keydown', (event) => this.onKeyDown(event), { signal });
    addEventListener('keyup', (event) => this.holders.delete(event.code) && event.preventDefault(), { signal });
    addEventListener('pointerdown', (event) => isOnButton(event) && this.onThumb(event), { signal });
    addEventListener('pointermove', (event) => this.thumbs.has(event.pointerId) && this.onThumb(event), { signal });
    for (const type of ['pointerup', 'pointercancel'] as const) {
      addEventListener(type, ({ pointerId }) => this.liftThumb(pointerId), { signal });
    }
  }

  /** Call this every frame. */
  readPad(): void {
    for (const action of ACTIONS) {
      if (this.pad.pressed.includes(action)) this.press(`pad ${action}`, action);
      else if (!this.pad.down.has(action)) this.holders.delete(`pad ${action}`);
    }
  }

  isDown(action: Action): boolean {
    return this.tapped.has(action) || [...this.holders.values()].includes(action);
  }

  /** The command for one tick. */
  takeCommand(): Command {
    const command = Object.fromEntries(KEYS.filter((key) => this.isDown(key)).map((key) => [key, true]));
    this.tapped.clear();
    return command;
  }

  /** A window that has lost the focus hears no more of the keys that were down. */
  releaseAll(): void {
    this.holders.clear();
    this.tapped.clear();
    this.thumbs.clear();
  }

  private press(holder: string, action: Action): void {
    if (this.holders.get(holder) === action) return;
    this.holders.set(holder, action);
    this.tapped.add(action);
    this.onPress(action);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const action = ACTIONS.find((name) => this.bindings()[name]?.includes(event.code));
    // With one of these down it is the browser's shortcut, unless that is the very key that was bound.
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !/^(Control|Alt|Meta)/.test(event.code);
    if (!action || isShortcut) return;
    // A key that was already down when a menu opened must not press the menu's button.
    if (event.repeat) event.preventDefault();
    if (openMenu() && (event.repeat || action !== 'restart')) return;
    event.preventDefault();
    this.press(event.code, action);
  }

  /** An element marked `data-hold` holds its action for as long as a pointer is down on it. */
  private onThumb({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const under = [...document.querySelectorAll<HTMLElement>('[data-hold]')].filter((button) => {
      const { left, right, top, bottom } = button.getBoundingClientRect();
      return Math.max(left - x, x - right, top - y, y - bottom) < THUMB_RADIUS;
    });
    // A thumb that strays off its button keeps holding it, until it lifts or reaches another.
    if (under.length === 0) return;
    this.thumbs.add(pointerId);
    for (const action of ACTIONS) {
      if (under.some(({ dataset }) => dataset.hold === action)) this.press(`${pointerId} ${action}`, action);
      else this.holders.delete(`${pointerId} ${action}`);
    }
  }

  private liftThumb(pointerId: number): void {
    this.thumbs.delete(pointerId);
    for (const action of ACTIONS) this.holders.delete(`${pointerId} ${action}`);
  }
}

const isOnButton = ({ target }: PointerEvent) => target instanceof Element && target.closest('[data-hold]') !== null;
