import { useSignal } from '@preact/signals';
import { TitleMenu } from '../../ui/menus/index.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import type { Services } from '../services.ts';
import { SettingsPanel } from '../settings-panel.tsx';
import { openWordScene } from './word-scene.ts';

function TitlePanels({ services }: { services: Services }) {
  const inSettings = useSignal(false);
  return (
    <>
      <TitleMenu inert={inSettings.value} onSettings={() => (inSettings.value = true)} />
      {inSettings.value && <SettingsPanel services={services} onClose={() => (inSettings.value = false)} />}
    </>
  );
}

export function openTitle(context: ScreenContext): Screen {
  context.sound.piece = 'pantry';
  return { ...openWordScene(context, 'SQUIDGE', 'pantry'), panels: <TitlePanels services={context} /> };
}
