import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixture.ts';

test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });

const stepOf = (page, name) => page.locator(`[data-step=${name}]`);
const readingOf = (page, name) => stepOf(page, name).locator('.readings p').last();
const stretchIn = async (page) => Number(/-?\d+/.exec(await readingOf(page, 'stiffness').textContent())[0]);

/** Scrolls a figure into view, and waits until the page has been told so. */
async function bring(page, name) {
  await stepOf(page, name)
    .locator('figure')
    .evaluate((figure) => {
      figure.scrollIntoView({ block: 'center' });
      return new Promise((resolve) => new IntersectionObserver(() => setTimeout(resolve)).observe(figure));
    });
}

test('the lesson loads on demand, runs only what is in view, and works by touch and by keys', async ({ app, page }) => {
  const fetched = [];
  page.on('request', (request) => /\/learn-/.test(request.url()) && fetched.push(request.url()));
  await app.open('#/');
  expect(fetched).toEqual([]);
  await page.getByRole('link', { name: 'How it works' }).click();
  await app.ready('learn');
  expect(fetched).not.toEqual([]);
  await app.run(0.5);
  expect(await stretchIn(page)).toBe(0);

  await bring(page, 'stiffness');
  await expect(page).toHaveURL(/#\/learn\?step=stiffness$/);
  await app.run(1);
  const step = stepOf(page, 'stiffness');
  await step.getByRole('application').focus();
  await page.keyboard.down('ArrowDown');
  await app.run(0.8);
  expect(await stretchIn(page)).toBeGreaterThan(185);
  await page.keyboard.up('ArrowDown');

  for (const key of ['Tab', 'Tab', 'Enter', 'Enter']) await page.keyboard.press(key);
  await expect(readingOf(page, 'stiffness')).toContainText('Project the spring: C goes from');
  await step.getByRole('button', { name: 'Reset' }).click();
  await step.getByRole('button', { name: 'Play' }).click();

  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const scrolled = () => page.locator('.learn').evaluate(({ scrollTop }) => scrollTop);
  const swipe = async (x, y, down) => {
    await touch('touchStart', { x, y });
    for (const share of [0.3, 0.6, 1]) await touch('touchMove', { x, y: y + share * down });
  };
  const [{ x, y, width, height }, top] = [await step.locator('canvas').last().boundingBox(), await scrolled()];
  await swipe(x + width / 2, y + 0.37 * height, 0.5 * height);
  await app.run(0.5);
  expect(await stretchIn(page)).toBeGreaterThan(185);
  expect(await scrolled()).toBe(top);
  await touch('touchEnd');
  await swipe(x + 10, y + 10, 80);
  await touch('touchEnd');
  await expect.poll(scrolled).toBeLessThan(top);
});

test('from the X-ray and with reduced motion, the lesson stands still, fits a phone and passes axe', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('#/sandbox');
  await page.keyboard.press('x');
  await page.getByRole('link', { name: 'How it works' }).click();
  await app.ready('learn');
  await page.getByRole('link', { name: 'Friction and bounce' }).click();
  await expect(page.getByRole('heading', { name: 'Friction and bounce' })).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Play' })).toHaveCount(10);

  await bring(page, 'bounce');
  const picture = async () => {
    await app.run(0.2);
    return stepOf(page, 'bounce')
      .locator('canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  };
  const still = await picture();
  expect((await picture()) === still).toBe(true);
  await stepOf(page, 'bounce').getByRole('button', { name: 'Play' }).click();
  expect((await picture()) === still).toBe(false);

  await bring(page, 'solids');
  for (let press = 0; press < 2; press++) await stepOf(page, 'solids').getByRole('button', { name: 'Step' }).click();
  await expect(stepOf(page, 'solids').locator('.readings')).toContainText('Project the triangles, by up to');

  const tooWide = await page
    .locator('.learn :is(math, figure, .knob, .transport, .listing)')
    .evaluateAll((all) =>
      all.filter((it) => it.getBoundingClientRect().right > innerWidth).map((it) => it.textContent),
    );
  expect(tooWide).toEqual([]);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
});
