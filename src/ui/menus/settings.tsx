import { useSignal } from '@preact/signals';
import { Download, Gauge, type LucideIcon, Music, Sparkles, Upload, Volume2 } from 'lucide-preact';
import { useRef } from 'preact/hooks';
import { ACTION_LABELS, type ActionName } from '../action-labels.ts';
import { Dialog } from '../dialog.tsx';

interface Values {
  sound: number;
  music: number;
  speed: number;
  reducedMotion: boolean;
}

interface KeyProps {
  keyNames: (action: ActionName) => string;
  onBind: (action: ActionName, code: string) => void;
  onResetKeys: () => void;
}

interface Props extends KeyProps {
  values: Values;
  onChange: (changes: Partial<Values>) => void;
  onExport: () => void;
  onImport: (file: File) => void;
  onClose: () => void;
}

export function SettingsCard({ values, onChange, onExport, onImport, onClose, ...keys }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const slider = (name: 'sound' | 'music' | 'speed', label: string, Icon: LucideIcon, min = 0) => (
    <label class="setting">
      <Icon size={20} aria-hidden /> {label}
      <input
        type="range"
        min={min}
        max={1}
        step={0.1}
        value={values[name]}
        onInput={({ currentTarget }) => onChange({ [name]: currentTarget.valueAsNumber })}
      />
      <span aria-hidden>{Math.round(100 * values[name])}%</span>
    </label>
  );
  return (
    <Dialog heading="Settings" kind="settings">
      {slider('sound', 'Sound', Volume2)}
      {slider('music', 'Music', Music)}
      {slider('speed', 'Game speed', Gauge, 0.4)}
      <label class="setting">
        <Sparkles size={20} aria-hidden /> Less motion
        <input
          type="checkbox"
          checked={values.reducedMotion}
          onChange={({ currentTarget }) => onChange({ reducedMotion: currentTarget.checked })}
        />
      </label>
      <Keys {...keys} />
      <div class="choices">
        <button class="button wide" onClick={onExport}>
          <Download size={20} aria-hidden /> Export progress
        </button>
        <button class="button wide" onClick={() => picker.current?.click()}>
          <Upload size={20} aria-hidden /> Import progress
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={({ currentTarget }) => {
            for (const file of currentTarget.files ?? []) onImport(file);
            currentTarget.value = '';
          }}
        />
      </div>
      <button class="button wide big primary" data-back onClick={onClose}>
        Done
      </button>
    </Dialog>
  );
}

function Keys({ keyNames, onBind, onResetKeys }: KeyProps) {
  const waiting = useSignal<ActionName | undefined>(undefined);
  const take = (event: KeyboardEvent) => {
    const action = waiting.value;
    // Tab is how one leaves, and a repeat is of the key that pressed the button.
    if (!action || event.code === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat || !event.code) return;
    if (event.code !== 'Escape' || action === 'pause') onBind(action, event.code);
    waiting.value = undefined;
  };
  return (
    <div class="keys" role="group" aria-label="Keys">
      {(Object.keys(ACTION_LABELS) as ActionName[]).map((action) => (
        <button
          key={action}
          class="button"
          aria-pressed={waiting.value === action}
          onClick={({ currentTarget }) => {
            // Safari does not focus a button that is clicked.
            currentTarget.focus();
            waiting.value = action;
          }}
          onKeyDown={take}
          onBlur={() => waiting.value === action && (waiting.value = undefined)}
        >
          {ACTION_LABELS[action].label} <b>{waiting.value === action ? 'Press a key' : keyNames(action)}</b>
        </button>
      ))}
      <button class="button" onClick={onResetKeys}>
        Reset keys
      </button>
    </div>
  );
}
