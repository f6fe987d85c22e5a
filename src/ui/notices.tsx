import { signal } from '@preact/signals';
import { X } from 'lucide-preact';
import { useId, useLayoutEffect } from 'preact/hooks';

const MOST_NOTICES = 3;

/** How long a notice stays, in ms: a moment to see it, and time to read it slowly. */
const readingTime = (text: string) => 3000 + 80 * text.length;

const notices = signal<readonly { readonly text: string }[]>([]);

/** The places that screens have made for notices. The newest has them, and with none they float over the screen. */
const places = signal<readonly string[]>([]);

const dismiss = (notice: object) => (notices.value = notices.value.filter((other) => other !== notice));

/** Shows a line of plain text for a while, over whatever screen is open. */
export function notify(text: string): void {
  const notice = { text };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(-MOST_NOTICES);
  setTimeout(() => dismiss(notice), readingTime(text));
}

/** With `inline`, they take a place in a screen's own layout, so that they cover nothing. */
export function Notices({ inline = false }: { inline?: boolean }) {
  const id = useId();
  useLayoutEffect(() => {
    if (inline) places.value = [...places.peek(), id];
    return () => void (places.value = places.peek().filter((place) => place !== id));
  }, [id, inline]);
  if (places.value.at(-1) !== (inline ? id : undefined)) return null;
  return (
    <div class={inline ? 'inline-notices' : 'notices'} role="status">
      {notices.value.map((notice) => (
        <p key={notice.text} class="panel notice">
          <span>{notice.text}</span>
          <button class="button" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <X size={18} aria-hidden />
          </button>
        </p>
      ))}
    </div>
  );
}
