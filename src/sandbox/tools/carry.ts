import type { Level } from '../../level/index.ts';
import { distance, type Point } from '../../math/index.ts';
import { moving } from '../edits.ts';
import type { Sandbox } from '../sandbox.ts';
import { Motion } from '../shapes/motion.ts';
import type { Thing } from '../things.ts';
import type { Gesture, Press } from './tool.ts';

/** A drag that is one edit: the level as it was at the press, changed for where the pointer is now. */
export function dragEdit(
  sandbox: Sandbox,
  press: Press,
  change: (start: Level, to: Point) => Level,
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
    sandbox.edit(() => change(start, to), press);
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

/** Moves things with the pointer, or as `motionTo` says. */
export const carry = (
  sandbox: Sandbox,
  things: readonly Thing[],
  press: Press,
  motionTo = (to: Point) => new Motion(press.at, to),
): Gesture => dragEdit(sandbox, press, (start, to) => moving(start, things, motionTo(to)));
