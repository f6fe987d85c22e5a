import { KEYS } from '../game/index.ts';

export const ACTIONS = [...KEYS, 'rewind', 'restart', 'hint', 'overview', 'pause'] as const;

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
  rewind: ['Backspace'],
  restart: ['KeyR'],
  hint: ['KeyH'],
  overview: ['KeyV'],
  pause: ['Escape'],
};

/** Gives an action one key. An action that is left with none by this takes the key that was given up. */
export function rebind(bindings: Bindings, action: Action, code: string): Bindings {
  const entries = ACTIONS.map((other) => {
    if (other === action) return [other, [code]];
    const left = bindings[other].filter((key) => key !== code);
    return [other, left.length > 0 ? left : bindings[action].slice(0, 1)];
  });
  return Object.fromEntries(entries) as Bindings;
}
