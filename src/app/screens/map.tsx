import { THEMES } from '../../level/index.ts';
import { THEME_LOOKS, thumbnailColours } from '../../render/index.ts';
import { Thumbnail } from '../../ui/index.ts';
import { type MapWorld, WorldMap } from '../../ui/map/index.ts';
import { CAMPAIGN, WORLDS } from '../campaign.ts';
import type { Progress } from '../progress.ts';
import type { Screen, ScreenContext } from '../screen.ts';

function MapPanel({ progress: { scores } }: { progress: Progress }) {
  const worlds = WORLDS.map((about, index): MapWorld => {
    const stops = CAMPAIGN.filter(({ world }) => world === index).map(({ id, number, glance }) => {
      const level = glance();
      const picture = <Thumbnail level={level} colours={thumbnailColours(level)} />;
      const { name, par, cherries = [] } = level;
      return { id, number, name, par, picture, cherries: cherries.length, score: scores[id] };
    });
    const { sky, topping } = THEME_LOOKS[THEMES[index]];
    return { ...about, sky, topping, stops };
  });
  const furthest = CAMPAIGN.findLastIndex(({ id }) => scores[id]);
  const next = CAMPAIGN.at(furthest + 1) ?? CAMPAIGN.find(({ id }) => !scores[id]);
  return <WorldMap worlds={worlds.filter(({ stops }) => stops.length > 0)} next={next?.id} />;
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
