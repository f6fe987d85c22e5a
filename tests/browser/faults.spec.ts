import { App, expect, test } from './fixture.ts';
import { LEVEL_IDS, openAsFirstLevel, win } from './play.ts';
import { openSandbox } from './sandbox-hands.ts';

test.use({ viewport: { width: 640, height: 360 } });

const FIRST = `#/play/${LEVEL_IDS[0]}`;

/** Paints a frame, and returns the middle of the lime-green pixels in it, in CSS pixels, and how many there are. */
const findLime = ({ page }) =>
  page.evaluate(() => {
    window.runFrames(1, 0, true);
    const brush = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d');
    brush.drawImage(document.querySelector('#stage canvas'), 0, 0, innerWidth, innerHeight);
    const { data } = brush.getImageData(0, 0, innerWidth, innerHeight);
    let [x, y, count] = [0, 0, 0];
    for (let k = 0; k < data.length / 4; k++) {
      const [red, green, blue] = data.subarray(4 * k, 4 * k + 3);
      if (green < red + 25 || red < blue + 15) continue;
      [x, y, count] = [x + (k % innerWidth), y + Math.floor(k / innerWidth), count + 1];
    }
    return { x: x / count, y: y / count, count };
  });

test('a tab that is hidden for an hour is paused, and does not leap', async ({ app, page }) => {
  await app.open(FIRST);
  await page.keyboard.press('Space');
  await app.run(1.2);
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
  });
  await page.getByRole('button', { name: 'Resume' }).click();
  await app.frames(1, 1 / 3600);
  await app.run(0.2);
  await expect(page.getByRole('timer')).toHaveText('0:01');
});

test('a key that is down when the focus goes does not stick', async ({ app, page }) => {
  await app.open(FIRST);
  await page.keyboard.down('ArrowRight');
  await app.run(1.2);
  await expect(page.getByRole('timer')).toHaveText('0:01');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  // After a restart the clock waits for a move, and a stuck key would be one.
  await page.getByRole('dialog').getByRole('button', { name: 'Restart' }).click();
  await app.run(2);
  await expect(page.getByRole('timer')).toHaveText('0:00');
});

test('a lost WebGL context comes back with the same picture and the same game', async ({ app, page }) => {
  await app.open(FIRST);
  await page.keyboard.down('ArrowRight');
  await app.run(1.5);
  await page.keyboard.press('Escape');
  await app.frames(1);
  const before = await app.picture();
  await page.evaluate(async () => {
    const canvas = document.querySelector('#stage canvas');
    const fault = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const heard = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    fault.loseContext();
    await heard('webglcontextlost');
    window.runFrames(3, 0, true);
    fault.restoreContext();
    await heard('webglcontextrestored');
  });
  expect((await app.picture()) === before).toBe(true);
  expect((await findLime(app)).count).toBeGreaterThan(100);
  await expect(page.getByRole('timer')).toHaveText('0:01');
});

test('with no WebGL the 2D modes play in flat colours, and the cloth says why not', async ({
  playwright,
  baseURL,
  launchOptions,
}) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--disable-3d-apis'],
  });
  const app = await App.attach(await browser.newPage({ baseURL, viewport: { width: 480, height: 270 } }));
  for (const route of ['#/', '#/sandbox', FIRST]) {
    await app.open(route);
    await app.run(0.1);
    expect((await findLime(app)).count).toBeGreaterThan(20);
  }
  await win(app, LEVEL_IDS[0]);
  await app.open('#/cloth');
  await expect(app.page.getByText(/WebGL/)).toBeVisible();
  expect(app.complaints).toEqual([]);
  await browser.close();
});

for (const ratio of [1, 1.25, 3]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio, viewport: { width: 400, height: 280 }, reducedMotion: 'reduce' });

    test('the picture is sharp and the pointer true, before and after a turn of the screen', async ({ app, page }) => {
      await app.open('#/');
      for (const [width, height] of [
        [400, 280],
        [280, 400],
      ]) {
        await page.setViewportSize({ width, height });
        await app.run(4);
        const size = await page
          .locator('#stage canvas')
          .evaluate((canvas) => [canvas.width, canvas.height, canvas.clientWidth]);
        expect(size).toEqual([width * ratio, height * ratio, width]);

        // The title's I is its one lime letter, and is solid at its middle.
        const letter = await findLime(app);
        await page.mouse.move(letter.x, letter.y);
        await page.mouse.down();
        await page.mouse.move(letter.x - 30, letter.y - 70);
        await app.run(1.5);
        const lifted = await findLime(app);
        expect(Math.hypot(lifted.x - letter.x + 30, lifted.y - letter.y + 70)).toBeLessThan(5);
        await page.mouse.up();
      }
    });
  });
}

