import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixture.ts';
import { LEVEL_IDS, openAsFirstLevel, runUntilWon } from './play.ts';
import { countVoices } from './voices.ts';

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

for (const [way, width, height, insets] of [
  ['upright', 390, 844, { top: 59, right: 0, bottom: 34, left: 0 }],
  ['sideways', 844, 390, { top: 0, right: 59, bottom: 21, left: 59 }],
]) {
  test.describe(`on a phone with a notch, held ${way}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true, reducedMotion: 'reduce' });

    test('the menus and the play screen keep to the safe area', async ({ app, page }) => {
      await (await page.context().newCDPSession(page)).send('Emulation.setSafeAreaInsetsOverride', { insets });
      const strays = (selector) =>
        page.locator(selector).evaluateAll((elements, { top, right, bottom, left }) => {
          const isOutside = (element) => {
            const box = element.getBoundingClientRect();
            // The map scrolls, so only its sides count.
            const tooTall = !element.matches('.stop') && (box.top < top || box.bottom > innerHeight - bottom + 0.5);
            return tooTall || box.left < left || box.right > innerWidth - right;
          };
          return elements.length === 0 ? ['nothing found'] : elements.filter(isOutside).map((each) => each.className);
        }, insets);
      for (const route of [
        '#/',
        '#/play',
        '#/ending',
        '#/nowhere',
        `#/play/${LEVEL_IDS.find((id) => /^2/.test(id))}`,
      ]) {
        await app.open(route);
        expect(await strays('.panel, .door span, .thumb'), route).toEqual([]);
      }
      await page.keyboard.press('KeyV');
      await app.run(2);
      expect(await strays('.panel, .signpost')).toEqual([]);
      await page.keyboard.press('Escape');
      await page.getByRole('button', { name: 'Settings' }).click();
      expect(await strays('.card')).toEqual([]);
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

test('a rebound key and a slower game are kept, and set without a pointer', async ({ app, page }) => {
  await app.open('#/');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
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

test('on a German keyboard that the browser does not tell of, the prompt learns to say Y', async ({ app, page }) => {
  await page.addInitScript(() => void delete Navigator.prototype.keyboard);
  await openAsFirstLevel(app, { gravity: [0, 0], hero: { at: [0, 0] }, moves: ['melt'] });
  const prompt = page.locator('.move-keys');
  await expect(prompt).toHaveText('Z melt');
  // The player does as told, and presses the key that is marked Z.
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyY', key: 'z' });
  await expect(prompt).toHaveText('Y melt');
  await page.reload();
  await app.ready('play');
  await expect(prompt).toHaveText('Y melt');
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
  const voices = await countVoices(page);
  const voicesInAJump = async () => {
    await voices();
    await page.keyboard.press('Space');
    await app.run(1.5);
    return voices();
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
  await voices();
  await app.run(0.5);
  expect(await voices()).toBeGreaterThan(0);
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
  await page.getByRole('link', { name: 'Map' }).click();
  await app.ready('map');
  await check();
  await page.getByRole('button', { name: 'Dress up' }).click();
  await check();
});
