// Hands for the sandbox: a mouse and fingers that aim at points of the world, and a look at what has been saved.
import { FreeView } from '../../src/app/screens/sandbox/free-view.ts';
import { packLevel, validateLevel } from '../../src/level/index.ts';
import { Camera } from '../../src/render/camera.ts';
import { BLANK_LEVEL, sceneBox } from '../../src/sandbox/index.ts';
import type { App } from './fixture.ts';

export const ball = (x, y, keys = {}) => ({ outline: { circle: [x, y], radius: 0.7 }, ...keys });

/** Opens a floor with the given keys on it, or with none, the scene that the sandbox starts on. */
export async function openSandbox(app: App, keys?: object) {
  const { page } = app;
  const level = validateLevel({ ...BLANK_LEVEL, ...keys });
  await app.open(keys ? `#/sandbox?link=${packLevel(level)}` : '#/sandbox');
  const camera = new Camera(page.viewportSize());
  const view = new FreeView(camera, () => sceneBox(level));
  view.fit();
  const devtools = await page.context().newCDPSession(page);
  const button = (name) => page.getByRole('button', { name, exact: true });

  return {
    view,
    camera,
    button,
    async press(...names) {
      for (const name of names) await button(name).click();
    },
    /** Drags the mouse through points of the world, `frames` apart. One point is a click. */
    async drag([first, ...rest], { frames = 1, lift = true } = {}) {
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
      const touchPoints = points.map((point) => camera.toScreen(point)).map(([x, y], id) => ({ x, y, id }));
      await devtools.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
      await app.frames(1);
    },
    /** The open scene, as it is in storage once the page has been told to save. */
    saved: () =>
      page.evaluate(() => {
        dispatchEvent(new Event('pagehide'));
        return JSON.parse(localStorage[`squidge.scene.${location.hash.split('scene=')[1]}`]).level;
      }),
    /** The scene as it stands at this moment. */
    async present() {
      await this.press('World', 'Start from this moment', 'Close');
      return this.saved();
    },
  };
}