test('200 changes of mode leave no more memory, listeners or GPU objects than the first few @long', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 240 });
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const alive = (window.gpuObjects = new Set());
    for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Framebuffer', 'Renderbuffer', 'Program']) {
      const [create, destroy] = [gl[`create${kind}`], gl[`delete${kind}`]];
      gl[`create${kind}`] = function () {
        const made = create.call(this);
        alive.add(made);
        return made;
      };
      gl[`delete${kind}`] = function (made) {
        alive.delete(made);
        destroy.call(this, made);
      };
    }
  });
  await app.open('#/');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const tour = async (changes) => {
    await page.evaluate(
      async ([routes, count]) => {
        const ui = document.getElementById('ui');
        for (let change = 0; change < count; change++) {
          const [hash, screen] = routes[change % routes.length];
          location.replace(hash);
          while (ui.dataset.screen !== screen) await new Promise((resolve) => setTimeout(resolve));
          window.runFrames(1, 17, false);
        }
      },
      [Object.entries({ [FIRST]: 'play', '#/sandbox': 'sandbox', '#/cloth': 'cloth', '#/': 'title' }), changes],
    );
  };
  const measure = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { metrics } = await session.send('Performance.getMetrics');
    const { JSEventListeners, JSHeapUsedSize } = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    return {
      listeners: JSEventListeners,
      heap: JSHeapUsedSize,
      gpu: await page.evaluate(() => window.gpuObjects.size),
    };
  };
  await tour(20);
  const before = await measure();
  await tour(200);
  // The panels of the last screen but one can outlast a collection that comes at once. A leak outlasts them all.
  await expect.poll(async () => (await measure()).listeners).toBeLessThanOrEqual(before.listeners);
  const after = await measure();
  expect(after.gpu).toBeLessThanOrEqual(before.gpu);
  // Compiled code goes on growing for a while. One screen that was kept for each change would be tens of megabytes.
  expect(after.heap - before.heap).toBeLessThan(3e6);
});

test('an unknown level gets a message and a way back', async ({ app, page }) => {
  await app.open('#/play/9-9-nothing');
  await expect(page.getByRole('alert')).toContainText('There is no level called “9-9-nothing”');
  await page.getByRole('link', { name: 'Play' }).click();
  await app.ready('map');
});

test('an unexpected error gets a message and a way back, with the open work saved', async ({ app, page }) => {
  await page.setViewportSize({ width: 960, height: 600 });
  const hands = await openSandbox(app, {});
  // A first edit is saved at once, and the next waits a moment.
  await hands.drag([[-3, 5]]);
  await hands.drag([[3, 5]]);
  await page.evaluate(() => {
    const stage = document.getElementById('stage');
    Object.defineProperty(stage, 'clientWidth', {
      configurable: true,
      get() {
        delete stage.clientWidth;
        throw new Error('The ruler fell in the jam');
      },
    });
  });
  await app.frames(2);
  await expect(page.getByRole('alert')).toContainText('The ruler fell in the jam');
  expect(app.complaints.splice(0)).toEqual([expect.stringContaining('The ruler fell in the jam')]);
  await page.getByRole('link', { name: 'Sandbox' }).click();
  await app.ready('sandbox');
  await app.run(1);
  await expect(page.getByText(/^2 bodies/)).toBeVisible();
});

test('markup in a level’s name and notes is plain text, under a strict policy', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  await openAsFirstLevel(app, { name: markup, notes: markup });
  await app.open('#/play');
  await page.getByText(markup).click();
  await app.ready('play');
  await expect(page.getByRole('heading', { level: 1 })).toContainText(markup);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toContainText(markup);

  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'ran = true' })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => app.complaints).toEqual([expect.stringContaining('Content Security Policy')]);
  app.complaints.length = 0;
});
