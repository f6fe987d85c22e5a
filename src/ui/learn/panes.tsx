import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Exhibit } from './exhibit.ts';

/** How near to a handle a press must be, in metres. A finger that is farther off scrolls the page. */
const REACH = { touch: 0.75, other: 1.2 };

const WAYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function Pane({ exhibit, pane }: { exhibit: Exhibit; pane: number }) {
  const { player } = exhibit;
  const [left, bottom, right, top] = player.figure.view;
  const { title } = player.figure.panes[pane];
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const element = (exhibit.canvases[pane] = canvas.current);
    if (!element) return;
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => element.addEventListener(name, listener, { signal: listening.signal, passive: false });
    const place = ({ clientX, clientY }: PointerEvent) => {
      const { x, y, width } = element.getBoundingClientRect();
      const metres = (right - left) / width;
      return [left + metres * (clientX - x), top - metres * (clientY - y)] as const;
    };
    const handleUnder = (event: PointerEvent) =>
      player.handleAt(pane, place(event), event.pointerType === 'touch' ? REACH.touch : REACH.other);
    let holder: number | undefined;

    on('pointerdown', (event) => {
      const handle = handleUnder(event);
      if (handle === undefined || event.button !== 0) return;
      element.setPointerCapture((holder = event.pointerId));
      exhibit.act(() => player.grab(pane, handle, place(event)));
    });
    // A touch is heard just after its pointer. Only one that has taken hold of something is kept from scrolling.
    on('touchstart', (event) => {
      if (holder !== undefined && event.cancelable) event.preventDefault();
    });
    on('pointermove', (event) => {
      if (event.pointerId === holder) player.drag(place(event));
      else element.classList.toggle('grabbable', handleUnder(event) !== undefined);
    });
    on('lostpointercapture', ({ pointerId }) => {
      if (pointerId !== holder) return;
      holder = undefined;
      exhibit.act(() => player.release());
    });
    const resizes = new ResizeObserver(() => exhibit.act());
    resizes.observe(element);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [exhibit, pane]);

  return (
    <div class="pane">
      <canvas ref={canvas} style={{ aspectRatio: `${right - left} / ${top - bottom}` }} />
      {title && <b>{title}</b>}
    </div>
  );
}

/** A figure's pictures, which a pointer drags, and so do the arrow keys while they are held. */
export function Panes({ exhibit }: { exhibit: Exhibit }) {
  const { description, panes } = exhibit.player.figure;
  const held = useRef(new Set<string>()).current;
  const steer = () => {
    const along = (axis: number) => [...held].reduce((sum, key) => sum + (WAYS[key]?.[axis] ?? 0), 0);
    exhibit.act((player) => (held.size > 0 ? player.steer([along(0), along(1)]) : player.release()));
  };
  return (
    <div
      class="panes"
      role="application"
      tabIndex={0}
      aria-label={`${description} Hold the arrow keys to pull.`}
      onKeyDown={(event) => {
        if (!WAYS[event.key] || event.altKey || event.metaKey) return;
        event.preventDefault();
        held.add(event.key);
        steer();
      }}
      onKeyUp={({ key }) => {
        if (held.delete(key)) steer();
      }}
      onBlur={() => {
        if (held.size === 0) return;
        held.clear();
        steer();
      }}
    >
      {panes.map((_, pane) => (
        <Pane key={pane} exhibit={exhibit} pane={pane} />
      ))}
      <span class="keys-hint" aria-hidden="true">
        Hold the arrow keys to pull
      </span>
    </div>
  );
}
