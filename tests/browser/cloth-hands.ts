// What the cloth's browser tests share.
import { test } from './fixture.ts';

export function setUpCloth() {
  test.use({ viewport: { width: 1000, height: 560 }, reducedMotion: 'reduce' });

  // The studio rations its work by this clock. Made to tick by the call, it rations alike on any machine.
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      let now = 0;
      performance.now = () => (now += 0.05);
    }),
  );
}

export const CURTAIN = '#/cloth?v=1&scene=curtain&resolution=16';

/** Paints a frame, and finds the area and the middle of the curtain and of the ball by their colours, in CSS pixels. */
export const see = (page) =>
  page.evaluate(() => {
    window.runFrames(1, 0, true);
    const [width, height] = [innerWidth, innerHeight];
    const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    copy.drawImage(document.querySelector('#stage canvas'), 0, 0, width, height);
    const { data } = copy.getImageData(0, 0, width, height);
    const find = (matches) => {
      let [area, x, y] = [0, 0, 0];
      for (let pixel = 0; pixel < width * height; pixel++) {
        if (!matches(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2])) continue;
        [area, x, y] = [area + 1, x + (pixel % width), y + Math.floor(pixel / width)];
      }
      return { area, x: x / area, y: y / area };
    };
    return {
      yellowBall: find((r, g, b) => r > 220 && g > 170 && g > b + 120),
      cloth: find((r, g, b) => g > r + 15 && g > b + 50),
      ball: find((r, g, b) => r > g + 90 && b > g + 42 && g > 72),
    };
  });

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Leaves the button down. */
export async function drag({ page, app }, from, by) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 3 });
  await app.run(0.5);
}
