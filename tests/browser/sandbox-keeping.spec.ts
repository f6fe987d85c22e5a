import { readFileSync } from 'node:fs';
import { readLevel } from '../../src/level/index.ts';
import { App, expect, test } from './fixture.ts';
import { ball, handsOn, openSandbox } from './sandbox-hands.ts';

const viewport = { width: 960, height: 600 };
test.use({ viewport });

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

async function expectBodies(app: App, count) {
  await app.frames(1);
  await expect(app.page.getByText(new RegExp(`^${count} bod`))).toBeVisible();
}

test('a car that drives off the edge is still in the build after another edit', async ({ app, page }) => {
  const hands = await openSandbox(app, { terrain: [{ outline: { box: [0, -0.75], width: 8, height: 1.5 } }] });
  await hands.press('Pause', 'Plank');
  await hands.drag([[1, 0.7]]);
  await hands.press('Ball');
  for (const x of [0, 2]) await hands.drag([[x, 0.6]]);
  await hands.press('Pin', 'Motor');
  for (const x of [0, 2]) await hands.drag([[x, 0.6]]);
  const car = await hands.saved();
  expect([car.bodies.length, car.joints.length]).toEqual([3, 2]);

  await hands.press('Run');
  await app.run(9);
  await expectBodies(app, 0);
  await hands.press('Add');
  await hands.drag([[-2, 4]]);
  expect(await hands.saved()).toEqual({ ...car, bodies: [...car.bodies, expect.anything()] });
  await hands.press('Restart');
  await expectBodies(app, 4);

  await page.getByRole('link', { name: 'Home' }).click();
  await app.ready('title');
  await page.getByRole('link', { name: 'Sandbox' }).click();
  await app.ready('sandbox');
  await hands.press('Undo');
  expect(await hands.saved()).toEqual(car);
  await expectBodies(app, 3);
});

test('a tap on the sky leaves the tower standing at Restart, and the timeline stands it up too', async ({
  app,
  page,
}) => {
  const level = readLevel(read('../../levels/gallery/05-wrecking-ball.json'));
  const hands = await handsOn(app, level, '#/sandbox?gallery=wrecking-ball');
  const starHeight = async () => {
    const { bodies } = await hands.present();
    await hands.press('Undo');
    return bodies[level.bodies.length - 1].outline.star[1];
  };
  await page.keyboard.down('ArrowRight');
  await app.run(4);
  await page.keyboard.up('ArrowRight');
  await hands.press('Add');
  await hands.drag([[-8, 5]]);
  expect((await hands.saved()).bodies.slice(0, -1)).toEqual(level.bodies);
  await hands.press('Pause', 'Restart');
  expect(await starHeight()).toBe(5.75);

  await hands.press('Run');
  await app.run(4);
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  await page.keyboard.press('Backspace');
  await app.frames(1);
  await expect(timeline).toHaveAttribute('aria-valuetext', /^(3\.9|4\.0) s/);
  const { x, y, width, height } = await timeline.boundingBox();
  await page.mouse.move(x + width - 8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await app.frames(1);
  await expect(timeline).toHaveAttribute('aria-valuetext', '0.0 s');
  expect(await starHeight()).toBe(5.75);
});

test('a scene of the first release opens, and travels in a backup with the progress', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  const [scene, progress] = ['sandbox/fixtures/scene-1', 'app/fixtures/progress-1'].map((name) =>
    read(`../unit/${name}.json`),
  );
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.wasAsked = true)));
  await app.open('#/');
  await page.evaluate((items) => void Object.assign(localStorage, items), {
    'squidge.scene.old': scene,
    'squidge.progress': progress,
  });
  await page.reload();
  const hands = await handsOn(app, readLevel(JSON.stringify(JSON.parse(scene).level)), '#/sandbox?scene=old');
  await expect(page.getByRole('heading', { name: 'Swing' })).toBeVisible();
  expect(await hands.saved()).toEqual(JSON.parse(scene).level);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['squidge.progress']);

  await hands.drag([[-4, 4]]);
  await hands.press('Scenes');
  const [download] = await Promise.all([page.waitForEvent('download'), hands.press('Back up')]);
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);

  const other = await App.attach(await browser.newPage({ viewport, baseURL }));
  const otherHands = await openSandbox(other, {});
  await otherHands.press('Scenes');
  const [chooser] = await Promise.all([other.page.waitForEvent('filechooser'), otherHands.press('Restore')]);
  await chooser.setFiles(await download.path());
  await expect(other.page.getByRole('dialog').getByRole('status')).toContainText(
    'Restored progress, settings and 1 scene.',
  );
  await other.page.getByRole('button', { name: /^Swing/ }).click();
  await expect(other.page.getByRole('heading', { name: 'Swing' })).toBeVisible();
  await expectBodies(other, 2);
  expect(JSON.parse(await other.page.evaluate(() => localStorage['squidge.progress']))).toEqual({
    version: 2,
    levels: { '1-1-wobble': { cherries: 2, seconds: 8.4, medal: true } },
  });
  expect(other.complaints).toEqual([]);
  await other.page.close();
});

test('a puzzle that the first release saved opens with all its parts, and its car drives', async ({ app, page }) => {
  const scene = read('../unit/sandbox/fixtures/scene-1-puzzle.json');
  const level = readLevel(JSON.stringify(JSON.parse(scene).level));
  await app.open('#/');
  await page.evaluate((text) => void (localStorage['squidge.scene.old'] = text), scene);
  const hands = await handsOn(app, level, '#/sandbox');
  await expect(page.getByRole('heading', { name: 'Garage' })).toBeVisible();
  expect(await hands.saved()).toEqual(JSON.parse(scene).level);
  await hands.press('Run');
  await app.run(1.5);
  const { bodies, joints, machines, water } = await hands.present();
  expect([bodies, joints, machines, water].map(({ length }) => length)).toEqual([4, 3, 2, 1]);
  expect(bodies[0].outline.box[0]).toBeGreaterThan(level.bodies[0].outline.box[0] + 1);
});

test('with no IndexedDB, work is still saved', async ({ app, page }) => {
  await page.addInitScript(() => void delete window.indexedDB);
  const hands = await openSandbox(app, { gravity: [0, 0] });
  for (const x of [0, 2]) await hands.drag([[x, 4]]);
  await page.reload();
  await app.ready('sandbox');
  await expectBodies(app, 2);
});

test('Share says when a link is long, and offers the file', async ({ app, page }) => {
  const drops = Array.from({ length: 400 }, (_, k) => [8 * Math.sin(k), 4 + Math.cos(3 * k)]);
  const hands = await openSandbox(app, { bodies: [ball(0, 1)], water: [{ drops }] });
  await hands.press('Share');
  await expect(page.getByText(/This link is long, at [\d,]+ characters/)).toBeVisible();
  await expect(hands.button('Export')).toHaveClass(/primary/);
  await hands.press('Erase', 'Clear');
  await expect(hands.button('Copy link')).toHaveClass(/primary/);
});
