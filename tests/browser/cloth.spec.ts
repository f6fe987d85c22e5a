import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './fixture.ts';

test.use({ viewport: { width: 1000, height: 560 }, reducedMotion: 'reduce' });

// The studio rations its work by this clock. Made to tick by the call, it rations alike on any machine.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    let now = 0;
    performance.now = () => (now += 0.05);
  }),
);

const CURTAIN = '#/cloth?v=1&scene=curtain&resolution=16';

/** Paints a frame, and finds the area and the middle of the curtain and of the ball by their colours, in CSS pixels. */
const see = (page) =>
  page.evaluate(() => {
    window.runFrames(1, 0, true);
    const [width, height] = [innerWidth, innerHeight];
    const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    copy.drawImage(document.querySelector('#stage canvas'), 0, 0, width, height);
    const { data } = copy.getImageData(0, 0, width, height);
    const find = (matches) => {
      let [area, x, y] = [0, 0, 0];
      for (let pixel = 0; pixel < width * height; pixel++) {
        if (!matches(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2])) continue;
        [area, x, y] = [area + 1, x + (pixel % width), y + Math.floor(pixel / width)];
      }
      return { area, x: x / area, y: y / area };
    };
    return {
      yellowBall: find((r, g, b) => r > 220 && g > 170 && g > b + 120),
      cloth: find((r, g, b) => g > r + 15 && g > b + 50),
      ball: find((r, g, b) => r > g + 90 && b > g + 42 && g > 72),
    };
  });

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Leaves the button down. */
async function drag({ page, app }, from, by) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 3 });
  await app.run(0.5);
}

test('the sheet falls on the sphere, pauses and resets', async ({ app, page }) => {
  await app.open('#/cloth');
  await expect(page.getByRole('region', { name: 'Studio' })).toHaveCount(0);
  const start = await see(page);
  await app.run(1.2);
  await page.keyboard.press('Space');
  const draped = await see(page);
  expect(draped.ball.area).toBeLessThan(0.8 * start.ball.area);
  expect(draped.ball.x).toBeGreaterThan(start.ball.x + 30);
  await app.run(0.5);
  expect(await see(page)).toEqual(draped);
  await page.keyboard.press('KeyR');
  expect(await see(page)).toEqual(start);
});

test('the ball is dragged, and the camera orbits and zooms', async ({ app, page }) => {
  await app.open('#/cloth?v=1&scene=pillow&resolution=8');
  const { ball } = await see(page);
  await drag({ page, app }, ball, { x: -200, y: -20 });
  const moved = (await see(page)).ball;
  expect(Math.hypot(moved.x - (ball.x - 200), moved.y - (ball.y - 20))).toBeLessThan(8);
  await page.mouse.up();

  await page.keyboard.press('Space');
  await drag({ page, app }, { x: 850, y: 130 }, { x: -220, y: 0 });
  await page.mouse.up();
  const orbited = (await see(page)).ball;
  expect(Math.abs(orbited.x - moved.x)).toBeGreaterThan(50);
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => (await see(page)).ball.area).toBeLessThan(0.6 * orbited.area);
});

/** Swings whatever is at `from` along by `by` in each of a few frames, and lets go in mid-swing. */
async function fling({ page, app }, from, by, frames) {
  for (let frame = 1; frame <= frames; frame++) {
    await page.mouse.move(from.x + frame * by.x, from.y + frame * by.y);
    await app.frames(1);
  }
  await page.mouse.up();
}

test('a ball thrown into the hammock is caught', async ({ app, page }) => {
  await app.open('#/cloth?v=1&scene=hammock&resolution=20');
  await app.run(2);
  const resting = (await see(page)).ball;
  await drag({ page, app }, resting, { x: 0, y: -170 });
  await page.mouse.move(resting.x - 130, resting.y - 170);
  await app.run(0.4);
  await fling({ page, app }, { x: resting.x - 130, y: resting.y - 170 }, { x: 4, y: 0 }, 10);
  await app.run(0.15);
  const flying = (await see(page)).ball;
  expect(flying.x).toBeGreaterThan(resting.x - 80);
  expect(flying.y).toBeLessThan(resting.y - 100);
  await app.run(3);
  const caught = (await see(page)).ball;
  expect(Math.hypot(caught.x - resting.x, caught.y - resting.y)).toBeLessThan(45);

  // It is the cloth that holds it up.
  await button(page, 'Rip').click();
  await drag({ page, app }, { x: resting.x - 90, y: resting.y - 120 }, { x: 0, y: 220 });
  await page.mouse.up();
  await app.run(1);
  expect((await see(page)).ball.y).toBeGreaterThan(resting.y + 40);
});

