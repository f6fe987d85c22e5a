import { expect, test } from './fixture.ts';
import {
  lane,
  LEVEL_IDS,
  loadLevel,
  openAsFirstLevel,
  playSolution,
  readCamera,
  replaceLevel,
  rollIn,
  runUntilWon,
  win,
  winCard,
} from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const [FIRST, SECOND] = LEVEL_IDS;

test('a newcomer wins the first level by keys alone, is led on, and finds it won after a reload', async ({
  app,
  page,
}) => {
  await app.open('#/');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await app.ready('map');
  await page.keyboard.press('Enter');
  await app.ready('play');
  await expect(page.locator('.prompt').first()).toHaveText('←→roll');

  await playSolution(app, loadLevel(FIRST));
  await expect(winCard(app).getByRole('img', { name: '3 of 3 cherries' })).toBeVisible();
  const time = await winCard(app).locator('b').innerText();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toContainText(loadLevel(SECOND).name);

  await page.goto('#/play');
  await page.reload();
  await app.ready('map');
  const stop = page.getByRole('link', { name: loadLevel(FIRST).name });
  await expect(stop).toContainText(time);
  await expect(stop.getByRole('img', { name: '3 of 3 cherries' })).toBeVisible();
  await expect(page.locator('.stop')).toHaveCount(LEVEL_IDS.length);
  await expect(page.locator('.stop').nth(1)).toBeFocused();
});

for (const id of LEVEL_IDS.filter((name) => /^[2-9]-1-/.test(name))) {
  test(`${id} is won by real input`, ({ app }) => win(app, id));
}

test('the last level is won by real input @long', ({ app }) => win(app, LEVEL_IDS.at(-1)));

test('winning the last level leads to the ending', async ({ app, page }) => {
  await replaceLevel(app, LEVEL_IDS.at(-1), lane());
  await app.open(`#/play/${LEVEL_IDS.at(-1)}`);
  await rollIn(app);
  await page.getByRole('link', { name: 'Next' }).click();
  await app.ready('ending');
  await app.run(2);
  await expect(page.getByText(`1 of ${LEVEL_IDS.length} jars are full`)).toBeVisible();
});

test('rewinding gives back time and cherries, and play goes on from there', async ({ app, page }) => {
  await app.open(`#/play/${FIRST}`);
  await page.keyboard.down('ArrowRight');
  await app.run(2.5);
  await page.keyboard.up('ArrowRight');
  await expect(page.getByRole('timer')).toHaveText('0:02');
  await expect(page.getByRole('img', { name: '1 of 3 cherries' })).toBeVisible();

  await page.keyboard.down('Backspace');
  await app.run(1.4);
  await page.keyboard.up('Backspace');
  await expect(page.getByRole('timer')).toHaveText('0:00');
  await expect(page.getByRole('img', { name: '0 of 3 cherries' })).toBeVisible();

  await page.keyboard.down('ArrowRight');
  await runUntilWon(app);
});

test('the level opens whole, and the camera then closes in and goes with the hero', async ({ app, page }) => {
  await app.open(`#/play/${FIRST}`);
  const whole = await readCamera(app);
  await page.keyboard.down('KeyD');
  await app.run(2);
  const near = await readCamera(app);
  await app.run(1);
  expect(near.zoom).toBeGreaterThan(1.2 * whole.zoom);
  expect((await readCamera(app)).x).toBeLessThan(near.x - near.zoom);
  await page.keyboard.press('KeyV');
  await app.run(2);
  expect((await readCamera(app)).zoom).toBeCloseTo(whole.zoom, 1);
});

test('a hint gives words, then the place, then a ghost that goes to the jar and wins nothing', async ({
  app,
  page,
}) => {
  await app.open(`#/play/${FIRST}`);
  await page.keyboard.press('KeyH');
  await app.run(3);
  await expect(page.getByText(loadLevel(FIRST).hint.nudge)).toBeVisible();
  const place = page.getByRole('img', { name: 'The place to look' });
  await expect(place).toBeHidden();
  await page.getByRole('button', { name: 'Show me where' }).click();
  await app.run(1.5);
  await expect(place).toBeInViewport();
  await page.keyboard.press('KeyH');
  await app.run(1);
  await expect(page.getByText('Watch the ghost')).toBeVisible();
  await expect(page.getByAltText('The jar is this way')).toBeVisible();
  await app.ticks(loadLevel(FIRST).solution.at(-1)[0]);
  await expect(page.getByAltText('The jar is this way')).toBeHidden();
  await app.run(12);
  await expect(page.getByText('Watch the ghost')).toBeHidden();
  await expect(page.getByRole('img', { name: '0 of 3 cherries' })).toBeVisible();
});

test('the hint’s ghost pours water of its own', async ({ app, page }) => {
  await openAsFirstLevel(app, {
    terrain: [{ outline: { box: [0, -0.5], width: 12, height: 1 } }],
    hero: { at: [-4, 0.5] },
    // Only the ghost presses the key.
    machines: [{ kind: 'tap', at: [0, 3], key: 'down' }],
    solution: [[0, 'down']],
  });
  const bluePixels = () =>
    page.locator('#stage canvas').evaluate((canvas) => {
      window.runFrames(1, 0, true);
      const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      pen.drawImage(canvas, 0, 0);
      const { data } = pen.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, k) => k % 4 === 0 && data[k + 2] > red + 10).length;
    });
  await app.run(2);
  const dry = await bluePixels();
  await page.keyboard.press('KeyH');
  await app.run(2);
  expect(await bluePixels()).toBeGreaterThan(dry + 300);
});

test('pausing stops the clock, and a hard level can be skipped', async ({ app, page }) => {
  await app.open(`#/play/${FIRST}`);
  await page.keyboard.press('Space');
  await app.run(1.5);
  await page.keyboard.press('Escape');
  await app.run(3);
  await page.keyboard.press('Escape');
  await app.run(1);
  await expect(page.getByRole('timer')).toHaveText('0:02');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('link', { name: 'Skip level' }).click();
  await expect(page).toHaveURL(new RegExp(`#/play/${SECOND}$`));
});
