// A sandbox, and a hand to work its tools.
import { expect } from 'vitest';
import { readLevel, validateLevel, writeLevel } from '../../../src/level/index.ts';
import { BLANK_LEVEL, Sandbox, TOOLS } from '../../../src/sandbox/index.ts';

export function open(keys = {}) {
  const told = [];
  const nothing = () => {};
  const listener = { changed: nothing, edited: nothing, happened: nothing, tell: (text) => told.push(text) };
  const sandbox = new Sandbox(validateLevel({ ...BLANK_LEVEL, ...keys }), listener);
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
  return { sandbox, told, run, use };
}

export const ball = (x, y, keys = {}) => ({ outline: { circle: [x, y], radius: 0.5 }, ...keys });

export const expectReadable = (level) => expect(readLevel(writeLevel(level))).toEqual(level);
