export type { Brush, Ink, JellyLook, Stroke } from './brush.ts';
export type { Choice, Figure, Knob, Slider } from './figure.ts';
export { FIGURES } from './figures/list.ts';
export { Player } from './player.ts';
