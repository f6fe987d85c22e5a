// Keeps the whole game for offline play. The build puts FILES and VERSION at the top of this file.
// A new version never calls skipWaiting, so it takes over only once every tab of the old one is closed.

// Caches belong to the whole host, where other folders may hold other copies of the game.
const FAMILY = `squidge ${registration.scope} `;
const CACHE = FAMILY + VERSION;

async function keepFiles() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: 'no-cache' })));
}

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  const address = request.url.replace(/\/index\.html(?=$|[?#])/, '/');
  return (await caches.match(address, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}

addEventListener('install', (event) => event.waitUntil(keepFiles()));
addEventListener('activate', (event) => event.waitUntil(takeOver()));
addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));
