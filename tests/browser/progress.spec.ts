import { readFileSync } from 'node:fs';
import { App, expect, test } from './fixture.ts';
import { lane, LEVEL_IDS, replaceLevel, rollIn } from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const [FIRST, SECOND] = LEVEL_IDS;

// What is stored does not depend on the level, so a short one stands in.
test.beforeEach(({ app }) => replaceLevel(app, FIRST, lane()));

async function win(app, id) {
  await app.open(`#/play/${id}`);
  await app.ready('play');
  await rollIn(app);
}

const stored = (page, key = 'squidge.progress') => page.evaluate((name) => localStorage.getItem(name), key);

async function levelsWon(app) {
  await app.page.goto('#/play');
  await app.ready('map');
  return app.page.locator('.stop').getByRole('img', { name: '3 of 3 cherries' }).count();
}

test('two tabs keep each other’s wins', async ({ app, context }) => {
  const other = await App.attach(await context.newPage());
  await replaceLevel(other, SECOND, lane());
  await other.open(`#/play/${SECOND}`);
  await win(app, FIRST);
  await win(other, SECOND);
  await expect.poll(() => levelsWon(app)).toBe(2);
  await app.page.reload();
  expect(await levelsWon(app)).toBe(2);
});

test('progress is exported, and imported in a fresh profile; a wrong file changes nothing', async ({ app, page }) => {
  await win(app, FIRST);
  await page.goto('#/');
  await page.getByRole('button', { name: 'Settings' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export' }).click(),
  ]);
  const exported = readFileSync(await download.path());

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByRole('button', { name: 'Settings' }).click();
  const importFile = async (name, buffer) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Import' }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer });
  };
  await importFile('cut.json', exported.subarray(0, 30));
  await expect(page.getByRole('status')).toContainText(/cut.json is damaged: line 3.* cut off/);
  expect(await stored(page)).toBeNull();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await importFile('whole.json', exported);
  await expect(page.getByRole('status')).toContainText('Imported whole.json');
  expect(await levelsWon(app)).toBe(1);
});

test('damaged progress is left alone, and new wins are kept beside it', async ({ app, page }) => {
  const damaged = '{"version":1,"levels":{"1-1';
  await app.open('#/nowhere');
  await page.evaluate((text) => localStorage.setItem('squidge.progress', text), damaged);
  await page.reload();
  await expect(page.getByRole('status')).toContainText('progress data is damaged');
  await win(app, FIRST);
  await page.reload();
  expect(await levelsWon(app)).toBe(1);
  expect(await stored(page)).toBe(damaged);
});

test('with storage blocked, the player is told and plays on', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  await app.open('#/nowhere');
  await expect(page.getByRole('status')).toContainText('blocks storage');
  await win(app, FIRST);
  expect(await levelsWon(app)).toBe(1);
});

test('with storage full, the player is told and plays on, and what was stored stays', async ({ app, page }) => {
  const earlier = JSON.stringify({ version: 1, levels: { [SECOND]: { cherries: 3, seconds: 20 } } });
  await app.open('#/nowhere');
  await page.evaluate((text) => {
    localStorage.setItem('squidge.progress', text);
    for (let size = 2 ** 23, key = 0; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${key++}`, 'x'.repeat(size));
      } catch {
        // The next piece is smaller.
      }
    }
  }, earlier);
  await win(app, FIRST);
  await expect(page.getByRole('status')).toContainText('storage is full');
  expect(await levelsWon(app)).toBe(2);
  expect(await stored(page)).toBe(earlier);
});
