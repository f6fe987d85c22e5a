import type { Level } from '../../level/index.ts';
import { strengthFor } from '../joints.ts';
import { withNames } from '../names.ts';
import { bodiesAt } from '../picking.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { snapper } from '../snapping.ts';
import { adding } from '../things.ts';
import type { Tool } from './tool.ts';

/** Speeds are clockwise, so that a wheel drives to the right. A drive is bound to the arrows, and otherwise rolls freely. */
const PINS = {
  hinge: { kind: 'hinge' },
  weld: { kind: 'weld' },
  motor: { kind: 'motor', speed: -5 },
  drive: { kind: 'motor', speed: -12, torque: 7, forward: 'right', backward: 'left', idle: 'coast' },
} as const;

/** Has the camera follow a body, unless it follows one already. */
const following = (level: Level, name?: string): Level =>
  name === undefined || level.bodies.some(({ followed }) => followed)
    ? level
    : { ...level, bodies: level.bodies.map((body) => (body.id === name ? { ...body, followed: true } : body)) };

export const pinTool: Tool = {
  label: 'Pin',
  hint: 'Tap a body to pin it up, or where two overlap to join them.',
  key: 'N',
  choices: ['pin', 'bond'],
  begin(sandbox, press) {
    const at = snapper(sandbox, press.reach, { keepsBodies: true })(press.at);
    sandbox.present();
    const under = bodiesAt(sandbox.game, at).slice(0, 2);
    if (under.length === 0) return undefined;
    sandbox.edit((present) => {
      const [level, [body, other]] = withNames(present, under);
      const ends = { body, at: tidyPoint(at), other, ...strengthFor(sandbox.choices) };
      const { pin } = sandbox.choices;
      return adding(pin === 'drive' ? following(level, other) : level, 'joints', { ...PINS[pin], ...ends });
    });
    return {};
  },
};
