import { EndingCard } from '../../ui/menus/index.ts';
import { CAMPAIGN } from '../campaign.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import { openWordScene } from './word-scene.ts';

export function openEnding(context: ScreenContext): Screen {
  const scores = CAMPAIGN.flatMap(({ id }) => context.progress.scores[id] ?? []);
  const panels = (
    <EndingCard
      won={scores.length}
      levels={CAMPAIGN.length}
      picked={scores.reduce((sum, { cherries }) => sum + cherries, 0)}
      cherries={CAMPAIGN.reduce((sum, { glance }) => sum + (glance().cherries?.length ?? 0), 0)}
    />
  );
  return { ...openWordScene(context, 'ALL SET', 'bakery', { confetti: true }), panels };
}
