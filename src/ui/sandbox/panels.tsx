import type { ReadonlySignal } from '@preact/signals';
import { useState } from 'preact/hooks';
import type { Desk } from './desk.ts';
import { Dock } from './dock.tsx';
import { DrivePad } from './drive-pad.tsx';
import { Labels } from './labels.tsx';
import { PuzzleCard } from './puzzle-card.tsx';
import { Scenes } from './scenes.tsx';
import { Inspector, ShareCard, WorldCard } from './side-cards.tsx';
import { Strip } from './strip.tsx';
import { type Card, TopBars } from './top-bars.tsx';
import { usePhone } from './use-phone.ts';

export function SandboxPanels({ latest }: { latest: ReadonlySignal<Desk> }) {
  const desk = latest.value;
  const { sandbox } = desk;
  const isPhone = usePhone();
  // A phone has room for a card or for its less used keys, and not for both.
  const [chosen, choose] = useState<Card | 'more'>();
  const card = sandbox.selection.length > 0 && chosen !== 'scenes' ? undefined : chosen;
  const opener = (name: Card | 'more') => ({
    pressed: card === name,
    onClick() {
      sandbox.set({ selection: [] });
      choose(card === name ? undefined : name);
    },
  });
  const close = () => choose(undefined);
  return (
    // Letting go of a slider ends its edit.
    <div class="sandbox" data-tool={sandbox.tool} onChange={() => sandbox.history.endRun()}>
      <Labels desk={desk} />
      <TopBars desk={desk} opener={opener} more={isPhone ? opener('more') : undefined} />
      <Strip desk={desk} />
      <div class="middle">
        <div class="room" ref={desk.room}>
          <DrivePad desk={desk} />
        </div>
        {card === 'world' && <WorldCard desk={desk} onClose={close} />}
        {card === 'puzzle' && <PuzzleCard desk={desk} onClose={close} />}
        {card === 'share' && <ShareCard desk={desk} onClose={close} />}
        <Inspector desk={desk} />
      </div>
      <Dock desk={desk} isPhone={isPhone} />
      {card === 'scenes' && <Scenes files={desk.files} onClose={close} />}
    </div>
  );
}
