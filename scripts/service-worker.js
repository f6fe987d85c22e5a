// Keeps the whole game for offline play. The build puts FILES and VERSION at the top of this file.
// A new version waits until a page tells it to take over (src/app/offline.ts), or every tab of the old one is closed.

// Caches belong to the whole host, where other folders may hold other copies of the game.
const FAMILY = `squidge ${registration.scope} `;
const CACHE = FAMILY + VERSION;

async function keepFiles() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: 'no-cache' })));
}

const olderCaches = async () => (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);

/** A page of this version asks for it as it starts. Any other tab may still be running an older one. */
async function tidy() {
  const [names, tabs] = [await olderCaches(), await clients.matchAll()];
  if (tabs.length > 1 || registration.installing || registration.waiting) return;
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function answer(request) {
  const address = request.url.replace(/\/index\.html(?=$|[?#])/, '/');
  const findIn = (cacheName) => caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
  // A tab that has not updated asks for scripts that neither this version nor the host has any more.
  const findInOlder = async () => (await Promise.all((await olderCaches()).map(findIn))).find(Boolean);
  return (await findIn(CACHE)) ?? (await findInOlder()) ?? fetch(request);
}

addEventListener('install', (event) => event.waitUntil(keepFiles()));
addEventListener('activate', (event) => event.waitUntil(clients.claim()));
addEventListener('message', (event) => {
  if (event.data === 'take over') event.waitUntil(skipWaiting());
  if (event.data === 'tidy') event.waitUntil(tidy());
});
addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));
