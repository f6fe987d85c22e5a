import { X } from 'lucide-preact';

export function UpdateOffer({ onAccept, onDismiss }: { onAccept: () => void; onDismiss: () => void }) {
  return (
    <p class="panel notice update-offer" role="status">
      <span>A new version of Squidge is ready.</span>
      <button class="button wide primary" onClick={onAccept}>
        Update
      </button>
      <button class="button" aria-label="Not now" onClick={onDismiss}>
        <X size={18} aria-hidden />
      </button>
    </p>
  );
}
