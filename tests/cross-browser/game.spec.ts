import { PLAIN } from '../../src/app/routes.ts';
import { LEVEL_IDS } from '../browser/play.ts';
import { busyScript } from '../scenes/bundle.ts';
import { PINNED_HASH } from '../scenes/busy.ts';
import { expect, test } from './fixture.ts';

/** Every route, with the first level of each world. */
const ROUTES = [
  ...PLAIN,
  ...LEVEL_IDS.filter((id) => /^\d-1-/.test(id)).map((id) => [`play/${id}`, 'play']),
  ['nowhere', 'unknown'],
];

const SCREENS_WITH_A_SCENE = ['title', 'play', 'ending', 'sandbox', 'cloth'];

/** Runs in the page, just after the game's own frame, while the picture can still be read. */
async function inspectCanvas() {
  await new Promise(requestAnimationFrame);
  const canvas = document.querySelector('#stage canvas');
  const brush = Object.assign(document.createElement('canvas'), { width: 64, height: 64 }).getContext('2d');
  brush.drawImage(canvas, 0, 0, 64, 64);
  const colours = new Set(new Uint32Array(brush.getImageData(0, 0, 64, 64).data.buffer)).size;
  return { glError: canvas.getContext('webgl2')?.getError() ?? 'no WebGL 2', isPainted: colours > 20 };
}

/** Runs in the page: panels that pass a side of the screen, and doors whose picture is tiny or lies under the words. */
function findMisfits() {
  const box = (element) => element.getBoundingClientRect();
  const panels = [...document.querySelectorAll('.panel')].filter(
    (panel) => box(panel).left < 0 || box(panel).right > innerWidth,
  );
  const doors = [...document.querySelectorAll('.door')].filter((door) => {
    const [picture, words] = [box(door.querySelector('img')), box(door.querySelector('b'))];
    return picture.height < 30 || (picture.bottom > words.top + 1 && picture.right > words.left + 1);
  });
  return [...panels, ...doors].map(({ className }) => className);
}

for (const [size, width, height] of [
  ['desktop', 1280, 720],
  ['phone', 390, 760],
]) {
  test(`every route opens at ${size} size`, async ({ game }) => {
    await game.resize(width, height);
    for (const [path, screen] of ROUTES) {
      await game.open(`#/${path}`, screen);
      await game.keepScreenshot(path.replace('/', '-') || screen);
      expect.soft(await game.run(findMisfits), `#/${path}`).toEqual([]);
      if (!SCREENS_WITH_A_SCENE.includes(screen)) continue;
      expect.soft(await game.run(inspectCanvas), `#/${path}`).toEqual({ glError: 0, isPainted: true });
    }
  });
}

test('the busy scene has its pinned hash', async ({ game }) => {
  game.host.files['/busy.html'] = '<title>Busy</title>';
  await game.browser.goto(`${game.host.home}busy.html`);
  expect(await game.run((script) => (0, eval)(script), await busyScript())).toBe(PINNED_HASH);
});

test('the first level is reached by the pointer and won by a key', async ({ game }) => {
  await game.resize(640, 400);
  await game.open('#/', 'title');
  await game.click('.title-settings');
  await game.ready('title');
  await game.keepScreenshot('settings');
  await game.open('#/', 'title');
  await game.click('.door-play');
  await game.click('.stop');
  await game.ready('play');
  await game.browser.key('down', 'd');
  await expect.poll(() => game.text('[role=dialog] h2'), { timeout: 300_000 }).toMatch(/In the jar|Cherry on top/);
  await game.browser.key('up', 'd');
  await game.keepScreenshot('won');
});

test('a new version is offered, and taken', async ({ game }) => {
  await game.resize(640, 400);
  await game.open('#/play', 'map');
  await expect.poll(() => game.run(() => navigator.serviceWorker.controller !== null)).toBe(true);
  game.host.deploy();
  await game.open('#/play', 'map');
  await expect.poll(() => game.text('.update-offer')).toContain('A new version');
  await game.keepScreenshot('offer');
  await game.click('.update-offer .primary');
  await expect(async () => expect(await game.run(() => document.title)).toBe('New Squidge')).toPass({
    timeout: 40_000,
  });
});
