import type { Action } from './actions.ts';

/** What a gamepad can be bound to: the actions, and what the keyboard leaves to the arrow keys and the mouse. */
export type PadControl = Action | 'up' | 'slice' | 'aimLeft' | 'aimRight' | 'aimUp' | 'aimDown';

/** The inputs of each control, as `readInputs` calls them. */
export type PadBindings = Readonly<Record<PadControl, readonly string[]>>;

const buttons = (...indices: number[]) => indices.map((index) => `button ${index}`);

/** These work the menus however the pad is bound, so that a bad binding can be undone. */
export const MENU_BUTTONS = { choose: buttons(0), back: buttons(1) };

export const STANDARD_PAD: PadBindings = {
  left: ['button 14', 'axis 0 -'],
  right: ['button 15', 'axis 0 +'],
  up: ['button 12', 'axis 1 -'],
  down: ['button 13', 'axis 1 +'],
  jump: buttons(0),
  hint: buttons(1),
  melt: buttons(2),
  puff: buttons(3),
  rewind: buttons(4),
  stick: buttons(5),
  overview: buttons(6),
  slice: buttons(7),
  restart: buttons(8),
  pause: buttons(9),
  aimLeft: ['axis 2 -'],
  aimRight: ['axis 2 +'],
  aimUp: ['axis 3 -'],
  aimDown: ['axis 3 +'],
};

/**
 * For a pad whose mapping the browser does not know. Nearly all begin with a stick, four face buttons and two shoulders.
 * Any later axis may be a trigger, so none is used. Start is one of the next six buttons, so they all pause.
 */
export const UNMAPPED_PAD: PadBindings = {
  ...STANDARD_PAD,
  left: ['hat left', 'axis 0 -'],
  right: ['hat right', 'axis 0 +'],
  up: ['hat up', 'axis 1 -'],
  down: ['hat down', 'axis 1 +'],
  pause: buttons(9, 6, 7, 8, 10, 11),
  overview: [],
  slice: [],
  restart: [],
  aimLeft: [],
  aimRight: [],
  aimUp: [],
  aimDown: [],
};
