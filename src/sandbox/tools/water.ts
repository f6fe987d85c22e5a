import { terrainOutline } from '../../level/index.ts';
import { length, type Point } from '../../math/index.ts';
import { addDrop, DROP_SPACING, type World } from '../../physics/index.ts';
import { withPoured } from '../build/water.ts';
import type { Sandbox } from '../sandbox.ts';
import { strokeShape } from '../shapes/stroke.ts';
import { snapper } from '../snapping.ts';
import { adding } from '../things.ts';
import type { Gesture, Press, Tool } from './tool.ts';

/** More than this would slow most machines to a crawl. */
const MOST_POURED = 6000;

/** The spout is this many drops wide, and the water leaves it at this many m/s. */
const SPOUT = 3;
const FLOW_SPEED = 3;

/** Drops differ by up to this many m/s, along the stream and across it, so that it ripples and frays as a real one does. */
const UNEVENNESS = [0.5, 0.4] as const;

/** How many of a world's newest drops are not yet in the build. Fingers that pour at once share the count. */
const unrecorded = new WeakMap<World, number>();

function record(sandbox: Sandbox, world: World): void {
  const { x, y, count } = world.water;
  const first = Math.max(0, count - (unrecorded.get(world) ?? 0));
  const drops = Array.from({ length: count - first }, (_, k): Point => [x[first + k], y[first + k]]);
  unrecorded.delete(world);
  if (drops.length > 0) sandbox.editBuild((build) => withPoured(build, drops));
}

function downIn({ settings: { gravity } }: World): Point {
  const pull = length(...gravity);
  return pull > 0 ? [gravity[0] / pull, gravity[1] / pull] : [0, -1];
}

function pour(sandbox: Sandbox, press: Press): Gesture {
  sandbox.present();
  const { world } = sandbox.game;
  let { at } = press;
  const flow = () => {
    if (world.water.count >= MOST_POURED) return;
    const [downX, downY] = downIn(world);
    for (let k = 0; k < SPOUT; k++) {
      const across = DROP_SPACING * (k - SPOUT / 2 + 0.45 + 0.1 * sandbox.random());
      const [faster, aside] = UNEVENNESS.map((range) => range * (sandbox.random() - 0.5));
      const speed = FLOW_SPEED + faster;
      const velocity: Point = sandbox.running ? [speed * downX - aside * downY, speed * downY + aside * downX] : [0, 0];
      const spot: Point = [at[0] - across * downY, at[1] + across * downX];
      if (addDrop(world, spot, velocity)) unrecorded.set(world, (unrecorded.get(world) ?? 0) + 1);
    }
  };
  flow();
  return {
    move: (to) => (at = to),
    tick: flow,
    jug: () => ({ lip: at, down: downIn(world) }),
    release() {
      record(sandbox, world);
      if (world.water.count >= MOST_POURED) sandbox.tell('That is all the water there is. Erase some to pour more.');
    },
  };
}

function fill(sandbox: Sandbox, press: Press): Gesture {
  const snap = snapper(sandbox, press.reach);
  const at = snap(press.at);
  let to = at;
  const shape = () => strokeShape([at, to], 'block', DROP_SPACING, 'ground');
  return {
    move: (point) => (to = snap(point)),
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
