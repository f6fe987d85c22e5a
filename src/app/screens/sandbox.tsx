import { computed, signal } from '@preact/signals';
import { isTyping } from '../../input/sandbox/index.ts';
import { isPuzzle } from '../../sandbox/index.ts';
import { notify } from '../../ui/index.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import { playLevel } from './play.tsx';
import { isPicture } from './sandbox/drawings.ts';
import { Editor } from './sandbox/editor.tsx';
import { Work } from './sandbox/work.ts';

/** The sandbox, and the play screen on which its level is tried out. */
export async function openSandbox(context: ScreenContext): Promise<Screen> {
  const work = new Work(context);
  await work.start();
  const editor = new Editor(context, work, play);
  const shown = signal<Screen>(editor);
  let turn = new AbortController();

  function show(open: (signal: AbortSignal) => Screen): void {
    turn.abort();
    turn = new AbortController();
    if (shown.peek() !== editor) shown.peek().dispose();
    shown.value = open(turn.signal);
  }

  function edit(): void {
    show((signal) => (editor.listen(signal), editor));
  }

  function play(watching = false): void {
    if (watching || editor.sandbox.level.hero || editor.sandbox.boundKeys.size > 0) {
      const level = editor.judging.withSolution(editor.sandbox.level);
      const query = watching ? new URLSearchParams('hint') : context.query;
      show((signal) => playLevel({ ...context, query, signal }, { level, onEdit: edit }));
      return;
    }
    editor.sandbox.set({ tool: 'place', choices: { ...editor.sandbox.choices, part: 'hero' } });
    notify('Tap the scene to place a hero, then press Try it. Add a jar to make it a puzzle.');
  }

  addEventListener(
    'keydown',
    (event) => {
      const isPlain = !(event.repeat || event.ctrlKey || event.metaKey || event.altKey || isTyping(event));
      if (event.code !== 'KeyP' || !isPlain) return;
      // A player who has given this key to a move leaves by the button.
      if (shown.peek() === editor) play();
      else if (!Object.values(context.settings.bindings).flat().includes(event.code)) edit();
    },
    { signal: context.signal },
  );
  // Left to itself, a browser leaves the page for a file that is dropped on it.
  addEventListener('dragover', (event) => event.preventDefault(), { signal: context.signal });
  addEventListener(
    'drop',
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      edit();
      if (isPicture(file)) void editor.dropPicture(file, [event.clientX, event.clientY]);
      else void work.importFile(file);
    },
    { signal: context.signal },
  );

  // Whoever is sent a puzzle wants to play it, and whoever is sent a vehicle, to drive it.
  const isForPlay = (isPuzzle(work.level) && work.level.hero) || editor.sandbox.boundKeys.size > 0;
  if (work.isFromLink && isForPlay) play();
  else edit();

  return {
    panels: <>{computed(() => shown.value.panels)}</>,
    get pace() {
      return shown.peek().pace;
    },
    tick: () => shown.peek().tick(),
    draw: (blend, seconds) => shown.peek().draw(blend, seconds),
    suspend() {
      shown.peek().suspend?.();
      work.secure();
    },
    dispose() {
      turn.abort();
      work.secure();
      for (const screen of new Set([editor, shown.peek()])) screen.dispose();
    },
  };
}
