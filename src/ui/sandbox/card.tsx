import { X } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

export function Heading({ title, onClose }: { title: string; onClose: () => void }) {
  return (
    <div class="heading">
      <h2>{title}</h2>
      <button type="button" class="button" aria-label="Close" onClick={onClose}>
        <X size={20} aria-hidden />
      </button>
    </div>
  );
}

/** A small panel at the side, beside which the scene stays in use. */
export function SideCard({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  return (
    <section class="panel side-card" aria-label={title} onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <Heading title={title} onClose={onClose} />
      <div class="contents">{children}</div>
    </section>
  );
}
