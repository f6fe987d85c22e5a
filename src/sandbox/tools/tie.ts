import { distance } from '../../math/index.ts';
import { strengthFor } from '../joints.ts';
import { withNames } from '../names.ts';
import { bodiesAt, ontoBody } from '../picking.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { snapper } from '../snapping.ts';
import { adding } from '../things.ts';
import type { Tool } from './tool.ts';

export const tieTool: Tool = {
  label: 'Tie',
  hint: 'Drag from a body to another, or to the sky.',
  key: 'J',
  choices: ['tie', 'bond'],
  begin(sandbox, { at, reach }) {
    const snap = snapper(sandbox, reach, { keepsBodies: true });
    const from = snap(at);
    let to = from;
    return {
      // What is being tied must not get away meanwhile.
      stopsTime: true,
      move: (point) => (to = snap(point)),
      sketch: () => ({ look: 'tie', points: [from, to], width: reach / 3 }),
      finish() {
        sandbox.present();
        const isMiss = [from, to].every((point) => bodiesAt(sandbox.game, point).length === 0);
        const aims = isMiss ? [from, to].map((point) => ontoBody(sandbox.game, point, reach)) : [from, to];
        const ends = aims.map((point) => ({ at: tidyPoint(point), body: bodiesAt(sandbox.game, point).at(0) }));
        if (ends[0].body === undefined) ends.reverse();
        if (ends[0].body === ends[1].body || distance(from, to) < reach) {
          sandbox.tell('A tie runs from a body to another body, or to a point outside it.');
          return;
        }
        sandbox.edit((present) => {
          const [level, [body, other]] = withNames(
            present,
            ends.flatMap((end) => end.body ?? []),
          );
          return adding(level, 'joints', {
            kind: sandbox.choices.tie,
            body,
            at: ends[0].at,
            other,
            to: ends[1].at,
            ...strengthFor(sandbox.choices),
          });
        });
      },
    };
  },
};
