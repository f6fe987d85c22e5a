import type { ReadonlySignal } from '@preact/signals';
import { Earth, Gamepad2, LayoutGrid, Scan, Share2, ZoomIn, ZoomOut } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Desk } from './desk.ts';
import { Dock } from './dock.tsx';
import { Key } from './key.tsx';
import { Scenes } from './scenes.tsx';
import { Inspector, ShareCard, WorldCard } from './side-cards.tsx';
import { TimeBar } from './time-bar.tsx';

type Card = 'scenes' | 'world' | 'share';

const ZOOM = 1.4;

function Caption({ desk: { sandbox, stats } }: { desk: Desk }) {
  const { name, notes } = sandbox.level;
  return (
    <div class="caption">
      <h1 dir="auto">{name || 'Untitled'}</h1>
      <p class="stats">{stats}</p>
      {notes && !sandbox.history.canUndo && (
        <p class="notes" dir="auto">
          {notes}
        </p>
      )}
      {sandbox.xray && (
        <ul class="legend">
          <li class="squeezed">Squeezed</li>
          <li class="stretched">Stretched</li>
          <li class="contact">Contact</li>
          <li class="goal">Rest shape</li>
        </ul>
      )}
    </div>
  );
}

export function SandboxPanels({ latest }: { latest: ReadonlySignal<Desk> }) {
  const desk = latest.value;
  const { sandbox, view } = desk;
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
          primary={!!sandbox.level.hero}
          onClick={() => desk.play()}
        />
      </div>
      <Caption desk={desk} />
      <div class="side">
        {card === 'world' && <WorldCard desk={desk} onClose={close} />}
        {card === 'share' && <ShareCard desk={desk} onClose={close} />}
        <Inspector sandbox={sandbox} />
      </div>
      <div class="panel bar zoom" role="group" aria-label="View">
        <button type="button" class="button" aria-label="Zoom in" title="Zoom in (+)" onClick={() => view.zoom(ZOOM)}>
          <ZoomIn aria-hidden />
        </button>
        <button type="button" class="button" aria-label="Show all" title="Show all (F)" onClick={() => view.fit()}>
          <Scan aria-hidden />
        </button>
        <button
          type="button"
          class="button"
          aria-label="Zoom out"
          title="Zoom out (−)"
          onClick={() => view.zoom(1 / ZOOM)}
        >
          <ZoomOut aria-hidden />
        </button>
      </div>
      <Dock desk={desk} />
      {card === 'scenes' && <Scenes files={desk.files} onClose={close} />}
    </div>
  );
}
