import { COLOURS, comesInFlavours, type LevelBody, withWornPictures } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Cutout } from '../shapes/cutouts.ts';
import { Motion } from '../shapes/motion.ts';
import { movedFigure, STAMPS } from '../shapes/stamps.ts';
import { snapper } from '../snapping.ts';
import { adding } from '../things.ts';
import { carry } from './carry.ts';
import { hold, holdBodyAt } from './grab.ts';
import type { Gesture, Press, Tool } from './tool.ts';

/** Adds bodies of the chosen material, in the colours of the rainbow from wherever it has got to. */
export function addBodies(sandbox: Sandbox, figures: readonly Cutout[], run?: unknown): boolean {
  const { material } = sandbox.choices;
  const rainbow = COLOURS.filter((colour) => colour !== 'cola');
  return sandbox.edit((level) => {
    const last = rainbow.findIndex((colour) => colour === level.bodies.at(-1)?.colour);
    const bodies = figures.map(({ outline, holes, picture, colour: own }, k): LevelBody => {
      const colour = own ?? (comesInFlavours(material) ? rainbow[(last + 1 + k) % rainbow.length] : undefined);
      return { outline, holes, picture, material: material === 'jelly' ? undefined : material, colour };
    });
    return withWornPictures(
      adding(level, 'bodies', ...bodies),
      figures.flatMap(({ wears }) => wears ?? []),
    );
  }, run);
}

export const placedAt = (cutout: Cutout, at: Point): Cutout => ({
  ...cutout,
  ...movedFigure(cutout, new Motion([0, 0], at)),
});

/** Adds a body under the pointer, which then holds it for a throw, or while paused, to put it in place. */
export function addAndHold(sandbox: Sandbox, figure: Cutout, press: Press): Gesture {
  if (!addBodies(sandbox, [figure], press)) return {};
  const index = sandbox.game.level.bodies.length - 1;
  if (sandbox.paused) return carry(sandbox, [{ kind: 'bodies', index }], press);
  return hold(sandbox, sandbox.game.bodyIds[index], press.at);
}

export const addTool: Tool = {
  label: 'Add',
  hint: 'Tap to drop a shape. Drag any jelly to throw it.',
  key: 'A',
  choices: ['shape', 'size', 'material'],
  begin(sandbox, press) {
    const held = sandbox.paused ? undefined : holdBodyAt(sandbox, { ...press, reach: 0 });
    if (held) return held;
    const { shape, size } = sandbox.choices;
    const at = snapper(sandbox, press.reach)(press.at);
    return addAndHold(sandbox, movedFigure(STAMPS[shape], new Motion([0, 0], at, 0, size)), { ...press, at });
  },
};

const SHOWER_ROWS = 3;
const SHOWER_COLUMNS = 8;

/** Drops a cloud of small shapes around a point. */
export function shower(sandbox: Sandbox, [x, y]: Point): void {
  const { random, choices } = sandbox;
  const stamps = [STAMPS.ball, STAMPS.box, STAMPS.star, STAMPS.heart];
  const figures = Array.from({ length: SHOWER_ROWS * SHOWER_COLUMNS }, (_, k) => {
    const column = (k % SHOWER_COLUMNS) - SHOWER_COLUMNS / 2 + 0.4 + 0.2 * random();
    const row = Math.floor(k / SHOWER_COLUMNS) + 0.2 * random();
    const at: Point = [x + 1.2 * choices.size * column, y + 1.2 * choices.size * row];
    const motion = new Motion([0, 0], at, 6 * random(), choices.size * (0.5 + 0.25 * random()));
    return movedFigure(stamps[Math.floor(random() * stamps.length)], motion);
  });
  addBodies(sandbox, figures);
}
