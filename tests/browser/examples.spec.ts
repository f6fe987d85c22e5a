// The examples and the manual's pages, built from the packed package as a user would build them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { installPacked } from '../scenes/packed.ts';
import { expect, test } from './fixture.ts';

test.describe.configure({ mode: 'default' });

let project, server;

test.beforeAll(async () => {
  project = installPacked({ pixi: true });
  server = createServer(sirv(project.folder, { dev: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

test.afterAll(() => {
  server.close();
  server.closeAllConnections();
  project.remove();
});

async function open(page, folder) {
  await project.build(folder, { minify: false });
  await page.goto(`http://127.0.0.1:${server.address().port}/${folder}/dist/`);
  await page.waitForSelector('canvas', { state: 'attached' });
}

async function openSnippet(page, heading) {
  const { code } = project.snippets.find((snippet) => snippet.heading === heading);
  project.write('snippet/index.html', code);
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await open(page, 'snippet');
}

/** Paints a frame, and returns how many of its pixels are near a colour, and their mean place. */
const patchOf = (page, colour, tolerance = 12) =>
  page.evaluate(
    ([wanted, within]) => {
      window.runFrames(1, 17, true);
      const shown = document.querySelector('canvas');
      const pen = new OffscreenCanvas(shown.width, shown.height).getContext('2d');
      pen.drawImage(shown, 0, 0);
      const { data } = pen.getImageData(0, 0, shown.width, shown.height);
      let [count, x, y] = [0, 0, 0];
      for (let k = 0; k < data.length / 4; k++) {
        if (wanted.some((value, channel) => Math.abs(data[4 * k + channel] - value) > within)) continue;
        [count, x, y] = [count + 1, x + (k % shown.width), y + Math.floor(k / shown.width)];
      }
      return { count, x: x / count, y: y / count };
    },
    [colour, tolerance],
  );

const PINK = [255, 79, 143];

test('the manual’s jelly lands, and hops when it is tapped', async ({ app, page }) => {
  await openSnippet(page, 'A jelly on a canvas');
  await app.run(3);
  const landed = await patchOf(page, [255, 105, 180]);
  expect(landed.count).toBeGreaterThan(4000);
  expect(landed.y).toBeGreaterThan(320);
  await page.mouse.click(100, 100);
  await app.run(0.5);
  expect((await patchOf(page, [255, 105, 180])).y).toBeLessThan(landed.y - 60);
});

test('the canvas example slices, drags and starts again', async ({ app, page }) => {
  await open(page, 'examples/canvas');
  const fresh = await patchOf(page, PINK);
  await app.run(1);
  const box = await page.locator('canvas').boundingBox();
  const moveTo = (x, y) => page.mouse.move(box.x + (box.width * (6 + x)) / 12, box.y + (box.height * (7 - y)) / 7.5);
  for (const [from, to] of [
    [
      [-5, 1.3],
      [-2, 1.3],
    ],
    [
      [-3.5, 2],
      [-3.5, 6],
    ],
  ]) {
    await page.mouse.up();
    await moveTo(...from);
    await page.mouse.down();
    await moveTo(...to);
  }
  await app.run(1);
  // Half of it is 4 m up. All of it would be twice as far.
  const risen = (fresh.y - (await patchOf(page, PINK)).y) / 80;
  expect(risen).toBeGreaterThan(1.2);
  expect(risen).toBeLessThan(2.5);
  await page.mouse.up();
  await page.getByRole('button').click();
  expect(Math.abs((await patchOf(page, PINK)).y - fresh.y)).toBeLessThan(2);
});

test('the Pixi example wears its texture, and picks up a coin', async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await open(page, 'examples/pixi');
  await expect.poll(async () => (await app.frames(1), page.locator('output').textContent())).toBe('Coins left: 4');
  const [fur, muzzle] = [await patchOf(page, [255, 165, 61], 4), await patchOf(page, [255, 243, 223], 1)];
  expect(fur.count).toBeGreaterThan(1500);
  expect(muzzle.count).toBeGreaterThan(200);
  await page.keyboard.down('ArrowRight');
  await app.frames(12, 10);
  await expect(page.locator('output')).toHaveText('Coins left: 3');
});

test('a view’s methods can be passed on, and its mistakes are named', async ({ page }) => {
  project.write(
    'mistakes/index.html',
    `<link rel="icon" href="data:,"><script type="module">
      import { Application } from 'pixi.js';
      import { createWorld } from 'squidge';
      import { createView } from 'squidge/pixi';
      const app = new Application();
      app.init({ width: 100, height: 100 }).then(() => {
        const world = createWorld({ bodies: [{ outline: { circle: [0, 0], radius: 1 } }] });
        const viewOf = (texture) => createView(world, app.renderer, { backdrop: false, texture });
        const { draw, toScreen, toWorld, destroy } = viewOf();
        window.results = [
          () => (draw(), destroy(), toWorld(toScreen([0, 0])).map(Math.abs).join()),
          () => (viewOf().center = [0, 0]),
          viewOf(() => 'fur.png').draw,
          viewOf(async () => undefined).draw,
        ].map((act) => { try { return act(); } catch (error) { return error.message; } });
        document.body.append(app.canvas);
      });
    </script>`,
  );
  await open(page, 'mistakes');
  expect(await page.evaluate(() => window.results)).toEqual([
    '0,0',
    'view.center: did you mean "centre"?',
    expect.stringContaining('must return a Pixi texture, but gave a value of type string'),
    expect.stringContaining('must return a Pixi texture, but gave a promise'),
  ]);
});

test('the manual’s Pixi page draws a jelly, and adds one where it is tapped @long', async ({ app, page }) => {
  // With this the backdrop stands still, so that only a new body can change the sky.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openSnippet(page, 'Drawing with Pixi');
  await app.frames(20, 10);
  const rim = await patchOf(page, [188, 28, 94]);
  expect(rim.count).toBeGreaterThan(300);
  expect(rim.y).toBeGreaterThan(350);
  const sky = async () => {
    await page.evaluate(() => window.runFrames(1, 17, true));
    return page.screenshot({ clip: { x: 150, y: 150, width: 100, height: 100 } });
  };
  const before = await sky();
  await app.run(0.2);
  expect((await sky()).equals(before)).toBe(true);
  await page.mouse.click(200, 200);
  expect((await sky()).equals(before)).toBe(false);
});
