import { terrainOutline } from '../../level/index.ts';
import { length, type Point } from '../../math/index.ts';
import { addDrop, DROP_SPACING } from '../../physics/index.ts';
import type { Sandbox } from '../sandbox.ts';
import { strokeShape } from '../shapes/stroke.ts';
import { adding } from '../things.ts';
import type { Gesture, Press, Tool } from './tool.ts';

/** More than this would slow most machines to a crawl. */
const MOST_POURED = 6000;

/** The spout is this many drops wide, and the water leaves it at this many m/s. */
const SPOUT = 4;
const FLOW_SPEED = 5;

function pour(sandbox: Sandbox, press: Press): Gesture {
  const before = sandbox.present();
  const { world } = sandbox.game;
  let [at, poured] = [press.at, false];
  const flow = () => {
    if (world.water.count >= MOST_POURED) return;
    const { gravity } = world.settings;
    const pull = length(...gravity);
    const [downX, downY] = pull > 0 ? [gravity[0] / pull, gravity[1] / pull] : [0, -1];
    const velocity: Point = sandbox.running ? [FLOW_SPEED * downX, FLOW_SPEED * downY] : [0, 0];
    for (let k = 0; k < SPOUT; k++) {
      const across = DROP_SPACING * (k - SPOUT / 2 + 0.45 + 0.1 * sandbox.random());
      poured = addDrop(world, [at[0] - across * downY, at[1] + across * downX], velocity) || poured;
    }
  };
  flow();
  return {
    move: (to) => (at = to),
    tick: flow,
    release() {
      if (poured) sandbox.noteEdit(before);
      if (world.water.count >= MOST_POURED) sandbox.tell('That is all the water there is. Erase some to pour more.');
    },
  };
}

function fill(sandbox: Sandbox, { at }: Press): Gesture {
  let to = at;
  const shape = () => strokeShape([at, to], 'block', DROP_SPACING, 'ground');
  return {
    move: (point) => (to = point),
    sketch: () => ({ look: 'water', points: terrainOutline(shape()) }),
    finish: () => sandbox.edit((level) => adding(level, 'water', { outline: shape() })),
  };
}

export const waterTool: Tool = {
  label: 'Water',
  hint: 'Hold to pour, or drag out a pool to fill.',
  key: 'W',
  choices: ['tap'],
  begin: (sandbox, press) => (sandbox.choices.tap === 'pour' ? pour : fill)(sandbox, press),
};
