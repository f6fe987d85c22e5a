import { readFileSync } from 'node:fs';
import { readLevel } from '../../src/level/index.ts';
import { App, expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

const viewport = { width: 960, height: 600 };
test.use({ viewport });

async function win(app: App) {
  await app.frames(30);
  await app.page.keyboard.down('ArrowRight');
  await app.run(4);
  await app.page.keyboard.up('ArrowRight');
  await app.run(3);
  await expect(app.page.getByRole('dialog', { name: 'Cherry on top!' })).toBeVisible();
}

test('a level is built, won, and won again from its link in a fresh profile', async ({ app, page, browser }) => {
  const hands = await openSandbox(app, {});
  await hands.press('Pause', 'Ground', 'Block');
  await hands.drag([
    [-7, 1.6],
    [1.25, 2.1],
  ]);
  await hands.drag([
    [2.75, 1.6],
    [3.5, 6],
  ]);
  await hands.press('Parts');
  for (const [part, at] of [
    ['Hero', [-5, 3]],
    ['Jar', [2, 0.4]],
    ['Cherry', [-2, 2.6]],
    ['Fan', [8, 0.3]],
  ]) {
    await hands.press(part);
    await hands.drag([at]);
  }
  await hands.press('World');
  await page.getByLabel('Name').fill('Off the ledge');
  await hands.press('Puzzle');
  await page.getByLabel('Jump').uncheck();
  await hands.press('Close');
  const built = await hands.saved();
  expect(built).toMatchObject({ moves: ['roll'], jar: { at: [expect.closeTo(2, 1), 0] }, machines: [{ kind: 'fan' }] });

  await page.keyboard.press('KeyP');
  await win(app);
  await page.keyboard.press('KeyP');
  await hands.press('Share');
  expect(await hands.saved()).toEqual(built);

  const stranger = await App.attach(await browser.newPage({ viewport }));
  await stranger.open(await page.getByLabel('Link').inputValue());
  await expect(stranger.page.getByText('Off the ledge')).toBeVisible();
  await win(stranger);
  expect(stranger.complaints).toEqual([]);
  await stranger.page.close();
});

test('work outlasts a change of mode, a reload and an error, and names stay text', async ({ app, page }) => {
  const name = '<img src=x onerror=alert(1)> 寒天';
  const hands = await openSandbox(app, { name, notes: '<b>Bold</b>', gravity: [0, 0] });
  const expectBodies = async (count) => {
    await app.ready('sandbox');
    await expect(page.getByText(`${count} bodies`)).toBeVisible();
  };
  await expect(page.getByText('<b>Bold</b>')).toBeVisible();
  for (const x of [0, 2]) await hands.drag([[x, 4]]);
  await page.getByRole('link', { name: 'Home' }).click();
  await app.ready('title');
  await page.getByRole('link', { name: 'Sandbox' }).click();
  await expectBodies(2);
  await hands.drag([[4, 4]]);
  await page.reload();
  await expectBodies(3);

  await hands.drag([[6, 4]]);
  await page.evaluate(() => reportError(new Error('Splat')));
  await app.ready('error');
  app.complaints.length = 0;
  await Promise.all([page.waitForEvent('load'), hands.press('Try again')]);
  await expectBodies(4);

  await hands.press('Scenes');
  await page.getByRole('button', { name: 'Dominoes' }).click();
  await expect(page.getByRole('heading', { name: 'Dominoes' })).toBeVisible();
  await hands.press('Scenes', 'My scenes');
  await page.getByText(name).click();
  await expect(page.getByRole('heading', { name })).toBeVisible();
});

test('files go out and come in, and a bad file or link never costs the open scene', async ({ app, page }) => {
  const hands = await openSandbox(app, { name: 'Mine', bodies: [ball(0, 1)] });
  const heading = page.getByRole('heading', { level: 1 });
  const drop = async (text) => {
    const dataTransfer = await page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], 'dropped.json'));
      return transfer;
    }, text);
    await page.dispatchEvent('#stage canvas', 'drop', { dataTransfer });
  };
  await hands.press('Share');
  const link = await page.getByLabel('Link').inputValue();
  const [download] = await Promise.all([page.waitForEvent('download'), hands.press('Export')]);
  expect(download.suggestedFilename()).toBe('mine.json');
  const exported = readFileSync(await download.path());
  expect(readLevel(exported).bodies).toEqual([ball(0, 1)]);

  await drop('{ "format": 1, "bodys": [] }');
  await expect(page.getByRole('status')).toContainText(/dropped.json .* line 1.* did you mean "bodies"/);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(heading).toHaveText('Mine');
  await drop('{ "format": 1, "name": "Dropped" }');
  await expect(heading).toHaveText('Dropped');

  await hands.press('Scenes');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), hands.press('Import')]);
  await chooser.setFiles({ name: 'mine.json', mimeType: 'application/json', buffer: exported });
  await expect(heading).toHaveText('Mine');

  await app.open(link.slice(0, -20));
  await expect(page.getByRole('status')).toContainText('the link is cut short');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(heading).toHaveText('Mine');
});
