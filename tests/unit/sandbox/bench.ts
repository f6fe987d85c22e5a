// A sandbox, and a hand to work its tools.
import { expect } from 'vitest';
import { readLevel, validateLevel, writeLevel } from '../../../src/level/index.ts';
import { BLANK_LEVEL, History, Sandbox, TOOLS } from '../../../src/sandbox/index.ts';

export function open(keys = {}) {
  const told = [];
  const seen = [];
  const happened = () =>
    seen.push(...sandbox.game.events.map((event) => ({ ...event, was: sandbox.game.level.bodies[event.tag] })));
  const nothing = () => {};
  const listener = { changed: nothing, edited: nothing, happened, tell: (text) => told.push(text) };
  const sandbox = new Sandbox(new History(validateLevel({ ...BLANK_LEVEL, ...keys })), listener);
  const run = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) sandbox.tick();
  };
  /** Presses at the first point, moves through the rest a tick apart, and lifts. */
  const use = (tool, [at, ...path], choices = {}) => {
    sandbox.set({ tool, choices: { ...sandbox.choices, ...choices } });
    const gesture = TOOLS[tool].begin(sandbox, { at, reach: 0.25 });
    if (!gesture) return;
    sandbox.gestures.add(gesture);
    for (const point of path) {
      gesture.move?.(point);
      run(1);
    }
    sandbox.gestures.delete(gesture);
    gesture.finish?.();
    gesture.release?.();
  };
  return { sandbox, told, seen, run, use };
}

export const ball = (x, y, keys = {}) => ({ outline: { circle: [x, y], radius: 0.5 }, ...keys });

export const expectReadable = (level) => expect(readLevel(writeLevel(level))).toEqual(level);

/** Ground that things can fall off. */
export const SLAB = [{ outline: { box: [0, -0.75], width: 20, height: 1.5 } }];

export const CAR = {
  bodies: [
    { id: 'plank', outline: { box: [-6, 0.7], width: 2.6, height: 0.4 }, material: 'biscuit' },
    ball(-7, 0.6, { id: 'back' }),
    ball(-5, 0.6, { id: 'front' }),
  ],
  joints: [
    { kind: 'motor', body: 'back', other: 'plank', at: [-7, 0.6], speed: -5 },
    { kind: 'motor', body: 'front', other: 'plank', at: [-5, 0.6], speed: -5 },
  ],
};
