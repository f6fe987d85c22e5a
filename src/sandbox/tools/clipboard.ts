import type { Level } from '../../level/index.ts';
import { boundingBox, type Point } from '../../math/index.ts';
import { canCopy, clipping, pasting } from '../clippings.ts';
import { withoutLooseEnds } from '../edits.ts';
import type { Sandbox } from '../sandbox.ts';
import { Motion } from '../shapes/motion.ts';
import { extentOf } from '../things.ts';
import { frameOf } from './select.ts';

function paste(sandbox: Sandbox, clip: Level, motion: Motion): void {
  const [level, selection] = pasting(sandbox.present(), clip, motion);
  if (selection.length === 0) sandbox.tell('A scene has only one hero and one jar.');
  else if (sandbox.edit(() => level)) sandbox.set({ tool: 'select', selection });
}

/** The selection as a level that stands alone, if there is anything in it to copy. */
export function copySelection(sandbox: Sandbox): Level | undefined {
  const present = sandbox.present();
  return canCopy(sandbox.selection) ? withoutLooseEnds(clipping(present, sandbox.selection)) : undefined;
}

/** Puts the middle of a clipping at a point, and stops time, so that it can be put in its place. */
export function pasteAt(sandbox: Sandbox, clip: Level, at: Point): void {
  const points = extentOf(clip);
  if (points.length === 0) return;
  const [left, bottom, right, top] = boundingBox(points);
  sandbox.set({ paused: true });
  paste(sandbox, clip, new Motion([(left + right) / 2, (bottom + top) / 2], at));
}

/** The gap between a selection and its copy, in metres. */
const COPY_GAP = 0.15;

export function duplicateSelection(sandbox: Sandbox): void {
  const present = sandbox.present();
  const box = frameOf(sandbox, 0)?.box;
  if (!box || !canCopy(sandbox.selection)) return;
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const motion = new Motion([0, 0], width > 1.5 * height ? [0, height + COPY_GAP] : [width + COPY_GAP, 0]);
  paste(sandbox, clipping(present, sandbox.selection), motion);
}
