import { effect, signal } from '@preact/signals';
import { Sound } from '../audio/index.ts';
import { device, Pad, steerMenusByKeys, watchDevice, watchKeyLabels } from '../input/index.ts';
import { flavourProperties, type Stage } from '../render/index.ts';
import { notify } from '../ui/index.ts';
import { Progress } from './progress.ts';
import { Settings } from './settings.ts';
import { Store } from './storage.ts';
import { Wardrobe } from './wardrobe.ts';

/** What lasts as long as the page, and is shared by every screen. */
export interface Services {
  readonly stage: Stage;
  readonly store: Store;
  readonly settings: Settings;
  readonly progress: Progress;
  readonly wardrobe: Wardrobe;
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
  watchKeyLabels(settings.values.keyLabels, (keyLabels) => settings.change({ keyLabels }));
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

  const wardrobe = new Wardrobe(settings, progress);
  effect(() => void (stage.outfit = wardrobe.outfit));
  for (const [name, colour] of flavourProperties()) document.documentElement.style.setProperty(name, colour);

  const pad = new Pad((model) => settings.padBindings(model));
  effect(() => {
    const model = pad.model.value;
    // Some systems list other devices as gamepads, so this waits until one is used.
    if (device.value === 'gamepad' && model?.standard === false && !(model.id in settings.values.pads)) {
      store.tellOnce('This browser does not know your gamepad’s layout. You can set its buttons in Settings.');
    }
  });
  return { stage, store, settings, progress, wardrobe, sound, pad };
}
