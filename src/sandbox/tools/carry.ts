import type { Level } from '../../level/index.ts';
import { distance, type Point } from '../../math/index.ts';
import { moving } from '../edits.ts';
import type { Sandbox } from '../sandbox.ts';
import { Motion } from '../shapes/motion.ts';
import { nearestLandmark, snapper } from '../snapping.ts';
import type { Thing } from '../things.ts';
import type { Gesture, Press } from './tool.ts';

/** A drag that is one edit: the level as it was at the press, changed for where the pointer is now, if it can be. */
export function dragEdit(
  sandbox: Sandbox,
  press: Press,
  change: (start: Level, to: Point) => Level | undefined,
  { atOnce = false } = {},
): Gesture {
  const start = sandbox.present();
  let latest = start;
  let goal = atOnce ? press.at : undefined;
  let isDragging = false;
  // A pointer can report many moves a frame, and only the last is worth an edit.
  const follow = () => {
    const to = goal;
    // Another finger's edit would be lost by going on from the start.
    if (!to || sandbox.game.level !== latest) return;
    const next = change(start, to);
    if (next) sandbox.edit(() => next, press);
    [goal, latest] = [undefined, sandbox.game.level];
  };
  follow();
  return {
    stopsTime: true,
    move(to) {
      isDragging ||= distance(press.at, to) > press.reach / 3;
      if (isDragging) goal = to;
    },
    tick: follow,
    finish: follow,
  };
}

/** Moves things as `motionTo` says. */
export const transform = (
  sandbox: Sandbox,
  things: readonly Thing[],
  press: Press,
  motionTo: (to: Point) => Motion,
): Gesture => dragEdit(sandbox, press, (start, to) => moving(start, things, motionTo(to)));

/** Moves things with the pointer. What snaps is their centre or corner that is nearest to it. */
export function carry(sandbox: Sandbox, things: readonly Thing[], press: Press): Gesture {
  const snap = snapper(sandbox, press.reach, { except: things });
  const lead = sandbox.snaps ? nearestLandmark(sandbox, things, press.at) : press.at;
  const [dx, dy] = [lead[0] - press.at[0], lead[1] - press.at[1]];
  return transform(sandbox, things, press, ([x, y]) => new Motion(lead, snap([x + dx, y + dy])));
}
