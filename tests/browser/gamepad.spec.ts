import { expect, test } from './fixture.ts';
import { plugInGamepad } from './gamepad.ts';
import { countVoices } from './voices.ts';
import { cut, LEVEL_IDS, openAsFirstLevel, runUntilWon } from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const [A, B, TRIGGER, START, DOWN, RIGHT] = [0, 1, 7, 9, 13, 15];

const post = (x) => ({ outline: { box: [x, 2], width: 1, height: 4 }, material: 'biscuit' });
const POSTS = {
  terrain: [{ outline: { box: [0, -1], width: 16, height: 2 } }],
  bodies: [post(-4), post(1.5)],
  hero: { at: [-6, 0.5] },
  moves: ['slice'],
  cuts: 3,
  prompts: [{ at: [-1, 3], move: 'slice' }],
};

test('the knife cuts by gamepad and by mouse, and a click spends no cut', async ({ app, page }) => {
  const { hold, lean } = await plugInGamepad(app);
  await openAsFirstLevel(app, POSTS);
  await hold(TRIGGER, true);
  await lean(0, 0, 1, 0);
  await app.run(0.25);
  await hold(TRIGGER, false);
  await app.frames(2);
  await expect(page.getByRole('img', { name: '2 cuts left' })).toBeVisible();
  await expect(page.locator('.prompt')).toHaveText('RT + right stickacross a thing to cut it');

  await cut(app, [
    [-4, 2],
    [-4, 2],
  ]);
  await app.frames(2);
  await cut(app, [
    [-5, 3],
    [-3, 3],
  ]);
  await app.frames(2);
  await expect(page.getByRole('img', { name: '1 cut left' })).toBeVisible();
});

test('a gamepad works the menus and wins a level', async ({ app, page }) => {
  const { press, lean } = await plugInGamepad(app);
  await app.open('#/');
  await press(DOWN);
  await press(RIGHT);
  await expect(page.getByRole('link', { name: 'Sandbox' })).toBeFocused();
  await press(A);
  await app.ready('sandbox');
  await press(B);
  await app.ready('title');
  await press(A);
  await app.ready('map');
  await press(A);
  await app.ready('play');
  await expect(page.locator('.prompt', { hasText: 'jump' })).toHaveText('Ajump');

  await press(START);
  await expect(page.getByRole('dialog', { name: 'Paused' })).toBeVisible();
  await press(A);
  await lean(1, 0, 0, 0);
  await runUntilWon(app);
  await press(A);
  await expect(page).toHaveURL(new RegExp(`${LEVEL_IDS[1]}$`));
});

test('a pad with no standard mapping leaves the knife alone, pauses, and is rebound with itself', async ({
  app,
  page,
}) => {
  // An Xbox pad as Firefox on Linux gives it: axes 2 and 5 are the triggers, and Start is button 7.
  const [REST, ITS_START] = [[0, 0, -1, 0, 0, -1], 7];
  const { press, lean } = await plugInGamepad(app, { mapping: '', axes: REST });
  const push = async (axis, value) => {
    for (const axes of [REST.with(axis, value), REST]) await lean(...axes).then(() => app.frames(1));
  };
  await openAsFirstLevel(app, POSTS);
  await app.run(0.5);
  await expect(page.locator('.knife')).toHaveCount(0);
  await press(ITS_START);
  await expect(page.getByRole('status')).toContainText('does not know your gamepad');
  await page.getByRole('button', { name: 'Settings' }).focus();
  await press(A);

  const row = (name) => page.getByRole('group', { name: 'Gamepad' }).getByRole('button', { name });
  const bind = async (name, input) => {
    await row(name).focus();
    await press(A);
    await expect(row(name)).toContainText('Press or push');
    await input();
  };
  await bind('Slice', () => push(5, 1));
  await bind('Aim right', () => push(3, 1));
  // As a binding, B does not close the menu.
  await bind('Pause', () => press(B));
  await expect(row(/^(Slice|Aim right|Pause|Hint)/)).toHaveText([
    'Hint Button 10',
    'Pause Button 2',
    'Slice Axis 6 +',
    'Aim right Axis 4 +',
  ]);

  await page.reload();
  await app.ready('play');
  await lean(0, 0, -1, 1, 0, 1);
  await app.frames(15);
  await lean(...REST);
  await app.frames(3);
  await expect(page.getByRole('img', { name: '2 cuts left' })).toBeVisible();
  await expect(page.locator('.prompt')).toHaveText('Axis 6 + and aimacross a thing to cut it');
});

test('a press on a gamepad wakes the sound', async ({ app, page }) => {
  const { press } = await plugInGamepad(app);
  const voices = await countVoices(page);
  await app.open('#/');
  expect(await voices()).toBe(0);
  await press(DOWN);
  await expect.poll(() => app.frames(1).then(voices)).toBeGreaterThan(0);
});
