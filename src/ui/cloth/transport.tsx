import { Pause, Play, X } from 'lucide-preact';
import type { DeskProps } from './desk.ts';

export function PauseButton({ desk }: DeskProps) {
  const { paused } = desk.studio;
  const [label, Icon] = paused ? ['Resume', Play] : ['Pause', Pause];
  return (
    <button
      class="button"
      aria-label={label}
      title={`${label} (Space)`}
      onClick={() => desk.act((studio) => studio.togglePause())}
    >
      <Icon size={22} fill="currentColor" aria-hidden />
    </button>
  );
}

/** A run's progress while it is computed, or the scrubber over what is on record. */
export function Transport({ desk }: DeskProps) {
  const { mode, progress, start, end } = desk.studio;
  const time = Math.max(0, desk.studio.time - start);
  const isComputing = mode === 'computing';
  return (
    <div class="panel cloth-transport" role="group" aria-label="Recording">
      {isComputing ? (
        <progress aria-label="Computed so far" value={progress} />
      ) : (
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={`${time.toFixed(2)} seconds`}
          max={Math.round(60 * (end - start))}
          value={Math.round(60 * time)}
          onInput={({ currentTarget }) =>
            desk.act((studio) => studio.scrubTo(studio.start + currentTarget.valueAsNumber / 60))
          }
        />
      )}
      <span>{isComputing ? `${Math.floor(100 * progress)}%` : `${time.toFixed(2)} s`}</span>
      <button class="button" onClick={() => desk.act((studio) => studio.goLive())}>
        <X size={18} aria-hidden />
        {isComputing ? 'Cancel' : 'Go live'}
      </button>
    </div>
  );
}
