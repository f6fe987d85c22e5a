import { FIGURES, Player } from '../../learn/index.ts';
import { THEME_LOOKS } from '../../render/index.ts';
import { paintPane } from '../../render/learn/index.ts';
import { Exhibit, LessonPage } from '../../ui/learn/index.ts';
import type { Screen, ScreenContext } from '../screen.ts';

export function openLearn({ stage, query, setQuery }: ScreenContext): Screen {
  // The page covers the stage, and its figures have canvases of their own.
  stage.clear();
  const exhibits = Object.fromEntries(
    Object.entries(FIGURES).map(([name, make]) => {
      const figure = make();
      return [name, new Exhibit(new Player(figure, stage.reducedMotion), THEME_LOOKS[figure.theme], paintPane)];
    }),
  );
  const all = Object.values(exhibits);
  const onStep = (step: string) => setQuery(new URLSearchParams(step ? { step } : {}));
  let isCalm = stage.reducedMotion;
  return {
    panels: <LessonPage exhibits={exhibits} step={query.get('step')} onStep={onStep} />,
    tick() {
      if (isCalm !== stage.reducedMotion) {
        isCalm = stage.reducedMotion;
        for (const exhibit of all) exhibit.act((player) => player.setCalm(isCalm));
      }
      for (const exhibit of all) exhibit.tick();
    },
    draw: (blend) => all.forEach((exhibit) => exhibit.draw(blend)),
    suspend: () => all.forEach((exhibit) => exhibit.act((player) => player.release())),
    dispose: () => undefined,
  };
}
