import { withNames } from '../names.ts';
import { bodiesAt } from '../picking.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { adding } from '../things.ts';
import type { Tool } from './tool.ts';

/** In rad/s: clockwise, so that a wheel drives to the right. */
const MOTOR_SPEED = -5;

export const pinTool: Tool = {
  label: 'Pin',
  hint: 'Tap a body to pin it up, or where two overlap to join them.',
  key: 'N',
  choices: ['pin'],
  begin(sandbox, { at }) {
    sandbox.present();
    const under = bodiesAt(sandbox.game, at).slice(0, 2);
    if (under.length === 0) return undefined;
    sandbox.edit((present) => {
      const [level, [body, other]] = withNames(present, under);
      const ends = { body, at: tidyPoint(at), other };
      const isMotor = sandbox.choices.pin === 'motor';
      return adding(
        level,
        'joints',
        isMotor ? { kind: 'motor', ...ends, speed: MOTOR_SPEED } : { kind: 'hinge', ...ends },
      );
    });
    return {};
  },
};
