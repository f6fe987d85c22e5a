import { gzipSync } from 'node:zlib';
import { App, expect, test } from './fixture.ts';
import { LEVEL_IDS, loadLevel, playSolution, winCard } from './play.ts';
import { openSandbox } from './sandbox-hands.ts';

test.use({ viewport: { width: 640, height: 360 } });

test('at most 300 kB of compressed script loads before the title', async ({ app, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await app.open('#/');
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);
});

test('the settings link to the notice of every library in the build', async ({ app, page, context }) => {
  await app.open('#/');
  await page.getByRole('button', { name: 'Settings' }).click();
  const [tab] = await Promise.all([context.waitForEvent('page'), page.getByRole('link', { name: 'Licences' }).click()]);
  const notices = (await tab.locator('pre').textContent()).split(/^## /m).slice(1);
  expect(notices.map((notice) => notice.split(' ')[0])).toEqual(
    expect.arrayContaining(['pixi.js', 'preact', 'matter-js', 'lucide-preact', '@fontsource-variable/fredoka']),
  );
  expect(notices.find((notice) => notice.startsWith('mediabunny'))).toMatch(
    /Its source code is at https:\S+mediabunny,/,
  );
  // A package that ships no licence file would be listed by its name alone.
  const grant = /permission|licensed under|redistribution|hereby grants|public domain/i;
  expect(notices.filter((notice) => !grant.test(notice))).toEqual([]);
});

const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 50 });

async function deploy(host, page) {
  host.deploy();
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    while (!registration.waiting) {
      // As when the player comes back to the tab.
      document.dispatchEvent(new Event('visibilitychange'));
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  });
}

test('from a sub-folder it installs, and plays with its host gone', async ({ page, context, host }) => {
  const app = await App.attach(page, { offline: true });
  await app.open(`${host.home}#/play/${LEVEL_IDS[0]}`);
  await installed(page);
  const { url, errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect([url, errors]).toEqual([`${host.home}manifest.webmanifest`, []]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(host.home + src)).ok()).toBe(true);

  host.close();
  await page.reload();
  await app.ready('play');
  await playSolution(app, loadLevel(LEVEL_IDS[0]));
  await expect(winCard(app)).toBeVisible();
  for (const mode of ['sandbox', 'cloth', 'learn']) {
    await page.goto(`${host.home}#/${mode}`);
    await app.ready(mode);
  }
  expect(app.complaints).toEqual([]);
});

test('a new version waits for a pause, keeps the open work, and leaves another tab whole', async ({
  page,
  context,
  host,
}) => {
  const app = await App.attach(page, { offline: true });
  const other = await App.attach(await context.newPage(), { offline: true });
  const offer = (tab) => tab.page.getByRole('button', { name: 'Update' });
  await page.setViewportSize({ width: 960, height: 600 });
  await app.open(`${host.home}#/play/${LEVEL_IDS[0]}`);
  await installed(page);
  await other.open(`${host.home}#/nowhere`);

  await page.keyboard.press('Space');
  await app.run(1.5);
  await deploy(host, page);
  await app.run(1);
  await expect(page.getByRole('timer')).toHaveText('0:02');
  await expect(offer(app)).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(offer(app)).toBeVisible();

  const hands = await openSandbox(app, {});
  // A first edit is saved at once, and the next waits a moment.
  await hands.drag([[-3, 1]]);
  await hands.drag([[3, 1]]);
  // It takes the place of the advice, and so covers nothing.
  await page.locator('.strip').getByRole('button', { name: 'Update' }).click();
  await expect(page).toHaveTitle('New Squidge');
  await app.ready('sandbox');
  expect((await hands.saved()).bodies).toHaveLength(2);
  await expect(offer(app)).toBeHidden();

  await other.page.getByRole('link', { name: 'Cloth' }).click();
  await other.ready('cloth');
  await expect(other.page).toHaveTitle('Squidge');
  await offer(other).click();
  await expect(other.page).toHaveTitle('New Squidge');
  expect([...app.complaints, ...other.complaints]).toEqual([]);
});

test('a new version is held back while work is unsaved, is taken by a reload, and clears the old', async ({
  page,
  host,
}) => {
  const app = await App.attach(page, { offline: true });
  await app.open(host.home);
  await installed(page);
  await deploy(host, page);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('slider', { name: 'Music' }).fill('0');
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(page.getByText('updating would lose it')).toBeVisible();
  await expect(page).toHaveTitle('Squidge');

  await page.evaluate(() => location.reload());
  await expect(page).toHaveTitle('New Squidge');
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(' new-')]);
  expect(app.complaints).toEqual([]);
});
