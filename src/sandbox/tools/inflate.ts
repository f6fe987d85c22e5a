import { bursts, type Level } from '../../level/index.ts';
import { clamp } from '../../math/index.ts';
import { hasBody, MATERIALS, RANGES, rowOf } from '../../physics/index.ts';
import { changing } from '../edits.ts';
import { thingAt } from '../picking.ts';
import { tidy } from '../shapes/tidy.ts';
import type { Tool } from './tool.ts';

/** Each puff multiplies the area by this. */
const PUFF = 1.12;
const TICKS_A_PUFF = 6;

/** A balloon cannot be pumped past this multiple of its area. */
const BURSTS_AT = 4;

export const inflateTool: Tool = {
  label: 'Inflate',
  hint: 'Hold a jelly to pump it up, or to let it down.',
  key: 'I',
  choices: ['breath'],
  begin(sandbox, press) {
    sandbox.present();
    const thing = thingAt(sandbox.game, press.at, press.reach, ({ kind }) => kind === 'bodies');
    if (!thing) return undefined;
    const id = sandbox.game.bodyIds[thing.index];
    const factor = sandbox.choices.breath === 'inflate' ? PUFF : 1 / PUFF;
    // In a puzzle, every edit makes a new world, in which the body has its index but not its id.
    const indexIn = ({ jar }: Level) => (jar ? thing.index : sandbox.game.bodyIds.indexOf(id));
    const puff = () => {
      const { world } = sandbox.game;
      const row = hasBody(world, id) && !sandbox.level.jar ? rowOf(world, id) : -1;
      if (row >= 0 && bursts(world, row) && factor * world.bodies.inflation[row] > BURSTS_AT) {
        sandbox.pop(id);
        return;
      }
      sandbox.edit(
        (level) =>
          changing(level, [{ kind: 'bodies', index: indexIn(level) }], 'bodies', (body) => {
            const inflation = body.inflation ?? MATERIALS[body.material ?? 'jelly'].inflation;
            return [{ ...body, inflation: tidy(clamp(factor * inflation, ...RANGES.inflation)) }];
          }),
        press,
      );
    };
    let ticks = 0;
    sandbox.announce(factor > 1 ? 'puff' : 'relax', id);
    puff();
    return { tick: () => ++ticks % TICKS_A_PUFF === 0 && puff() };
  },
};
