import { AxeBuilder } from '@axe-core/playwright';
import { button, CURTAIN, drag, see, setUpCloth } from './cloth-hands.ts';
import { expect, test } from './fixture.ts';

setUpCloth();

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
