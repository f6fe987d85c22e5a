export { type Action, ACTIONS, type Bindings, DEFAULT_BINDINGS, rebind } from './actions.ts';
export { Controls } from './controls.ts';
export { controlName, device, keyName, watchDevice } from './device.ts';
export { Pad } from './gamepad.ts';
export { Knife } from './knife.ts';
export { steerMenusByKeys, steerMenusByPad } from './menus.ts';
