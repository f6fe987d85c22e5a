// Which device the player is using, and what its controls are called.
import { signal } from '@preact/signals';
import type { Action, Bindings } from './actions.ts';
import type { Pad } from './gamepad.ts';
import { keyName } from './key-labels.ts';

export type Device = 'keyboard' | 'touch' | 'gamepad';

export const device = signal<Device>('keyboard');

/** The name of the key or button for an action. A touch button has a picture instead, and a pad with no button, the key. */
export function controlName(action: Action, bindings: Bindings, pad: Pad): string | undefined {
  if (device.value === 'touch') return undefined;
  return (device.value === 'gamepad' ? pad.namesOf(action).at(0) : undefined) ?? keyName(bindings[action][0]);
}

/** How to slice with the gamepad, if one is in use and has the knife bound. */
export function padKnifeName(pad: Pad): string | undefined {
  const [trigger, aim] = [pad.namesOf('slice').at(0), pad.namesOf('aimRight').at(0)];
  if (device.value !== 'gamepad' || !trigger || !aim) return undefined;
  const stick = /^\w+ stick/.exec(aim)?.[0].toLowerCase();
  return stick ? `${trigger} + ${stick}` : `${trigger} and aim`;
}

export function watchDevice(): void {
  if (matchMedia('(pointer: coarse)').matches) device.value = 'touch';
  addEventListener('keydown', () => (device.value = 'keyboard'), { capture: true });
  addEventListener('pointerdown', ({ pointerType }) => (device.value = pointerType === 'mouse' ? 'keyboard' : 'touch'));
}
