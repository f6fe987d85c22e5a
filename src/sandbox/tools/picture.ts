import type { Point } from '../../math/index.ts';
import type { Sandbox } from '../sandbox.ts';
import { type Drawing, pictureCutout } from '../shapes/cutouts.ts';
import { addAndHold, addBodies, placedAt } from './add.ts';
import { holdBodyAt } from './grab.ts';
import type { Tool } from './tool.ts';

/** A picture has detail to show, so it is made this much larger than a shape. */
const LARGER = 2.8;

/** Makes a jelly of a picture, and takes up the tool with it, so that a tap drops another. */
export function dropPicture(sandbox: Sandbox, picture: Drawing, at: Point): void {
  const cutout = pictureCutout(picture, LARGER * sandbox.choices.size);
  if (!cutout) {
    sandbox.tell('That picture is blank, so there is no shape to cut out.');
    return;
  }
  sandbox.set({ tool: 'picture', choices: { ...sandbox.choices, picture } });
  addBodies(sandbox, [placedAt(cutout, at)]);
}

export const pictureTool: Tool = {
  label: 'Picture',
  hint: 'Choose a picture, and it turns to jelly. It stays on this device.',
  key: 'U',
  choices: ['picture', 'size', 'material'],
  begin(sandbox, press) {
    const held = sandbox.paused ? undefined : holdBodyAt(sandbox, { ...press, reach: 0 });
    if (held) return held;
    const { picture, size } = sandbox.choices;
    const cutout = picture && pictureCutout(picture, LARGER * size);
    if (cutout) return addAndHold(sandbox, placedAt(cutout, press.at), press);
    sandbox.tell('Choose a picture first, or drop one on the page.');
    return undefined;
  },
};
