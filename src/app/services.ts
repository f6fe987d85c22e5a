import { effect, signal } from '@preact/signals';
import { Sound } from '../audio/index.ts';
import { device, Pad, steerMenusByKeys, watchDevice } from '../input/index.ts';
import type { Stage } from '../render/index.ts';
import { notify } from '../ui/index.ts';
import { Progress } from './progress.ts';
import { Settings } from './settings.ts';
import { Store } from './storage.ts';

/** What lasts as long as the page, and is shared by every screen. */
export interface Services {
  readonly stage: Stage;
  readonly store: Store;
  readonly settings: Settings;
  readonly progress: Progress;
  readonly sound: Sound;
  readonly pad: Pad;
}

export function startServices(stage: Stage): Services {
  const store = new Store(() => localStorage, notify);
  const [settings, progress, sound] = [new Settings(store), new Progress(store), new Sound()];
  addEventListener('storage', () => {
    settings.refresh();
    progress.refresh();
  });
  watchDevice();
  steerMenusByKeys();
  sound.listen();

  const systemMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const systemReduces = signal(systemMotion.matches);
  systemMotion.addEventListener('change', ({ matches }) => (systemReduces.value = matches));
  effect(() => {
    stage.reducedMotion = settings.values.reducedMotion ?? systemReduces.value;
    document.documentElement.classList.toggle('reduced-motion', stage.reducedMotion);
    document.documentElement.dataset.device = device.value;
    sound.setVolumes(settings.values);
  });
  return { stage, store, settings, progress, sound, pad: new Pad() };
}
