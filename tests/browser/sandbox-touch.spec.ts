import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } });

const heights = ({ bodies }) => bodies.map(({ outline }) => Math.round(outline.circle[1]));

test('two fingers lift two jellies, and a cancelled touch or a lost focus lets go', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [ball(-4, 0.7), ball(3, 0.7)] });
  await hands.button('Grab').tap();
  for (const letGo of [() => hands.touch('Cancel'), () => page.evaluate(() => dispatchEvent(new Event('blur')))]) {
    await hands.touch('Start', [
      [-4, 0.7],
      [3, 0.7],
    ]);
    await hands.touch('Move', [
      [-4, 4],
      [3, 6],
    ]);
    await app.run(0.6);
    expect(heights(await hands.present())).toEqual([4, 6]);
    await letGo();
    await app.run(2.5);
    expect(heights(await hands.present())).toEqual([1, 1]);
  }
});

test('a cancelled stroke draws nothing, and two fingers on the sky pinch', async ({ app }) => {
  const hands = await openSandbox(app, { gravity: [0, 0] });
  await hands.button('Draw').tap();
  await hands.touch('Start', [[0, 3]]);
  await hands.touch('Move', [[3, 5]]);
  await hands.touch('Cancel');
  await expect(hands.button('Undo')).toBeDisabled();

  await hands.button('Grab').tap();
  await hands.touch('Start', [
    [-2, 5],
    [2, 5],
  ]);
  await hands.touch('Move', [
    [-4, 5],
    [4, 5],
  ]);
  await hands.touch('End');
  await hands.button('Add').tap();
  await hands.touch('Start', [[6, 7]]);
  await hands.touch('End');
  expect((await hands.saved()).bodies[0].outline.circle).toEqual([expect.closeTo(3, 1), expect.closeTo(6, 1)]);
});

for (const [way, width, height] of [
  ['upright', 360, 700],
  ['sideways', 667, 375],
] as const) {
  test(`${way}, every button is on the screen and clear of the others`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    const hands = await openSandbox(app);
    for (const name of ['Shape', 'Star', 'Material']) await hands.button(name).tap();
    await expect(hands.button('Slime')).toBeVisible();
    const covered = await page.locator('#ui :is(button, a):visible').evaluateAll((buttons) =>
      buttons.flatMap((button) => {
        const { left, top, right, bottom } = button.getBoundingClientRect();
        const spots = [left + 6, right - 6].map((x) => document.elementFromPoint(x, (top + bottom) / 2));
        return right - left >= 36 && spots.every((spot) => button.contains(spot)) ? [] : button.textContent;
      }),
    );
    expect(covered).toEqual([]);
  });
}

test('the panels pass axe', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [ball(0, 0.7)], notes: 'A note.' });
  const audit = async () => expect((await new AxeBuilder({ page }).include('#ui').analyze()).violations).toEqual([]);
  await hands.press('Word', 'World');
  await audit();
  await hands.press('Close', 'Share');
  await audit();
  await hands.press('Close', 'Select');
  await hands.drag([
    [0, 0.7],
    [0, 3],
  ]);
  await expect(page.getByRole('region', { name: 'Body' })).toBeVisible();
  await audit();
  await hands.press('Scenes', 'My scenes');
  await expect(hands.button('Delete Untitled')).toBeVisible();
  await audit();
});
