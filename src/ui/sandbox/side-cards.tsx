import { Copy, CopyPlus, Download, FlagTriangleRight, Link, Trash2, Waypoints } from 'lucide-preact';
import { useMemo } from 'preact/hooks';
import {
  canCopy,
  canReshape,
  deleteSelection,
  duplicateSelection,
  itemsOf,
  type Kind,
  leadingThing,
  selectionFields,
  setReshaping,
  setupFields,
} from '../../sandbox/index.ts';
import { warningOf } from '../long-link.ts';
import { notify } from '../notices.tsx';
import { SideCard } from './card.tsx';
import type { Desk } from './desk.ts';
import { Fields } from './fields.tsx';
import { capitalised, Key } from './key.tsx';

const NOUNS: Partial<Record<Kind, string>> = {
  bodies: 'body',
  terrain: 'ground',
  cherries: 'cherry',
  prompts: 'prompt',
  waypoints: 'waypoint',
  views: 'view',
};

const EXPLANATIONS: Partial<Record<Kind, string>> = {
  hint: 'A stuck player is given the nudge, and then shown this place.',
  waypoints: 'The solver goes by each waypoint in turn. Players never see them.',
  views: 'While the hero is in the first frame, the camera shows all of the second. Drag their corners.',
  bounds: 'The camera keeps within these, and what falls out is lost. Drag their corners.',
};

export function Inspector({ desk: { sandbox, clipboard } }: { desk: Desk }) {
  const thing = leadingThing(sandbox);
  if (!thing) return null;
  const item = itemsOf(sandbox.game.level, thing.kind)[thing.index];
  const noun = 'kind' in item ? item.kind : (NOUNS[thing.kind] ?? thing.kind);
  const { reshaping } = sandbox;
  const { length } = sandbox.selection;
  return (
    <SideCard
      title={length > 1 ? `${length} things` : capitalised(noun)}
      onClose={() => sandbox.set({ selection: [] })}
    >
      <div class="actions stacked">
        {canReshape(sandbox) && (
          <Key
            label="Points"
            icon={<Waypoints />}
            pressed={reshaping}
            onClick={() => setReshaping(sandbox, !reshaping)}
          />
        )}
        {canCopy(sandbox.selection) && (
          <>
            <Key label="Copy" icon={<Copy />} shortcut="Ctrl+C" onClick={() => clipboard.copy()} />
            <Key label="Duplicate" icon={<CopyPlus />} shortcut="Ctrl+D" onClick={() => duplicateSelection(sandbox)} />
          </>
        )}
        <Key label="Delete" icon={<Trash2 />} shortcut="Delete" onClick={() => deleteSelection(sandbox)} />
      </div>
      {EXPLANATIONS[thing.kind] && <p class="aside">{EXPLANATIONS[thing.kind]}</p>}
      {!reshaping && <Fields fields={selectionFields(sandbox)} />}
    </SideCard>
  );
}

export function WorldCard({ desk: { sandbox }, onClose }: { desk: Desk; onClose: () => void }) {
  const { about, buttons, physics } = setupFields(sandbox);
  return (
    <SideCard title="World" onClose={onClose}>
      <div class="actions">
        <Key
          label="Start from this moment"
          icon={<FlagTriangleRight />}
          onClick={() => sandbox.startFromThisMoment()}
        />
      </div>
      <Fields fields={[...physics, ...about]} />
      {buttons.length > 0 && (
        <>
          <p class="aside">The word on each key’s button:</p>
          <Fields fields={buttons} />
        </>
      )}
    </SideCard>
  );
}

async function copy(link: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    notify('The link is copied.');
  } catch {
    notify('This browser would not copy the link. Select it, and copy it yourself.');
  }
}

export function ShareCard({ desk: { sandbox, files }, onClose }: { desk: Desk; onClose: () => void }) {
  const link = useMemo(() => files.link(), [sandbox.level]);
  const warning = link && warningOf(link);
  return (
    <SideCard title="Share" onClose={onClose}>
      <Fields fields={setupFields(sandbox).about.slice(0, 1)} />
      {link ? (
        <>
          <p>{warning ? `${warning} Export a file to be safe.` : 'The link holds the whole scene, as you built it.'}</p>
          <input
            type="text"
            readOnly
            aria-label="Link"
            value={link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </>
      ) : (
        <p>This scene is too large for a link. Export it as a file.</p>
      )}
      <div class="actions">
        {link && <Key label="Copy link" icon={<Link />} primary={!warning} onClick={() => void copy(link)} />}
        <Key
          label="Export"
          icon={<Download />}
          primary={!link || Boolean(warning)}
          onClick={() => files.exportFile()}
        />
      </div>
    </SideCard>
  );
}
