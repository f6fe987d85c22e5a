import { Download, Gauge, Ghost, type LucideIcon, Music, Scale, Sparkles, Upload, Volume2 } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { Dialog } from '../dialog.tsx';

interface Values {
  sound: number;
  music: number;
  speed: number;
  reducedMotion: boolean;
  ghost: boolean;
}

interface Props {
  values: Values;
  onChange: (changes: Partial<Values>) => void;
  onExport: () => void;
  onImport: (file: File) => void;
  onClose: () => void;
  /** The address of the notices of the libraries that the game bundles. */
  licences?: string;
  /** The lists of bindings. */
  children: ComponentChildren;
}

export function SettingsCard({ values, onChange, onExport, onImport, onClose, licences, children }: Props) {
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
  const toggle = (name: 'reducedMotion' | 'ghost', label: string, Icon: LucideIcon) => (
    <label class="setting">
      <Icon size={20} aria-hidden /> {label}
      <input
        type="checkbox"
        checked={values[name]}
        onChange={({ currentTarget }) => onChange({ [name]: currentTarget.checked })}
      />
    </label>
  );
  return (
    <Dialog heading="Settings" kind="settings">
      {slider('sound', 'Sound', Volume2)}
      {slider('music', 'Music', Music)}
      {slider('speed', 'Game speed', Gauge, 0.4)}
      {toggle('reducedMotion', 'Less motion', Sparkles)}
      {toggle('ghost', 'Race my best', Ghost)}
      {children}
      <div class="choices">
        <button class="button wide" onClick={onExport}>
          <Download size={20} aria-hidden /> Export progress
        </button>
        <button class="button wide" onClick={() => picker.current?.click()}>
          <Upload size={20} aria-hidden /> Import progress
        </button>
        {licences && (
          <a class="button wide" href={licences} target="_blank">
            <Scale size={20} aria-hidden /> Licences
          </a>
        )}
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
