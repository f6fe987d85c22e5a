// Copy and paste. What is copied goes to the system's clipboard as a level's JSON, so it reaches other tabs and editors.
import { signal } from '@preact/signals';
import { isTyping } from '../../../input/sandbox/index.ts';
import { type Level, LevelError, readLevel, writeLevel } from '../../../level/index.ts';
import { copySelection, deleteSelection, pasteAt, type Point, type Sandbox } from '../../../sandbox/index.ts';
import { notify } from '../../../ui/index.ts';
import type { Clipboard } from '../../../ui/sandbox/index.ts';
import { isPicture } from './drawings.ts';
import type { FreeView } from './free-view.ts';

/** It lasts as long as the page. The Paste button uses it, since reading the system's clipboard takes a permission. */
const copied = signal<Level | undefined>(undefined);

/** Whether the system's clipboard has missed the last copy, and so holds something older. */
let isSystemBehind = false;

export class SceneClipboard implements Clipboard {
  /** Where the mouse is on the screen, while it is over the scene. */
  private mouse?: Point;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly view: FreeView,
  ) {}

  get isEmpty(): boolean {
    return !copied.value;
  }

  listen(signal: AbortSignal, onPicture: (file: File) => void): void {
    const onPaste = (event: ClipboardEvent) => {
      if (isTyping(event) || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      const picture = [...(event.clipboardData?.files ?? [])].find(isPicture);
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isSystemBehind) this.paste();
      else if (picture) onPicture(picture);
      else if (text.trimStart().startsWith('{')) this.pasteText(text);
      else this.paste();
    };
    addEventListener('paste', onPaste, { signal });
    const onMove = ({ target, pointerType, clientX, clientY }: PointerEvent) =>
      (this.mouse = target instanceof HTMLCanvasElement && pointerType === 'mouse' ? [clientX, clientY] : undefined);
    addEventListener('pointermove', onMove, { signal });
    // Whatever is copied elsewhere is newer.
    addEventListener('blur', () => (isSystemBehind = false), { signal });
  }

  copy(): boolean {
    const clip = copySelection(this.sandbox);
    if (!clip) return false;
    copied.value = clip;
    void share(writeLevel(clip));
    notify('Copied. Paste it with Select, in any scene.');
    return true;
  }

  cut(): void {
    if (this.copy()) deleteSelection(this.sandbox);
  }

  paste(): void {
    const clip = copied.peek();
    if (clip) pasteAt(this.sandbox, clip, this.target);
    else notify('There is nothing to paste. Select something, and copy it.');
  }

  private get target(): Point {
    return this.mouse ? this.view.toWorld(...this.mouse) : this.view.middle;
  }

  private pasteText(text: string): void {
    try {
      pasteAt(this.sandbox, readLevel(text), this.target);
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
      notify(`That could not be pasted: ${error.message}`);
    }
  }
}

async function share(text: string): Promise<void> {
  isSystemBehind = true;
  try {
    await navigator.clipboard.writeText(text);
    isSystemBehind = false;
  } catch {
    // An insecure or embedded page may not write there. The copy still serves within the page.
  }
}
