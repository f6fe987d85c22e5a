import { distance } from '../../math/index.ts';
import type { Tool } from './tool.ts';

export const sliceTool: Tool = {
  label: 'Slice',
  hint: 'Swipe all the way through a jelly or a rope.',
  key: 'K',
  choices: [],
  begin(sandbox, { at: from, reach }) {
    let to = from;
    return {
      move: (point) => (to = point),
      sketch: () => ({ look: 'blade', points: [from, to], width: reach / 4 }),
      finish: () => distance(from, to) >= reach && sandbox.cut(from, to),
    };
  },
};
