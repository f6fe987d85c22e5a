export { type Action, ACTIONS, type Bindings, DEFAULT_BINDINGS, rebind } from './actions.ts';
export { Controls } from './controls.ts';
export { controlName, device, padKnifeName, watchDevice } from './device.ts';
export { Pad, type PadModel } from './gamepad.ts';
export { keyName, watchKeyLabels } from './key-labels.ts';
export { Knife } from './knife.ts';
export { steerMenusByKeys, steerMenusByPad } from './menus.ts';
export { type PadBindings, STANDARD_PAD, UNMAPPED_PAD } from './pad-bindings.ts';
