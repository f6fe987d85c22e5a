import type { Point } from '../../math/index.ts';
import { bodyAt } from '../../physics/index.ts';
import { Grip } from '../grip.ts';
import { thingAt } from '../picking.ts';
import type { Sandbox } from '../sandbox.ts';
import { isMark, type Thing } from '../things.ts';
import { carry } from './carry.ts';
import type { Gesture, Press, Tool } from './tool.ts';

export function hold(sandbox: Sandbox, body: number, at: Point): Gesture {
  const grip = new Grip(sandbox.game, body, at);
  return {
    move: (to) => grip.move(to),
    tick: () => sandbox.running && grip.pull(),
    finish: () => grip.throw(),
    release: () => grip.release(),
  };
}

export function holdBodyAt(sandbox: Sandbox, { at, reach }: Press): Gesture | undefined {
  const body = bodyAt(sandbox.game.world, at, reach);
  return body === undefined ? undefined : hold(sandbox, body, at);
}

const isPortable = (thing: Thing) => thing.kind !== 'terrain' && thing.kind !== 'joints' && !isMark(thing);

export const grabTool: Tool = {
  label: 'Grab',
  hint: 'Drag a jelly and let it fly. Drag the sky to look around.',
  key: 'G',
  choices: [],
  begin(sandbox, press) {
    if (!sandbox.paused) return holdBodyAt(sandbox, press);
    // While time stands still, a pull would do nothing.
    sandbox.present();
    const thing = thingAt(sandbox.game, press.at, press.reach, isPortable);
    return thing && carry(sandbox, [thing], press);
  },
};
