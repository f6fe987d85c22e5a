import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  heading: string;
  /** More classes for the card. */
  kind?: string;
  children: ComponentChildren;
}

/** A card over the screen. It takes the focus and gives it back; whoever shows it makes what lies under it inert. */
export function Dialog({ heading, kind = '', children }: Props) {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const before = document.activeElement;
    (card.current?.querySelector<HTMLElement>('.primary') ?? card.current)?.focus({ preventScroll: true });
    // By then, what lies under the card is no longer inert.
    return () => queueMicrotask(() => before instanceof HTMLElement && before.focus());
  }, []);
  return (
    <div class="centred veil" data-menu>
      <div ref={card} class={`panel card ${kind}`} role="dialog" aria-modal aria-label={heading} tabIndex={-1}>
        <h2>{heading}</h2>
        {children}
      </div>
    </div>
  );
}
