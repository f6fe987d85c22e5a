import { Rewind } from 'lucide-preact';
import type { Desk } from './desk.ts';

/** Scrubs the run. It is drawn again as time passes, so it is kept apart from the other panels. */
export function Timeline({ desk: { sandbox, time } }: { desk: Desk }) {
  const { seconds, place, last } = time.value;
  const reading = `${seconds.toFixed(1)} s`;
  return (
    <div class="timeline">
      <Rewind aria-hidden />
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={reading}
        title="Drag back to rewind (Backspace)"
        min={0}
        max={last}
        value={place}
        disabled={last === 0}
        onPointerDown={() => sandbox.set({ paused: true })}
        // After a drag the space bar should run on from here.
        onPointerUp={({ currentTarget }) => currentTarget.blur()}
        onInput={({ currentTarget }) => sandbox.seek(currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">{reading}</span>
    </div>
  );
}
