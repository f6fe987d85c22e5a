import { App, expect, test } from './fixture.ts';
import { LEVEL_IDS } from './play.ts';

test.use({ viewport: { width: 640, height: 360 } });

const FIRST = `#/play/${LEVEL_IDS[0]}`;

/** Plays for a moment and goes through the other modes, in a page or a frame. Any error would end on its own screen. */
async function tour(frame, keyboard) {
  const run = async (screen, count) => {
    await expect(frame.locator('#ui')).toHaveAttribute('data-screen', screen);
    await frame.evaluate((frames) => window.runFrames(frames, 1000 / 60, false), count);
  };
  await run('play', 1);
  await frame.locator('canvas').click();
  await keyboard.press('Space');
  await run('play', 90);
  await expect(frame.getByRole('timer')).toHaveText('0:01');
  for (const [hash, screen] of Object.entries({ '#/sandbox': 'sandbox', '#/cloth': 'cloth', '#/': 'title' })) {
    await frame.evaluate((next) => (location.hash = next), hash);
    await run(screen, 2);
  }
  await run('title', 1);
}

test('it plays in a sandboxed frame that forbids gamepads, storage, workers and the keyboard’s map', async ({
  page,
  host,
}) => {
  const frame = `<iframe src="./${FIRST}" sandbox="allow-scripts" allow="gamepad 'none'; keyboard-map 'none'" width="600" height="320"></iframe>`;
  host.files['/host'] = `<link rel="icon" href="data:,">${frame}`;
  const app = await App.attach(page, { offline: true });
  await page.goto(`${host.home}host`);
  await tour(page.frames()[1], page.keyboard);
  // The browser itself remarks on the one time that gamepads are asked for.
  expect(app.complaints.filter((text) => !text.includes('Permissions policy violation: gamepad'))).toEqual([]);
  expect(app.complaints.length).toBeLessThanOrEqual(1);
});

for (const fault of ['is missing', 'throws']) {
  test(`it plays where every optional API ${fault}`, async ({ app, page }) => {
    await page.addInitScript((throws) => {
      const refuse = () => {
        throw new DOMException('Not here', 'SecurityError');
      };
      const breakAll = (owner, names) => {
        for (const name of names.split(' ')) {
          if (throws) Object.defineProperty(owner, name, { get: refuse, configurable: true });
          else delete owner[name];
        }
      };
      breakAll(Navigator.prototype, 'getGamepads keyboard serviceWorker userActivation clipboard');
      breakAll(window, 'AudioContext localStorage caches');
    }, fault === 'throws');
    await page.goto(FIRST);
    await tour(page, page.keyboard);
    expect(app.complaints).toEqual([]);
  });
}
