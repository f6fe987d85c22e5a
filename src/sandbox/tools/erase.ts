import { distance, lerp, type Point } from '../../math/index.ts';
import { removeDrops } from '../../physics/index.ts';
import { withoutMopped } from '../build/water.ts';
import { removing } from '../edits.ts';
import { thingAt } from '../picking.ts';
import type { Sandbox } from '../sandbox.ts';
import { allThings, type Thing } from '../things.ts';
import type { Press, Tool } from './tool.ts';

const isLoose = ({ kind }: Thing) => !['terrain', 'water', 'views', 'bounds'].includes(kind);

/** Water is mopped up within this many times the pointer's reach. */
const MOP = 2;

/** Returns whether there was any water to mop up. */
function mop(sandbox: Sandbox, point: Point, press: Press): boolean {
  const { world } = sandbox.game;
  const { count } = world.water;
  removeDrops(world, (x, y) => distance([x, y], point) < MOP * press.reach);
  const mopped = count - world.water.count;
  if (mopped > 0) sandbox.editBuild((build) => withoutMopped(build, point, mopped), press);
  return mopped > 0;
}

export const eraseTool: Tool = {
  label: 'Erase',
  hint: 'Sweep things away. Tap ground to remove it.',
  key: 'E',
  choices: [],
  showsMarks: true,
  begin(sandbox, press) {
    const eraseAt = (point: Point, wanted: (thing: Thing) => boolean) => {
      sandbox.present();
      const wasWet = mop(sandbox, point, press);
      const thing = thingAt(sandbox.game, point, press.reach, wanted);
      if (thing?.kind === 'bodies') sandbox.announce('pop', sandbox.game.bodyIds[thing.index]);
      return (thing !== undefined && sandbox.edit((level) => removing(level, [thing]), press)) || wasWet;
    };
    // Only a tap takes ground, so that a sweep along the floor leaves the floor.
    let isTap = !eraseAt(press.at, isLoose);
    let last = press.at;
    return {
      move(to) {
        const steps = Math.floor(distance(last, to) / press.reach);
        for (let k = 1; k <= steps; k++) {
          eraseAt([lerp(last[0], to[0], k / steps), lerp(last[1], to[1], k / steps)], isLoose);
        }
        if (steps > 0) [last, isTap] = [to, false];
      },
      finish: () => isTap && eraseAt(last, (thing) => !isLoose(thing)),
    };
  },
};

/** Removes every body and all the water, and leaves the ground and the puzzle. */
export function clear(sandbox: Sandbox): void {
  const { level } = sandbox;
  const isCleared = ({ kind }: Thing) => kind === 'bodies' || kind === 'joints' || kind === 'water';
  sandbox.replace(removing(level, allThings(level).filter(isCleared)));
}
