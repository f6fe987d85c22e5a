export { drivingKeys } from './driving.ts';
export { isTyping, listenToKeys } from './keys.ts';
export { Pointers, REACH } from './pointers.ts';
export type { View } from './view.ts';
