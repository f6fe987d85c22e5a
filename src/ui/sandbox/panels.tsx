import type { ReadonlySignal } from '@preact/signals';
import { Earth, Gamepad2, LayoutGrid, Share2 } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Desk } from './desk.ts';
import { Dock } from './dock.tsx';
import { DrivePad } from './drive-pad.tsx';
import { Key } from './key.tsx';
import { Scenes } from './scenes.tsx';
import { Inspector, ShareCard, WorldCard } from './side-cards.tsx';
import { Strip } from './strip.tsx';
import { TimeBar } from './time-bar.tsx';
import { ViewBar } from './view-bar.tsx';

type Card = 'scenes' | 'world' | 'share';

export function SandboxPanels({ latest }: { latest: ReadonlySignal<Desk> }) {
  const desk = latest.value;
  const { sandbox } = desk;
  const [chosen, choose] = useState<Card>();
  const card = sandbox.selection.length > 0 && chosen !== 'scenes' ? undefined : chosen;
  const opener = (name: Card) => ({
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
      <TimeBar sandbox={sandbox} />
      <div class="panel bar menu" role="group" aria-label="Scene">
        <Key label="Scenes" icon={<LayoutGrid />} {...opener('scenes')} />
        <Key label="World" icon={<Earth />} {...opener('world')} />
        <Key label="Share" icon={<Share2 />} {...opener('share')} />
        <Key
          label="Try it"
          icon={<Gamepad2 />}
          shortcut="P"
          primary={!!sandbox.level.hero || sandbox.boundKeys.size > 0}
          onClick={() => desk.play()}
        />
      </div>
      <Strip desk={desk} />
      <ViewBar desk={desk} />
      <div class="middle">
        <div class="room" ref={desk.room}>
          <DrivePad desk={desk} />
        </div>
        {card === 'world' && <WorldCard desk={desk} onClose={close} />}
        {card === 'share' && <ShareCard desk={desk} onClose={close} />}
        <Inspector sandbox={sandbox} />
      </div>
      <Dock desk={desk} />
      {card === 'scenes' && <Scenes files={desk.files} onClose={close} />}
    </div>
  );
}
