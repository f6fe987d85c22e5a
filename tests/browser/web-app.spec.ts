import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { App, expect, test } from './fixture.ts';
import { LEVEL_IDS, loadLevel, playSolution, winCard } from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const BUILD = fileURLToPath(new URL('../../dist/web/', import.meta.url));
const FOLDER = '/games/squidge';

test('at most 300 kB of compressed script loads before the title', async ({ app, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await app.open('#/');
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);
});

test('from a sub-folder it installs, waits with an update, and plays with its host gone', async ({ page, context }) => {
  let update = false;
  const serve = sirv(BUILD, { dev: true });
  const host = createServer((request, response) => {
    if (!request.url.startsWith(`${FOLDER}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length);
    if (!update || request.url !== '/service-worker.js') return serve(request, response);
    const worker = readFileSync(`${BUILD}service-worker.js`, 'utf8').replace("VERSION = '", "VERSION = 'next-");
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(worker);
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${host.address().port}${FOLDER}/`;
  const app = await App.attach(page, { offline: true });

  try {
    await app.open(`${home}#/play/${LEVEL_IDS[0]}`);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 50 });
    const { url, errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect([url, errors]).toEqual([`${home}manifest.webmanifest`, []]);
    for (const { src } of JSON.parse(data).icons) expect((await page.request.get(home + src)).ok()).toBe(true);

    await page.keyboard.press('Space');
    await app.run(1.5);
    update = true;
    await page.evaluate(async () => void (await (window.worker = await navigator.serviceWorker.ready).update()));
    await page.waitForFunction(() => window.worker.waiting, null, { polling: 50 });
    await app.run(1);
    await expect(page.getByRole('timer')).toHaveText('0:02');
  } finally {
    host.close();
    host.closeAllConnections();
  }

  await page.reload();
  await app.ready('play');
  await playSolution(app, loadLevel(LEVEL_IDS[0]));
  await expect(winCard(app)).toBeVisible();
  for (const mode of ['sandbox', 'cloth']) {
    await page.goto(`${home}#/${mode}`);
    await app.ready(mode);
  }
  expect(app.complaints).toEqual([]);
});
