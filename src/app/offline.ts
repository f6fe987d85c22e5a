/** The download of the rest of the game waits this long, in ms, so as not to slow the first screen. */
const HEAD_START = 2000;

/** Installs the service worker, which only the build has. Where that is refused, the game needs its host as before. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  setTimeout(() => void navigator.serviceWorker.register('service-worker.js').catch(() => undefined), HEAD_START);
}
