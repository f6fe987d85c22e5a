import { expect, test } from './fixture.ts';
import { lane, openAsFirstLevel, readCamera, rollIn, winCard } from './play.ts';

test.use({ viewport: { width: 640, height: 360 }, permissions: ['clipboard-read', 'clipboard-write'] });

test('a win pots the jelly, and earns a medal and a hat that the hero then wears', async ({ app, page }) => {
  await openAsFirstLevel(app, lane([0.5, 0.5, 0.5]));
  const before = await readCamera(app);
  await rollIn(app);
  expect((await readCamera(app)).zoom).toBeGreaterThan(2 * before.zoom);
  await expect(page.locator('.jar-label')).toHaveText('Lane');
  await expect(winCard(app)).toContainText('Under par');

  const bare = await app.picture();
  expect(await app.picture()).toBe(bare);
  await page.getByRole('button', { name: 'New hat: Party hat' }).click();
  expect(await app.picture()).not.toBe(bare);

  await page.getByRole('link', { name: 'Map' }).click();
  await expect(page.getByRole('link', { name: 'Lane' }).getByRole('img', { name: 'Par medal' })).toBeVisible();
  await page.getByRole('button', { name: 'Dress up' }).click();
  await page.getByRole('button', { name: 'Lime, for 5 cherries' }).press('Enter');
  await expect(page.getByRole('button', { pressed: true })).toHaveText(['Strawberry', 'Party hat']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Dress up' })).toBeFocused();
});

test('a missed cherry costs the medal; the run is raced next time, and by a friend', async ({ app, page }) => {
  await openAsFirstLevel(app, lane([0.5, 0.5, 3]));
  await rollIn(app);
  await expect(winCard(app)).toContainText('Par 0:10, with every cherry');
  const time = await winCard(app).locator('b').innerText();
  await page.getByRole('button', { name: 'Challenge' }).click();
  await expect(winCard(app)).toContainText('The link is copied');
  await expect(winCard(app)).not.toContainText('This link is long');
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await page.getByRole('button', { name: 'Again' }).click();
  await app.run(2);
  const tag = page.locator('.rival');
  const across = async () => {
    const { x, zoom } = await readCamera(app);
    return (parseFloat(await tag.evaluate(({ style }) => style.getPropertyValue('--left'))) - x) / zoom;
  };
  await expect(tag).toHaveText(`Your best ${time}`);
  expect(await across()).toBeCloseTo(0, 1);
  await page.keyboard.press('Space');
  await app.run(4);
  expect(await across()).toBeGreaterThan(5);

  await page.evaluate(() => localStorage.clear());
  await app.open(link);
  await expect(tag).toHaveText(`Your friend ${time}`);
  await page.keyboard.press('Space');
  await app.run(2);
  await rollIn(app);
  await expect(winCard(app)).toContainText(/Your friend wins by \d\.\d s/);
  await app.open('#/play');
  await expect(page.getByRole('img', { name: '2 of 3 cherries' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Par medal' })).toHaveCount(0);
});

test('the link to a long run comes with a warning @long', async ({ app, page }) => {
  const { terrain, ...level } = lane([0.5, 0.5, 0.5]);
  const wall = { outline: { box: [-2, 3], width: 1, height: 6 } };
  await openAsFirstLevel(app, { ...level, terrain: [...terrain, wall] });
  // Two minutes of fooling about by the wall, in no steady rhythm, since that would pack small.
  const hold = async (keys, frames) => {
    for (const key of keys) await page.keyboard.down(key);
    await app.frames(frames);
    for (const key of keys) await page.keyboard.up(key);
  };
  for (let hop = 0; hop < 80; hop++) {
    await hold(['ArrowRight'], 20 + (hop % 7));
    await hold(['ArrowLeft', 'Space'], 60 + (hop % 11));
  }
  await rollIn(app);
  await page.getByRole('button', { name: 'Challenge' }).click();
  await expect(page.getByText(/This link is long, at \d,\d{3} characters/)).toBeInViewport({ ratio: 0.9 });
});
