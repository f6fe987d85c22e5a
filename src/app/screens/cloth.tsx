import { effect } from '@preact/signals';
import { canRunCloth, readSetup, Studio, writeSetup } from '../../cloth/studio/index.ts';
import { ClothView } from '../../render/cloth/index.ts';
import { ClothPanels, Desk } from '../../ui/cloth/index.ts';
import { notify } from '../../ui/index.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import { listenToCloth } from './cloth-ear.ts';
import { ClothInput } from './cloth-input.ts';
import { messageScreen } from './message.tsx';

/** How often the panels' figures and plots are redrawn, in seconds. */
const REFRESH = 0.07;

export function openCloth({ stage, sound, query, setQuery, signal }: ScreenContext): Screen {
  if (!ClothView.canDrawOn(stage)) {
    const text =
      'The cloth is drawn in 3D, which needs WebGL 2, and this browser does not offer it. Play and Sandbox work without it.';
    return messageScreen(stage, 'No cloth here', text);
  }
  if (!canRunCloth()) {
    const text =
      'The cloth needs WebAssembly with SIMD, and this browser does not offer it. Play and Sandbox work without it.';
    return messageScreen(stage, 'No cloth here', text);
  }
  const notices: string[] = [];
  const opening = readSetup(query, (notice) => notices.push(notice));
  if (notices.length > 0) notify([...new Set(notices)].slice(0, 4).join(' '));
  if (query.size > 0) setQuery(writeSetup(opening));

  const studio = new Studio(opening, () => performance.now());
  const desk = new Desk(studio);
  const view = new ClothView(stage, studio);
  const input = new ClothInput(stage.canvas, desk, view, signal);
  const stopEffects = [
    effect(() => {
      if (desk.setup.value !== opening) setQuery(writeSetup(desk.setup.value));
    }),
    effect(() => {
      const { name } = desk.viewpoint.value;
      if (name) view.lookFrom(name);
    }),
  ];
  view.camera.ease(Infinity);
  const listen = listenToCloth(studio, sound);
  let sinceRefresh = 0;

  return {
    panels: <ClothPanels desk={desk} />,
    tick() {
      studio.tick();
      listen();
    },
    draw(blend, seconds) {
      studio.show(blend, seconds);
      view.camera.ease(stage.reducedMotion ? Infinity : seconds);
      view.draw(desk.look.value, (desk.freeArea ?? stage.canvas).getBoundingClientRect());
      sinceRefresh += seconds;
      if (sinceRefresh < REFRESH) return;
      sinceRefresh = 0;
      desk.refresh();
    },
    suspend: () => input.release(),
    dispose() {
      for (const stop of stopEffects) stop();
      view.destroy();
    },
  };
}
