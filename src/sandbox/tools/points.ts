// Dragging the single points of the selected thing.
import type { Level } from '../../level/index.ts';
import { distance } from '../../math/index.ts';
import { isAllowed } from '../check.ts';
import { handlesOf, hasOutline } from '../handles.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Handle } from '../shapes/reshape.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { snapper } from '../snapping.ts';
import { dragEdit } from './carry.ts';
import type { Gesture, Press } from './tool.ts';

export const selectedPoints = ({ game, selection, reshaping }: Sandbox, reach: number): Handle<Level>[] =>
  selection.length === 1 ? handlesOf(game.level, selection[0], reach, reshaping) : [];

export const canReshape = ({ game, selection }: Sandbox): boolean =>
  selection.length === 1 && hasOutline(game.level, selection[0]);

/** Time stops, since the points are those of the shape at rest. */
export function setReshaping(sandbox: Sandbox, reshaping: boolean): void {
  sandbox.present();
  sandbox.set(reshaping ? { reshaping, paused: true } : { reshaping });
}

/** A drag moves the point under the pointer, for as long as the outline does not cross itself. A tap removes it. */
export function dragPoint(sandbox: Sandbox, press: Press): Gesture | undefined {
  const away = ({ at }: Handle<Level>) => distance(at, press.at);
  const handle = selectedPoints(sandbox, press.reach)
    .filter((each) => away(each) < press.reach)
    .sort((a, b) => away(a) - away(b))
    .at(0);
  if (!handle) return undefined;
  const snap = snapper(sandbox, press.reach, { except: sandbox.selection });
  const [dx, dy] = [handle.at[0] - press.at[0], handle.at[1] - press.at[1]];
  let isTap = true;
  const drag = dragEdit(sandbox, press, (start, [x, y]) => {
    isTap = false;
    const next = handle.moved(tidyPoint(snap([x + dx, y + dy])));
    return isAllowed(start, next) ? next : undefined;
  });
  const start = sandbox.game.level;
  return {
    ...drag,
    finish() {
      drag.finish?.();
      const next = isTap && sandbox.game.level === start && handle.removed?.();
      if (next && isAllowed(start, next)) sandbox.edit(() => next);
    },
  };
}
