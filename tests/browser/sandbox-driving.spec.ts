import { App, expect, test } from './fixture.ts';
import { plugInGamepad } from './gamepad.ts';
import { openSandbox } from './sandbox-hands.ts';

const viewport = { width: 960, height: 600 };
test.use({ viewport });

const [A, START] = [0, 9];

/** Where the first body has got to. The build is then put back, and restarted. */
async function travelled(hands) {
  const { bodies } = await hands.present();
  await hands.press('Undo', 'Restart');
  return bodies[0].outline.box[0];
}

test('a car is built, and driven by keys, a gamepad and a button, and its link opens ready for a thumb', async ({
  app,
  page,
  browser,
}) => {
  const pad = await plugInGamepad(app);
  const hands = await openSandbox(app, {});
  await hands.press('Pause', 'Plank', 'Biscuit');
  await hands.drag([[-5, 0.7]]);
  await hands.press('Ball', 'Rubber');
  for (const x of [-6, -4]) await hands.drag([[x, 0.6]]);
  await hands.press('Pin', 'Drive');
  for (const x of [-6, -4]) await hands.drag([[x, 0.62]]);
  await hands.press('Run');
  await app.run(1);
  expect(await travelled(hands)).toBeCloseTo(-5, 0);

  const button = page.getByRole('button', { name: 'motor (right)' });
  for (const [name, hold, letGo] of [
    ['key', () => page.keyboard.down('ArrowRight'), () => page.keyboard.up('ArrowRight')],
    ['gamepad', () => pad.lean(1, 0, 0, 0), () => pad.lean(0, 0, 0, 0)],
    ['button', () => button.hover().then(() => page.mouse.down()), () => page.mouse.up()],
  ]) {
    await hold();
    await app.run(1.5);
    await letGo();
    expect(await travelled(hands), name).toBeGreaterThan(-2);
  }

  // The gamepad's buttons are the scene's, until Start gives it the links.
  await pad.press(A);
  await expect(button).toBeVisible();
  await pad.press(START);
  await expect(page.getByRole('link', { name: 'Home' })).toBeFocused();

  await hands.press('Share');
  const link = await page.getByLabel('Link').inputValue();
  const friend = await App.attach(await browser.newPage({ viewport, hasTouch: true, isMobile: true }));
  await friend.open(link);
  // The clock starts at the first move.
  await friend.run(1);
  await expect(friend.page.getByRole('timer')).toHaveText('0:00');
  const { x, y } = await friend.page.getByRole('button', { name: 'motor (right)' }).boundingBox();
  const devtools = await friend.page.context().newCDPSession(friend.page);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 30, y: y + 30 }] });
  await friend.run(1.2);
  await expect(friend.page.getByRole('timer')).toHaveText('0:01');
  expect(friend.complaints).toEqual([]);
  await friend.page.close();
});
