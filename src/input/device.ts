// Which device the player is using, and what its controls are called.
import { signal } from '@preact/signals';
import type { Action, Bindings } from './actions.ts';
import { PAD_BUTTONS } from './gamepad.ts';

export type Device = 'keyboard' | 'touch' | 'gamepad';

export const device = signal<Device>('keyboard');

/** What is printed on each key, where the browser tells. */
const printed = signal<ReadonlyMap<string, string>>(new Map());

const KEY_NAMES = new Map([
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['Escape', 'Esc'],
]);

export const keyName = (code: string): string =>
  KEY_NAMES.get(code) ??
  printed.value.get(code)?.toUpperCase() ??
  code.replace(/^(Key|Digit)/, '').replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');

/** The name of the key or button for an action. A touch button has a picture instead. */
export function controlName(action: Action, bindings: Bindings): string | undefined {
  if (device.value === 'touch') return undefined;
  return device.value === 'gamepad' ? PAD_BUTTONS[action].name : keyName(bindings[action][0]);
}

export function watchDevice(): void {
  if (matchMedia('(pointer: coarse)').matches) device.value = 'touch';
  addEventListener('keydown', () => (device.value = 'keyboard'), { capture: true });
  addEventListener('pointerdown', ({ pointerType }) => (device.value = pointerType === 'mouse' ? 'keyboard' : 'touch'));
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } | null };
  // A page in a frame may not ask. The keys then go by their American names.
  keyboard?.getLayoutMap().then(
    (layout) => (printed.value = layout),
    () => undefined,
  );
}
