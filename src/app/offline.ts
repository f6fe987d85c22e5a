// Offline play, and moving on to a new version. The other half is scripts/service-worker.js.
import { signal } from '@preact/signals';

/** The download of the rest of the game waits this long, in ms, so as not to slow the first screen. */
const HEAD_START = 2000;

/** While a newer version is ready: the way to reload the page with it. */
export const update = signal<(() => void) | undefined>(undefined);

/** Installs the service worker, which only the build has. Where that is refused, the game needs its host as before. */
export function prepareForOffline(): void {
  if (import.meta.env.PROD) keepUpToDate().catch(() => undefined);
}

async function keepUpToDate(): Promise<void> {
  // An insecure page has none, and a sandboxed frame throws at the very mention of it.
  const { serviceWorker } = navigator;
  // A page that came straight from the host is as new as any worker that takes it over.
  let isServedByWorker = serviceWorker.controller !== null;
  let isAccepted = false;
  const accept = (worker: ServiceWorker) => {
    isAccepted = true;
    worker.postMessage('take over');
  };
  serviceWorker.addEventListener('controllerchange', () => {
    if (isServedByWorker && isAccepted) location.reload();
    else if (isServedByWorker) update.value = () => location.reload();
    isServedByWorker = true;
    isAccepted = false;
  });

  // Nothing is open yet, so a version that was waiting is taken without asking.
  const waiting = serviceWorker.controller && (await serviceWorker.getRegistration())?.waiting;
  if (waiting) accept(waiting);
  else serviceWorker.controller?.postMessage('tidy');

  await new Promise((resolve) => setTimeout(resolve, HEAD_START));
  const registration = await serviceWorker.register('service-worker.js');
  const offer = () => {
    const { installing, waiting: ready } = registration;
    installing?.addEventListener('statechange', offer, { once: true });
    if (ready && isServedByWorker) update.value = () => accept(ready);
  };
  offer();
  registration.addEventListener('updatefound', offer);
  // A browser looks for a new version only when a page loads, and an installed game can stay open for weeks.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}
