import { ChevronRight, Lightbulb, Map, Pencil, Play, RotateCw, Settings } from 'lucide-preact';
import { Dialog } from '../dialog.tsx';
import { ModeSwitcher } from '../mode-switcher.tsx';
import type { PlayModel } from './model.ts';

/** Where leaving a level leads: back to the editor if that is where it came from, and otherwise to the map. */
export function Leave({ onEdit, primary = false }: { onEdit?: () => void; primary?: boolean }) {
  return onEdit ? (
    <button class={primary ? 'button wide primary' : 'button wide'} onClick={onEdit}>
      <Pencil size={20} aria-hidden /> Back to editing
    </button>
  ) : (
    <a class="button wide" href="#/play">
      <Map size={20} aria-hidden /> Map
    </a>
  );
}

interface PauseProps {
  model: PlayModel;
  next?: string;
  onEdit?: () => void;
  onSettings: () => void;
}

export function PauseCard({ model, next, onEdit, onSettings }: PauseProps) {
  return (
    <Dialog heading="Paused">
      {model.notes && <p>{model.notes}</p>}
      <button class="button wide big primary" data-back onClick={() => model.perform('pause')}>
        <Play size={22} fill="currentColor" aria-hidden /> Resume
      </button>
      <div class="choices">
        <button class="button wide" onClick={() => model.perform('restart')}>
          <RotateCw size={20} aria-hidden /> Restart
        </button>
        {model.hasHint && (
          <button class="button wide" onClick={() => model.perform('hint')}>
            <Lightbulb size={20} aria-hidden /> Hint
          </button>
        )}
        {next && (
          <a class="button wide" href={next}>
            <ChevronRight size={20} aria-hidden /> Skip level
          </a>
        )}
        <Leave onEdit={onEdit} />
        <button class="button wide" onClick={onSettings}>
          <Settings size={20} aria-hidden /> Settings
        </button>
      </div>
      <ModeSwitcher inline />
    </Dialog>
  );
}