test('a ball thrown at the target tears it, and the tear is scrubbed back through', async ({ app, page }) => {
  await app.open('#/cloth?v=1&scene=target&resolution=19');
  await button(page, 'Studio').click();
  await app.run(0.8);
  const { ball } = await see(page);
  await drag({ page, app }, ball, { x: 0, y: -90 });
  await fling({ page, app }, { x: ball.x, y: ball.y - 90 }, { x: 16, y: 0 }, 9);
  await app.run(0.6);
  const [whole, torn] = [/ 0 torn/, / [1-9]\d+ torn/].map((text) => page.getByText(text));
  await expect(torn).toBeVisible();

  await button(page, 'Rewind').click();
  const scrubber = page.getByRole('slider', { name: 'Time', exact: true });
  await scrubber.press('End');
  const after = await app.picture();
  await scrubber.fill('47');
  await app.frames(6);
  await expect(whole).toBeVisible();
  expect((await see(page)).ball.x).toBeCloseTo(ball.x, 0);
  await scrubber.press('End');
  expect(await app.picture()).toBe(after);
  await button(page, 'Go live').click();
  await app.frames(6);
  await expect(torn).toBeVisible();
});

test('a fabric is chosen, a ball added and the wind blown, without the studio', async ({ app, page }) => {
  await app.open(CURTAIN);
  await button(page, 'Silk').click();
  await expect(page).toHaveURL(/scene=curtain&fabric=silk&resolution=16$/);
  await app.run(0.5);
  const still = (await see(page)).cloth;
  await button(page, 'Wind').click();
  await drag({ page, app }, still, { x: 45, y: -45 });
  expect((await see(page)).cloth.y).toBeLessThan(still.y - 20);
  await page.mouse.up();

  await app.open('#/cloth?v=1&scene=trampoline&resolution=13');
  expect((await see(page)).yellowBall.area).toBe(0);
  await button(page, 'Add ball').click();
  await app.run(0.5);
  expect((await see(page)).yellowBall.area).toBeGreaterThan(300);
});

test('a slider’s key can be held in a browser that limits rewrites of the address', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { replaceState } = history;
    let calls = 0;
    history.replaceState = (...args) => {
      if (++calls > 100) throw new DOMException('More than 100 times per 30 seconds', 'SecurityError');
      replaceState.apply(history, args);
    };
  });
  await app.open('#/cloth?v=1&scene=flag&resolution=4&rate=15');
  await button(page, 'Studio').click();
  await page.getByLabel('Steps a second').focus();
  for (let repeat = 0; repeat < 110; repeat++) await page.keyboard.down('ArrowRight');
  await expect(page).toHaveURL(/rate=125$/);
});

test('the sheet is pinned and ripped, and what is cut off falls', async ({ app, page }) => {
  await app.open(CURTAIN);
  await button(page, 'Studio').click();
  const { cloth } = await see(page);
  await button(page, 'Pin').click();
  for (const pins of [8, 7]) {
    await page.mouse.click(cloth.x, cloth.y);
    await app.frames(6);
    await expect(page.getByText(`${pins} pins · 0 torn`)).toBeVisible();
  }
  await button(page, 'Rip').click();
  await drag({ page, app }, { x: cloth.x - 180, y: cloth.y - 40 }, { x: 360, y: 0 });
  await page.mouse.up();
  await app.run(0.5);
  await expect(page.getByText(/7 pins · [3-9]\d torn/)).toBeVisible();
  expect((await see(page)).cloth.area).toBeLessThan(0.7 * cloth.area);
});

test('a run shows progress, can be cancelled, and is scrubbed', async ({ app, page }) => {
  await app.open(`${CURTAIN}&duration=5`);
  await button(page, 'Studio').click();
  await button(page, 'Run').click();
  await app.frames(1);
  await button(page, 'Pause').click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d/);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);

  await button(page, 'Reset').click();
  await button(page, 'Run').click();
  await app.frames(20);
  const scrubber = page.getByRole('slider', { name: 'Time', exact: true });
  await scrubber.press('Home');
  const behind = await see(page);
  await scrubber.fill('240');
  await expect(page.getByText('4.00 s')).toBeVisible();
  expect((await see(page)).ball.area).toBeGreaterThan(behind.ball.area + 3000);
  await scrubber.press('Home');
  expect(await see(page)).toEqual(behind);
});

