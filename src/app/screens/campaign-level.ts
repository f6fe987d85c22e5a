import { CAMPAIGN } from '../campaign.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import { messageScreen } from './message.tsx';
import { playLevel } from './play.tsx';

export function openCampaignLevel(context: ScreenContext): Screen {
  const { id, stage, progress } = context;
  const index = CAMPAIGN.findIndex((level) => level.id === id);
  if (index < 0) return messageScreen(stage, 'No such level', `There is no level called “${id}”. Play has the map.`);
  const following = CAMPAIGN.at(index + 1);
  return playLevel(context, {
    level: CAMPAIGN[index].read(),
    number: CAMPAIGN[index].number,
    next: following ? `#/play/${following.id}` : '#/ending',
    onWin(score) {
      const before = progress.scores[id];
      progress.record(id, score);
      return before?.seconds;
    },
  });
}
