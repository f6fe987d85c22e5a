// Hands for the sandbox: a mouse and fingers that aim at points of the world, and a look at what has been saved.
import { FreeView } from '../../src/app/screens/sandbox/free-view.ts';
import { Game } from '../../src/game/index.ts';
import { packLevel, validateLevel } from '../../src/level/index.ts';
import { Camera } from '../../src/render/camera.ts';
import { BLANK_LEVEL, focusOfAction, sceneBox, TOOLS } from '../../src/sandbox/index.ts';
import type { App } from './fixture.ts';

const UNDER_MORE = ['Redo', 'Step', 'Slow', 'X-ray', 'World', 'Puzzle', 'Share', 'Snap', 'Show all', 'Save a clip'];

export const ball = (x, y, keys = {}) => ({ outline: { circle: [x, y], radius: 0.7 }, ...keys });

/** Opens a floor with the given keys on it, or with none, the scene that the sandbox starts on. */
export async function openSandbox(app: App, keys?: object) {
  const level = validateLevel({ ...BLANK_LEVEL, ...keys });
  return handsOn(app, level, keys ? `#/sandbox?link=${packLevel(level)}` : '#/sandbox');
}

/** Goes to a route that shows a level. */
export async function handsOn(app: App, level, route: string) {
  const { page } = app;
  // The view then takes its place at once, so that one of our own can keep up with it.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open(route);
  const camera = new Camera(page.viewportSize());
  const view = new FreeView(camera, {
    box: () => sceneBox(level),
    focus: (width) => focusOfAction(new Game(level), width),
  });
  const aim = async () => {
    const room = await page.evaluate(() => {
      window.runFrames(1, 0, false);
      return document.querySelector('.room')?.getBoundingClientRect().toJSON();
    });
    if (room) view.update(room, Infinity);
  };
  await aim();
  const devtools = await page.context().newCDPSession(page);
  const button = (name) => page.getByRole('button', { name, exact: true });

  return {
    view,
    camera,
    button,
    aim,
    /** A button, once whatever a phone has folded it behind is open. */
    async reveal(name) {
      const isTool = Object.values(TOOLS).some(({ label }) => label === name);
      const fold = button(isTool ? 'Tools' : 'More');
      const isFolded =
        (isTool || UNDER_MORE.includes(name)) && (await fold.isVisible()) && !(await button(name).isVisible());
      if (isFolded) await fold.click().then(aim);
      return button(name);
    },
    async press(...names) {
      for (const name of names) await (await this.reveal(name)).click();
      await aim();
    },
    /** Drags the mouse through points of the world, `frames` apart. One point is a click. */
    async drag([first, ...rest], { frames = 1, lift = true } = {}) {
      await aim();
      await page.mouse.move(...camera.toScreen(first));
      await page.mouse.down();
      for (const point of rest) {
        await page.mouse.move(...camera.toScreen(point));
        await app.frames(frames);
      }
      if (lift) await page.mouse.up();
    },
    /** Puts down, moves, lifts or cancels fingers, one at each point of the world. */
    async touch(type: 'Start' | 'Move' | 'End' | 'Cancel', points = []) {
      if (type === 'Start') await aim();
      const touchPoints = points.map((point) => camera.toScreen(point)).map(([x, y], id) => ({ x, y, id }));
      await devtools.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
      await app.frames(1);
    },
    /** The open scene, as it is in storage once the page has been told to save. */
    saved: () =>
      page.evaluate(async () => {
        dispatchEvent(new Event('pagehide'));
        const id = location.hash.split('scene=')[1];
        // A spare copy is there until the database has the scene.
        while (localStorage[`squidge.scene.${id}`]) await new Promise((resolve) => setTimeout(resolve, 5));
        const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await answer(indexedDB.open('squidge'));
        return JSON.parse(await answer(database.transaction('scenes').objectStore('scenes').get(id))).level;
      }),
    /** The scene as it stands at this moment. */
    async present() {
      await this.press('World', 'Start from this moment', 'Close');
      return this.saved();
    },
  };
}
