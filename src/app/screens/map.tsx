import { THEME_LOOKS, thumbnailColours } from '../../render/index.ts';
import { Thumbnail } from '../../ui/index.ts';
import { type MapWorld, WorldMap } from '../../ui/map/index.ts';
import { CAMPAIGN, WORLDS } from '../campaign.ts';
import type { Progress } from '../progress.ts';
import type { Screen, ScreenContext } from '../screen.ts';

function MapPanel({ progress: { scores } }: { progress: Progress }) {
  const worlds = [...new Set(CAMPAIGN.map(({ world }) => world))].map((index): MapWorld => {
    const levels = CAMPAIGN.filter(({ world }) => world === index);
    const stops = levels.map(({ id, number, glance }) => {
      const level = glance();
      const picture = <Thumbnail level={level} colours={thumbnailColours(level)} />;
      const { name, par, cherries = [] } = level;
      return { id, number, name, par, picture, cherries: cherries.length, score: scores[id] };
    });
    const { theme = 'pantry' } = levels[0].glance();
    const { sky, topping } = THEME_LOOKS[theme];
    return { ...WORLDS[theme], sky, topping, stops };
  });
  const furthest = CAMPAIGN.findLastIndex(({ id }) => scores[id]);
  const next = CAMPAIGN.at(furthest + 1) ?? CAMPAIGN.find(({ id }) => !scores[id]);
  return <WorldMap worlds={worlds} next={next?.id} />;
}

export function openMap({ stage, progress }: ScreenContext): Screen {
  stage.clear();
  // The map covers the canvas, so there is nothing to draw.
  return {
    panels: <MapPanel progress={progress} />,
    tick: () => undefined,
    draw: () => undefined,
    dispose: () => undefined,
  };
}
