import { packTrail, REWARDS } from '../../game/index.ts';
import { CAMPAIGN } from '../campaign.ts';
import { challengeLink, findRival } from '../rivals.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import { messageScreen } from './message.tsx';
import { playLevel } from './play.tsx';

export function openCampaignLevel(context: ScreenContext): Screen {
  const { id, stage, store, progress, wardrobe, query } = context;
  const index = CAMPAIGN.findIndex((level) => level.id === id);
  if (index < 0) return messageScreen(stage, 'No such level', `There is no level called “${id}”. Play has the map.`);
  const following = CAMPAIGN.at(index + 1);
  return playLevel(context, {
    level: CAMPAIGN[index].read(),
    number: CAMPAIGN[index].number,
    next: following ? `#/play/${following.id}` : '#/ending',
    findRival: () => findRival(query, progress.scores[id]?.best, (text) => store.tellOnce(text)),
    onWin({ seconds, cherries, medal, trail }) {
      const [before, had, { outfit }] = [progress.scores[id], progress.cherries, wardrobe];
      const best = { seconds, cherries, ...outfit, trail: trail && packTrail(trail) };
      progress.record(id, { seconds, cherries, medal, best });
      return {
        best: before?.seconds,
        rewards: REWARDS.filter((reward) => had < reward.cherries && reward.cherries <= progress.cherries),
        link: trail && challengeLink(location.href, id, trail, outfit),
      };
    },
  });
}
