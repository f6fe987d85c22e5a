import { AxeBuilder } from '@axe-core/playwright';
import { BLANK_LEVEL } from '../../src/sandbox/index.ts';
import { expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } });

const heights = ({ bodies }) => bodies.map(({ outline }) => Math.round(outline.circle[1]));

test('two fingers lift two jellies, and a cancelled touch or a lost focus lets go', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [ball(-2, 0.7), ball(2, 0.7)] });
  await hands.button('Grab').tap();
  for (const letGo of [() => hands.touch('Cancel'), () => page.evaluate(() => dispatchEvent(new Event('blur')))]) {
    await hands.touch(
      'Start',
      (await hands.present()).bodies.map(({ outline }) => outline.circle),
    );
    await hands.touch('Move', [
      [-2, 4],
      [2, 6],
    ]);
    await app.run(0.6);
    // Each hangs from its finger, which is still on it.
    for (const [index, { outline }] of (await hands.present()).bodies.entries()) {
      expect(Math.abs(outline.circle[1] - [4, 6][index])).toBeLessThan(outline.radius);
    }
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
    [-1, 5],
    [1, 5],
  ]);
  await hands.touch('Move', [
    [-2, 5],
    [2, 5],
  ]);
  await hands.touch('End');
  await hands.button('Add').tap();
  await hands.touch('Start', [[3, 7]]);
  await hands.touch('End');
  expect((await hands.saved()).bodies[0].outline.circle).toEqual([expect.closeTo(1.5, 1), expect.closeTo(6, 1)]);
});

/** The controls that are too small, outside the safe area or covered, and the panels that lie over the scene's room. */
const misplaced = (page, { top = 0, right = 0, bottom = 0, left = 0 }) =>
  page.evaluate(
    (safe) => {
      const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
      const controls = shown('#ui :is(button, a, input):not(.side-card .contents *)').filter((control) => {
        const box = control.getBoundingClientRect();
        const spots = [box.left + 6, box.right - 6].map((x) => document.elementFromPoint(x, box.y + box.height / 2));
        const gaps = [box.top, innerWidth - box.right, innerHeight - box.bottom, box.left];
        return box.width < 36 || gaps.some((gap, k) => gap < safe[k]) || !spots.every((spot) => control.contains(spot));
      });
      const room = document.querySelector('.room').getBoundingClientRect();
      const panels = shown('#ui :is(.panel, .caption, .advice)').filter((panel) => {
        const box = panel.getBoundingClientRect();
        return box.right > room.left && box.left < room.right && box.bottom > room.top && box.top < room.bottom;
      });
      return [...controls, ...panels].map((each) => each.ariaLabel ?? each.textContent);
    },
    [top, right, bottom, left],
  );

for (const [way, width, height, insets] of [
  ['upright', 360, 640, {}],
  ['small and upright', 320, 568, {}],
  ['small and sideways', 568, 320, {}],
  ['upright with a notch', 390, 844, { top: 47, bottom: 34 }],
  ['sideways', 667, 375, {}],
  ['sideways with a notch', 844, 390, { left: 47, right: 47, bottom: 21 }],
  ['on a tablet', 768, 1024, {}],
  ['on a desktop', 1280, 720, {}],
] as const) {
  test(`${way}, the scene fills its room, and nothing covers it or a control`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await (await page.context().newCDPSession(page)).send('Emulation.setSafeAreaInsetsOverride', { insets });
    const hands = await openSandbox(app, { bodies: [ball(0, 0.7)] });
    const [left, bottom, right, top] = BLANK_LEVEL.bounds.flat();
    expect(hands.camera.zoom * (top - bottom)).toBeGreaterThan(0.42 * height);
    expect(hands.camera.zoom * (right - left)).toBeGreaterThan(0.55 * width);
    if (await hands.button('Material').isVisible()) await hands.button('Material').tap();
    await expect(hands.button('Slime')).toBeVisible();
    // Try it, with no hero, gives a notice.
    for (const name of ['Slime', 'Word', 'Pin', 'Try it', 'Slow', 'Puzzle', 'World']) {
      expect(await misplaced(page, insets), `before ${name}`).toEqual([]);
      await (await hands.reveal(name)).tap();
      if (name === 'Try it') await expect(page.getByRole('status')).toContainText('place a hero');
    }
    expect(await misplaced(page, insets)).toEqual([]);
  });
}

test('the panels pass axe', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [ball(0, 0.7)], notes: 'A note.' });
  const audit = async () => expect((await new AxeBuilder({ page }).include('#ui').analyze()).violations).toEqual([]);
  await hands.press('Word', 'World');
  await audit();
  await hands.press('Close', 'Puzzle');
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