test('settings live in the address, and bad ones are mended with a notice', async ({ app, page }) => {
  await app.open('#/cloth?scene=flag&resolution=1&solver=<b>fast</b>');
  await expect(page.getByRole('status')).toContainText('solver cannot be “<b>fast</b>”');
  await expect(page.getByRole('status')).toContainText('Resolution runs from 4 to 128');
  await button(page, 'Dismiss').click();
  await button(page, 'Studio').click();
  await page.getByLabel('Substeps').press('ArrowRight');
  await page.getByLabel('Two settings side by side').check();
  await button(page, 'Jacobi').click();
  await expect(page).toHaveURL(/#\/cloth\?v=1&scene=flag&resolution=4&substeps=6&compare=true&b.solver=jacobi$/);

  await page.reload();
  await app.ready('cloth');
  await expect(button(page, 'Flag')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('B Jacobi')).toBeVisible();
  await button(page, 'Studio').click();
  await expect(page.getByLabel('Substeps')).toHaveValue('6');
});

test('an experiment explains itself and plots both sides, in panels that pass axe', async ({ app, page }) => {
  await app.open(CURTAIN);
  await button(page, 'Studio').click();
  await button(page, 'Iterations stiffen').click();
  await button(page, 'View').click();
  await button(page, 'Strain map').click();
  await app.run(1);
  await expect(page.getByText('B hangs like a stiffer fabric')).toBeInViewport();
  await expect(page.getByRole('figure').first()).toContainText(/A \d\d %\s*B \d\.?\d? %/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('the picture comes back after the WebGL context is lost', async ({ app, page }) => {
  await app.open(CURTAIN);
  await app.run(1);
  await button(page, 'Pause').click();
  const before = await see(page);
  await page.evaluate(async () => {
    const canvas = document.querySelector('#stage canvas');
    const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const event = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    context.loseContext();
    await event('webglcontextlost');
    window.runFrames(2, 16, true);
    context.restoreContext();
    await event('webglcontextrestored');
  });
  app.complaints = app.complaints.filter((text) => !/CONTEXT_LOST_WEBGL/.test(text));
  expect(await see(page)).toEqual(before);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, deviceScaleFactor: 1.25 });

  test('an experiment keeps its plots in view, and the controls keep clear of a notch', async ({ app, page }) => {
    await app.open(CURTAIN);
    await button(page, 'Studio').tap();
    await button(page, 'The energy BDF2 keeps').tap();
    await expect(page.getByText('Nothing damps these sheets')).toBeInViewport();
    for (const plot of await page.getByRole('figure').all()) await expect(plot).toBeInViewport({ ratio: 1 });

    await button(page, 'Close the studio').tap();
    await page.setViewportSize({ width: 844, height: 390 });
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 47, right: 47, bottom: 21 } });
    for (const name of ['Grab', 'Wind', 'Add ball', 'Studio', 'Pillow']) {
      const { x, y, width, height } = await button(page, name).boundingBox();
      expect(Math.min(x - 47, 844 - 47 - x - width, 390 - 21 - y - height), name).toBeGreaterThanOrEqual(0);
    }
  });

  test('a finger pulls the cloth, a cancelled touch lets go, and two fingers zoom', async ({ app, page }) => {
    await app.open(CURTAIN);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await button(page, 'Studio').tap();
    const { x, y, area } = (await see(page)).cloth;
    await touch('touchStart', { x, y });
    await touch('touchMove', { x: x + 60, y: y - 50 });
    await app.run(0.6);
    await expect(page.getByText('8 pins')).toBeVisible();
    expect((await see(page)).cloth.y).toBeLessThan(y - 10);
    await touch('touchCancel');
    await app.run(1);
    await expect(page.getByText('7 pins')).toBeVisible();

    await touch('touchStart', { x: x - 120, y }, { x: x + 120, y });
    await touch('touchMove', { x: x - 60, y }, { x: x + 60, y });
    await touch('touchEnd');
    expect((await see(page)).cloth.area).toBeLessThan(0.5 * area);

    await page.setViewportSize({ width: 640, height: 360 });
    for (const name of ['Rip', 'Reset', 'Close the studio'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  });
});
