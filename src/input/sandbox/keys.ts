import {
  deleteSelection,
  duplicateSelection,
  nudgeSelection,
  type Sandbox,
  selectAll,
  TOOL_NAMES,
  TOOLS,
} from '../../sandbox/index.ts';
import type { View } from './view.ts';

/** What one press of a key does: pixels of pan, a factor of zoom, metres of nudge, radians of turn. */
const PAN = 60;
const ZOOM = 1.25;
const NUDGE = 0.1;
const TURN = Math.PI / 12;

export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, select, input:not([type=range], [type=checkbox])');

/** A focused control keeps the keys that work it. */
const worksControl = ({ target, code }: KeyboardEvent) =>
  target instanceof Element &&
  ((code === 'Space' && target.matches('button, input, summary')) ||
    (code.startsWith('Arrow') && target.matches('input')));

/** Pasting is left to the browser, whose event brings what is on the clipboard. */
interface Clipboard {
  copy(): void;
  cut(): void;
}

export function listenToKeys(sandbox: Sandbox, view: View, clipboard: Clipboard, signal: AbortSignal): void {
  const hasSelection = () => sandbox.selection.length > 0;
  // A Backspace that deletes must not go on to rewind if it is held.
  let isRewinding = false;
  const arrow = (x: number, y: number) => () =>
    hasSelection() ? nudgeSelection(sandbox, [NUDGE * x, NUDGE * y]) : view.pan(-PAN * x, PAN * y);
  const byPosition: Partial<Record<string, (event: KeyboardEvent) => void>> = {
    ...Object.fromEntries(TOOL_NAMES.map((tool) => [`Key${TOOLS[tool].key}`, () => sandbox.set({ tool })])),
    Space: () => sandbox.set({ paused: !sandbox.paused }),
    Period: () => sandbox.stepOnce(),
    Comma: () => sandbox.set({ slow: !sandbox.slow }),
    KeyX: () => sandbox.set({ xray: !sandbox.xray }),
    KeyM: () => sandbox.set({ snaps: !sandbox.snaps }),
    KeyR: () => sandbox.restart(),
    KeyF: () => view.fit(),
    Equal: () => view.zoom(ZOOM),
    Minus: () => view.zoom(1 / ZOOM),
    ArrowLeft: arrow(-1, 0),
    ArrowRight: arrow(1, 0),
    ArrowUp: arrow(0, 1),
    ArrowDown: arrow(0, -1),
    BracketLeft: () => nudgeSelection(sandbox, [0, 0], TURN),
    BracketRight: () => nudgeSelection(sandbox, [0, 0], -TURN),
    Delete: () => deleteSelection(sandbox),
    Backspace({ repeat }) {
      if (!repeat) isRewinding = !hasSelection();
      if (isRewinding) sandbox.seek(sandbox.time.place - 1);
      else deleteSelection(sandbox);
    },
    Escape: () => sandbox.set({ selection: [] }),
  };
  // These go by their letter, as they do in every other program.
  const withControl: Partial<Record<string, (event: KeyboardEvent) => void>> = {
    z: ({ shiftKey }) => (shiftKey ? sandbox.redo() : sandbox.undo()),
    y: () => sandbox.redo(),
    d: () => duplicateSelection(sandbox),
    c: () => clipboard.copy(),
    x: () => clipboard.cut(),
    a: () => selectAll(sandbox),
  };
  const letterOf = ({ key, code }: KeyboardEvent) =>
    (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();

  addEventListener(
    'keydown',
    (event) => {
      if (event.defaultPrevented) return;
      if (isTyping(event) || worksControl(event) || event.altKey || document.querySelector('dialog[open]')) return;
      const act = event.ctrlKey || event.metaKey ? withControl[letterOf(event)] : byPosition[event.code];
      if (!act) return;
      event.preventDefault();
      if (!(event.repeat && ['Space', 'Comma', 'KeyX', 'KeyM'].includes(event.code))) act(event);
    },
    { signal },
  );
}
