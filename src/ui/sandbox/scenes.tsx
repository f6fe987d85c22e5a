import { ArchiveRestore, CopyPlus, Download, FilePlus, Trash2, Upload } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Notices } from '../notices.tsx';
import { Thumbnail } from '../thumbnail.tsx';
import { Heading } from './card.tsx';
import type { Collection, Files, Listed } from './desk.ts';
import { FileKey } from './file-key.tsx';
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

function Backup({ files, onRestored }: { files: Files; onRestored: () => void }) {
  const [isKept, setKept] = useState(true);
  useLayoutEffect(() => void files.isKept().then(setKept), [files]);
  return (
    <div class="backup">
      <p>{!isKept && 'This browser may clear what it has saved. '}One file keeps your scenes, progress and settings.</p>
      <div class="actions">
        <Key label="Back up" icon={<Download />} onClick={() => void files.backUp()} />
        <FileKey
          label="Restore"
          icon={<ArchiveRestore />}
          onFile={(file) => void files.restore(file).then(onRestored)}
        />
      </div>
    </div>
  );
}

export function Scenes({ files, onClose }: { files: Files; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  // Asking for the same collection again lists it afresh.
  const [asked, ask] = useState<{ collection: Collection }>({ collection: 'gallery' });
  const [listed, list] = useState<{ collection: Collection; scenes: readonly Listed[] }>();
  const scenes = listed?.collection === asked.collection ? listed.scenes : undefined;
  useLayoutEffect(() => {
    const request = { isLatest: true };
    void files.list(asked.collection).then((found) => request.isLatest && list({ ...asked, scenes: found }));
    return () => void (request.isLatest = false);
  }, [asked]);
  const showMine = () => ask({ collection: 'scene' });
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
          <Key label="Save a copy" icon={<CopyPlus />} onClick={() => void files.saveCopy().then(showMine)} />
          <FileKey label="Import" icon={<Upload />} onFile={(file) => void files.importFile(file).then(close)} />
        </div>
      </div>
      <div class="contents">
        {scenes?.length === 0 && <p>Whatever you make is saved here as you go.</p>}
        <ul>
          {scenes?.map((scene) => (
            <Tile
              key={scene.id}
              scene={scene}
              onOpen={() => void files.open(asked.collection, scene.id).then(close)}
              onRemove={() => void files.remove(scene.id).then(showMine)}
            />
          ))}
        </ul>
      </div>
      <Backup files={files} onRestored={showMine} />
      <Notices inline />
    </dialog>
  );
}
