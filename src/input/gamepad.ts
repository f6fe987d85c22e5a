import type { Point } from '../game/index.ts';
import type { Action } from './actions.ts';

/** Buttons by their index in the standard layout. */
export const BUTTON = { a: 0, b: 1, knife: 7, start: 9, up: 12, down: 13, left: 14, right: 15 } as const;

export const PAD_BUTTONS: Record<Action, { readonly index: number; readonly name: string }> = {
  left: { index: BUTTON.left, name: '←' },
  right: { index: BUTTON.right, name: '→' },
  jump: { index: BUTTON.a, name: 'A' },
  melt: { index: 2, name: 'X' },
  puff: { index: 3, name: 'Y' },
  stick: { index: 5, name: 'RB' },
  rewind: { index: 4, name: 'LB' },
  restart: { index: 8, name: 'Select' },
  hint: { index: BUTTON.b, name: 'B' },
  overview: { index: 6, name: 'LT' },
  pause: { index: BUTTON.start, name: 'Start' },
};

/** How far the left stick must lean to count as the d-pad, and the right stick to count at all. */
const LEAN = 0.45;
const DEAD_ZONE = 0.15;

/** All the connected gamepads, read as one. */
export class Pad {
  down: ReadonlySet<number> = new Set();
  /** The buttons that went down since the last poll. A menu that uses them empties this. */
  pressed: number[] = [];
  /** The right stick, with y down. */
  aim: Point = [0, 0];

  poll(): void {
    const down = new Set<number>();
    this.aim = [0, 0];
    // A page that is not served securely has no gamepads.
    const pads = 'getGamepads' in navigator ? navigator.getGamepads() : [];
    for (const pad of pads) {
      if (!pad) continue;
      pad.buttons.forEach(({ pressed }, index) => pressed && down.add(index));
      const [x = 0, y = 0, aimX = 0, aimY = 0] = pad.axes;
      if (Math.abs(x) > LEAN) down.add(x < 0 ? BUTTON.left : BUTTON.right);
      if (Math.abs(y) > Math.max(LEAN, Math.abs(x))) down.add(y < 0 ? BUTTON.up : BUTTON.down);
      if (Math.hypot(aimX, aimY) > DEAD_ZONE) this.aim = [aimX, aimY];
    }
    this.pressed = [...down].filter((index) => !this.down.has(index));
    this.down = down;
  }
}
