import { CopyPlus, FilePlus, Trash2, Upload } from 'lucide-preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Thumbnail } from '../thumbnail.tsx';
import { Heading } from './card.tsx';
import type { Collection, Files, Listed } from './desk.ts';
import { Key } from './key.tsx';

const TITLES: Record<Collection, string> = { gallery: 'Gallery', scene: 'My scenes', level: 'Puzzles' };

const when = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Tile({ scene, onOpen, onRemove }: { scene: Listed; onOpen: () => void; onRemove: () => void }) {
  const { level, colours, savedAt } = scene;
  const [isDoomed, doom] = useState(false);
  return (
    <li>
      <button type="button" class="tile" onClick={onOpen}>
        <Thumbnail level={level} colours={colours} />
        <bdi>{level.name || 'Untitled'}</bdi>
        {savedAt !== undefined && <small>{when(savedAt)}</small>}
      </button>
      {savedAt !== undefined && (
        <button
          type="button"
          class={isDoomed ? 'button remove primary' : 'button remove'}
          aria-label={isDoomed ? undefined : `Delete ${level.name}`}
          onClick={() => (isDoomed ? onRemove() : doom(true))}
          onBlur={() => doom(false)}
        >
          {isDoomed ? 'Delete for good' : <Trash2 size={18} aria-hidden />}
        </button>
      )}
    </li>
  );
}

export function Scenes({ files, onClose }: { files: Files; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  // Asking for the same collection again lists it afresh.
  const [asked, ask] = useState<{ collection: Collection }>({ collection: 'gallery' });
  const scenes = useMemo(() => files.list(asked.collection), [asked]);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = () => {
    dialog.current?.close();
    onClose();
  };

  return (
    <dialog
      ref={dialog}
      class="panel scenes"
      aria-label="Scenes"
      onCancel={close}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <Heading title="Scenes" onClose={close} />
      <div class="tabs">
        {(Object.keys(TITLES) as Collection[]).map((collection) => (
          <button
            key={collection}
            type="button"
            class="button"
            aria-pressed={collection === asked.collection}
            onClick={() => ask({ collection })}
          >
            {TITLES[collection]}
          </button>
        ))}
        <div class="actions">
          <Key
            label="New"
            icon={<FilePlus />}
            onClick={() => {
              files.openBlank();
              close();
            }}
          />
          <Key
            label="Save a copy"
            icon={<CopyPlus />}
            onClick={() => {
              files.saveCopy();
              ask({ collection: 'scene' });
            }}
          />
          <Key label="Import" icon={<Upload />} onClick={() => picker.current?.click()} />
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ currentTarget }) =>
              currentTarget.files?.[0] && void files.importFile(currentTarget.files[0]).then(close)
            }
          />
        </div>
      </div>
      <div class="contents">
        {scenes.length === 0 && <p>Whatever you make is saved here as you go.</p>}
        <ul>
          {scenes.map((scene) => (
            <Tile
              key={scene.id}
              scene={scene}
              onOpen={() => {
                files.open(asked.collection, scene.id);
                close();
              }}
              onRemove={() => {
                files.remove(scene.id);
                ask({ ...asked });
              }}
            />
          ))}
        </ul>
      </div>
    </dialog>
  );
}
