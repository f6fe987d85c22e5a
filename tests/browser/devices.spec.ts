import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixture.ts';
import { cut, LEVEL_IDS, openAsFirstLevel, runUntilWon } from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const FIRST = `#/play/${LEVEL_IDS[0]}`;

/** Real touches. Each call names the button that each finger is on, or the two that it is between. */
async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  return async (type, ...places) => {
    const touchPoints = [];
    for (const [id, place] of places.entries()) {
      const boxes = await Promise.all([place].flat().map((name) => page.getByRole('button', { name }).boundingBox()));
      const middle = (axis, size) => boxes.reduce((sum, box) => sum + box[axis] + box[size] / 2, 0) / boxes.length;
      touchPoints.push({ id, x: middle('x', 'width'), y: middle('y', 'height') });
    }
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
}

for (const [way, width, height] of [
  ['upright', 360, 640],
  ['sideways', 640, 360],
]) {
  test.describe(`on a phone held ${way}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test('the first level is won by touch, with two thumbs and a slide between buttons', async ({ app, page }) => {
      await app.open('#/');
      await page.getByRole('link', { name: 'Play' }).tap();
      await page.locator('.stop').first().tap();
      await app.ready('play');
      // Upright, the whole level is too small for prompts, so the camera closes in by itself.
      await app.run(3);
      await expect(page.locator('.prompt').first().getByRole('img', { name: 'Roll right' })).toBeInViewport();
      const touch = await fingers(page);
      await touch('touchStart', 'Roll left');
      await app.run(0.2);
      await touch('touchMove', 'Roll right');
      await touch('touchStart', 'Roll right', 'Jump');
      await runUntilWon(app);
    });
  });
}

test.describe('with a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('one thumb between two buttons holds both', async ({ app, page }) => {
    await openAsFirstLevel(app, { gravity: [0, 0], hero: { at: [0, 0] }, moves: ['melt', 'puff'] });
    const touch = await fingers(page);
    const lit = page.locator('.thumb.held');
    await touch('touchStart', 'Melt');
    await app.frames(1);
    await expect(lit).toHaveText(['Melt']);
    await touch('touchMove', ['Melt', 'Puff']);
    await app.frames(1);
    await expect(lit).toHaveText(['Melt', 'Puff']);
    await touch('touchEnd');
    await app.frames(2);
    await expect(lit).toHaveCount(0);
  });

  test('a cancelled touch lets go', async ({ app, page }) => {
    await app.open(FIRST);
    const touch = await fingers(page);
    await touch('touchStart', 'Roll right');
    await app.run(1.2);
    await expect(page.getByRole('timer')).toHaveText('0:01');
    await touch('touchCancel');
    // After a restart the clock waits for a move, and a stuck button would be one.
    await page.getByRole('button', { name: 'Restart' }).tap();
    await app.run(2);
    await expect(page.getByRole('timer')).toHaveText('0:00');
  });
});

const [A, B, TRIGGER, START, DOWN, RIGHT] = [0, 1, 7, 9, 13, 15];

async function plugInGamepad(app) {
  const { page } = app;
  await page.addInitScript(() => {
    window.pad = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [null, window.pad];
  });
  const hold = async (button, pressed) => {
    await page.evaluate(([index, state]) => (window.pad.buttons[index].pressed = state), [button, pressed]);
    await app.frames(1);
  };
  return {
    hold,
    press: (button) => hold(button, true).then(() => hold(button, false)),
    lean: (...axes) => page.evaluate((values) => (window.pad.axes = values), axes),
  };
}

test('the knife cuts by gamepad and by mouse, and a click spends no cut', async ({ app, page }) => {
  const { hold, lean } = await plugInGamepad(app);
  const post = (x) => ({ outline: { box: [x, 2], width: 1, height: 4 }, material: 'biscuit' });
  await openAsFirstLevel(app, {
    terrain: [{ outline: { box: [0, -1], width: 16, height: 2 } }],
    bodies: [post(-4), post(1.5)],
    hero: { at: [-6, 0.5] },
    moves: ['slice'],
    cuts: 3,
  });
  await hold(TRIGGER, true);
  await lean(0, 0, 1, 0);
  await app.run(0.25);
  await hold(TRIGGER, false);
  await app.frames(2);
  await expect(page.getByRole('img', { name: '2 cuts left' })).toBeVisible();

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

test('a rebound key and a slower game are kept, and set without a pointer', async ({ app, page }) => {
  await app.open('#/');
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('slider', { name: 'Game speed' }).focus();
  for (let step = 0; step < 5; step++) await page.keyboard.press('ArrowLeft');
  await page.getByRole('button', { name: 'Jump' }).press('Enter');
  await expect(page.getByText('Press a key')).toBeVisible();
  await page.keyboard.press('KeyF');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Settings' })).toBeFocused();

  await page.goto(FIRST);
  await page.reload();
  await app.ready('play');
  await expect(page.locator('.prompt', { hasText: 'jump' })).toHaveText('Fjump');
  await page.keyboard.press('Space');
  await app.run(3);
  await expect(page.getByRole('timer')).toHaveText('0:00');
  await page.keyboard.press('KeyF');
  await app.run(5);
  await expect(page.getByRole('timer')).toHaveText('0:02');
});

test('with reduced motion, a scene that is left alone is still', async ({ app, page }) => {
  const moves = async () => {
    await app.run(4);
    const before = await app.picture();
    // The hero blinks every 3.7 s, and these two moments fall between blinks.
    await app.run(0.5);
    return before !== (await app.picture());
  };
  await app.open(FIRST);
  await page.keyboard.press('Escape');
  expect(await moves()).toBe(true);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await app.ready('play');
  await page.keyboard.press('Escape');
  expect(await moves()).toBe(false);
});

test('the jelly, the cloth and the music are heard, each at its own volume', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.voices = 0;
    for (const { prototype } of [OscillatorNode, AudioBufferSourceNode]) {
      const { start } = prototype;
      prototype.start = function (...when) {
        window.voices++;
        start.apply(this, when);
      };
    }
  });
  const voicesInAJump = async () => {
    await page.evaluate(() => (window.voices = 0));
    await page.keyboard.press('Space');
    await app.run(1.5);
    return page.evaluate(() => window.voices);
  };
  const setVolumes = async (sound, music) => {
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Settings' }).click();
    await page.getByRole('slider', { name: 'Sound' }).fill(sound);
    await page.getByRole('slider', { name: 'Music' }).fill(music);
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
  };
  await app.open(FIRST);
  await setVolumes('0', '0');
  expect(await voicesInAJump()).toBe(0);
  await setVolumes('0', '1');
  await expect.poll(voicesInAJump).toBeGreaterThan(0);
  await setVolumes('1', '0');
  await expect.poll(voicesInAJump).toBeGreaterThan(0);

  await app.open('#/cloth');
  await page.evaluate(() => (window.voices = 0));
  await app.run(0.5);
  expect(await page.evaluate(() => window.voices)).toBeGreaterThan(0);
});

test('the menus pass axe', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const check = async () => {
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  };
  for (const [route, screen] of [
    ['#/', 'title'],
    ['#/play', 'map'],
    ['#/ending', 'ending'],
    ['#/nowhere', 'unknown'],
    [FIRST, 'play'],
  ]) {
    await page.goto(route);
    await app.ready(screen);
    await check();
  }
  await page.keyboard.press('Escape');
  await check();
  await page.getByRole('button', { name: 'Settings' }).click();
  await check();
  await page.keyboard.press('KeyR');
  await page.keyboard.down('ArrowRight');
  await runUntilWon(app);
  await check();
});
