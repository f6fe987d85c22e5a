import { button, CURTAIN, drag, see, setUpCloth } from './cloth-hands.ts';
import { expect, test } from './fixture.ts';

setUpCloth();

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
