import { distance } from '../../math/index.ts';
import { slice } from '../../physics/index.ts';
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
      finish() {
        if (distance(from, to) < reach) return;
        const before = sandbox.present();
        const { world } = sandbox.game;
        const cuts = slice(world, from, to);
        if (cuts.length === 0) return;
        for (const { pieces } of cuts) sandbox.announce('slice', pieces[0]);
        sandbox.noteEdit(before);
      },
    };
  },
};
