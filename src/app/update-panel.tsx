import { notify, UpdateOffer } from '../ui/index.ts';
import { update } from './offline.ts';
import type { Store } from './storage.ts';

/** Offers a new version once one is ready. `saveWork` is called before the page reloads. */
export function UpdatePanel({ store, saveWork }: { store: Store; saveWork: () => void }) {
  const reload = update.value;
  if (!reload) return null;
  const accept = () => {
    saveWork();
    if (store.allSaved) reload();
    else notify('This browser could not save everything, and updating would lose it. Export it, then reload the page.');
  };
  return <UpdateOffer onAccept={accept} onDismiss={() => (update.value = undefined)} />;
}
