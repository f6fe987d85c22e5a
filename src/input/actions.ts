import { KEYS } from '../game/index.ts';

/** The first action that has a key gets it. `down` is last, since a player's saved keys may have taken its usual ones. */
export const ACTIONS = [
  ...KEYS.filter((key) => key !== 'down'),
  'rewind',
  'restart',
  'hint',
  'overview',
  'pause',
  'down',
] as const;

export type Action = (typeof ACTIONS)[number];

/** Keys go by `KeyboardEvent.code`, which is their place on the keyboard whatever is printed on them. */
export type Bindings = Readonly<Record<Action, readonly string[]>>;

export const DEFAULT_BINDINGS: Bindings = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  jump: ['Space', 'ArrowUp', 'KeyW'],
  melt: ['KeyZ', 'KeyJ'],
  puff: ['KeyX', 'KeyK'],
  stick: ['KeyC', 'KeyL'],
  down: ['ArrowDown', 'KeyS'],
  rewind: ['Backspace'],
  restart: ['KeyR'],
  hint: ['KeyH'],
  overview: ['KeyV'],
  pause: ['Escape'],
};

/** Gives a control one key or button. A control that loses its only one by this takes the one that was given up. */
export function rebind<Control extends string>(
  bindings: Readonly<Record<Control, readonly string[]>>,
  control: Control,
  input: string,
): Record<Control, readonly string[]> {
  const entries = Object.entries<readonly string[]>(bindings).map(([other, inputs]) => {
    if (other === control) return [other, [input]];
    const left = inputs.filter((each) => each !== input);
    return [other, left.length > 0 || inputs.length === 0 ? left : bindings[control].slice(0, 1)];
  });
  return Object.fromEntries(entries) as Record<Control, readonly string[]>;
}
