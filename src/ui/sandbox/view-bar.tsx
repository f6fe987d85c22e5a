import { Clapperboard, Magnet, Scan, ZoomIn, ZoomOut } from 'lucide-preact';
import type { Desk } from './desk.ts';
import { releasingFocus } from './key.tsx';
import { Timeline } from './timeline.tsx';

const ZOOM = 1.4;

/** Which moment and which part of the scene are shown. */
export function ViewBar({ desk }: { desk: Desk }) {
  const { view, sandbox, keyName } = desk;
  const buttons = [
    {
      label: 'Save a clip',
      title: 'Save the last ten seconds as a video',
      Icon: Clapperboard,
      pressed: desk.isFilming.value,
      act: () => desk.saveClip(),
    },
    {
      label: 'Snap',
      title: `Snap to centres, corners and a grid (${keyName('KeyM')})`,
      Icon: Magnet,
      pressed: sandbox.snaps,
      act: () => sandbox.set({ snaps: !sandbox.snaps }),
    },
    { label: 'Zoom out', title: `Zoom out (${keyName('Minus')})`, Icon: ZoomOut, act: () => view.zoom(1 / ZOOM) },
    { label: 'Show all', title: `Show all (${keyName('KeyF')})`, Icon: Scan, act: () => view.fit() },
    { label: 'Zoom in', title: `Zoom in (${keyName('Equal')})`, Icon: ZoomIn, act: () => view.zoom(ZOOM) },
  ];
  return (
    <div class="panel bar view" role="group" aria-label="View">
      <Timeline desk={desk} />
      {buttons.map(({ label, title, Icon, pressed, act }) => (
        <button
          key={label}
          type="button"
          class="button"
          aria-label={label}
          title={title}
          aria-pressed={pressed}
          onClick={releasingFocus(act)}
        >
          <Icon aria-hidden />
        </button>
      ))}
    </div>
  );
}
