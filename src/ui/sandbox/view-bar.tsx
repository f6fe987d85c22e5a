import { ChevronLeft, ChevronRight, Clapperboard, Scan, ZoomIn, ZoomOut } from 'lucide-preact';
import type { Desk } from './desk.ts';
import { Timeline } from './timeline.tsx';

const ZOOM = 1.4;

/** Which moment and which part of the scene are shown. */
export function ViewBar({ desk }: { desk: Desk }) {
  const { view } = desk;
  const buttons = [
    { label: 'Look left', Icon: ChevronLeft, act: () => view.look(-1) },
    { label: 'Zoom out', key: '−', Icon: ZoomOut, act: () => view.zoom(1 / ZOOM) },
    { label: 'Show all', key: 'F', Icon: Scan, act: () => view.fit() },
    { label: 'Zoom in', key: '+', Icon: ZoomIn, act: () => view.zoom(ZOOM) },
    { label: 'Look right', Icon: ChevronRight, act: () => view.look(1) },
  ];
  return (
    <div class="panel bar view" role="group" aria-label="View">
      <Timeline desk={desk} />
      <button
        type="button"
        class="button"
        aria-label="Save a clip"
        title="Save the last ten seconds as a video"
        aria-pressed={desk.isFilming.value}
        onClick={() => desk.saveClip()}
      >
        <Clapperboard aria-hidden />
      </button>
      {buttons.map(({ label, key, Icon, act }) => (
        <button
          key={label}
          type="button"
          class={key ? 'button' : 'button look'}
          aria-label={label}
          title={key ? `${label} (${key})` : label}
          onClick={act}
        >
          <Icon aria-hidden />
        </button>
      ))}
    </div>
  );
}
