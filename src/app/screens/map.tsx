import { outfitOf } from '../../game/index.ts';
import { THEME_LOOKS, thumbnailColours } from '../../render/index.ts';
import { Thumbnail } from '../../ui/index.ts';
import { type MapWorld, Pantry } from '../../ui/map/index.ts';
import { CAMPAIGN, WORLDS } from '../campaign.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import type { Services } from '../services.ts';

function MapPanel({ progress: { scores }, wardrobe }: Pick<Services, 'progress' | 'wardrobe'>) {
  const worlds = [...new Set(CAMPAIGN.map(({ world }) => world))].map((index): MapWorld => {
    const levels = CAMPAIGN.filter(({ world }) => world === index);
    const stops = levels.map(({ id, number, glance }) => {
      const level = glance();
      const picture = <Thumbnail level={level} colours={thumbnailColours(level)} />;
      const { name, cherries = [] } = level;
      const { flavour } = outfitOf(scores[id]?.best ?? {});
      return { id, number, name, flavour, picture, cherries: cherries.length, score: scores[id] };
    });
    const { theme = 'pantry' } = levels[0].glance();
    const { sky, distance } = THEME_LOOKS[theme];
    return { ...WORLDS[theme], sky, cloth: distance, stops };
  });
  const furthest = CAMPAIGN.findLastIndex(({ id }) => scores[id]);
  const next = CAMPAIGN.at(furthest + 1) ?? CAMPAIGN.find(({ id }) => !scores[id]);
  return <Pantry wardrobe={wardrobe} worlds={worlds} next={next?.id} />;
}

export function openMap({ stage, progress, wardrobe }: ScreenContext): Screen {
  stage.clear();
  // The map covers the canvas, so there is nothing to draw.
  return {
    panels: <MapPanel progress={progress} wardrobe={wardrobe} />,
    tick: () => undefined,
    draw: () => undefined,
    dispose: () => undefined,
  };
}
