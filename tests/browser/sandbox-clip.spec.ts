import { readFileSync } from 'node:fs';
import { expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

test.use({ viewport: { width: 560, height: 260 } });

test('one button saves what has just happened as a video that plays', async ({ app, page, context }) => {
  const hands = await openSandbox(app, { name: 'Drop', bodies: [ball(0, 7, { colour: 'lime' })] });
  await app.run(1);
  // A second press gives the clip up, and the next starts afresh.
  await (await hands.reveal('Save a clip')).evaluate((button) => [button.click(), button.click()]);
  await expect(hands.button('Save a clip')).toHaveAttribute('aria-pressed', 'false');
  const [download] = await Promise.all([page.waitForEvent('download'), hands.press('Save a clip')]);
  expect(download.suggestedFilename()).toMatch(/^drop\.(mp4|webm)$/);

  const player = await context.newPage();
  const { duration, heights } = await player.evaluate(
    async (bytes) => {
      const video = Object.assign(document.createElement('video'), {
        src: URL.createObjectURL(new Blob([new Uint8Array(bytes)])),
      });
      await new Promise((resolve) => (video.onloadeddata = resolve));
      const { videoWidth: width, videoHeight: height } = video;
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      const heights = [];
      for (const time of [0.05, 0.95]) {
        // A seek can end before its frame is there to draw.
        await new Promise((resolve) => {
          const check = (_, frame) =>
            frame?.mediaTime > time - 0.05 ? resolve() : video.requestVideoFrameCallback(check);
          check();
          video.currentTime = time;
        });
        pen.drawImage(video, 0, 0);
        const { data } = pen.getImageData(width >> 1, 0, 1, height);
        heights.push(Array.from({ length: height }).findIndex((_, y) => data[4 * y + 1] > data[4 * y] + 20) / height);
      }
      return { duration: video.duration, heights };
    },
    [...readFileSync(await download.path())],
  );
  expect(duration).toBeCloseTo(1, 1);
  // The top of the lime ball, as a share of the picture's height: it falls.
  expect(heights[0]).toBeGreaterThan(0);
  expect(heights[1] - heights[0]).toBeGreaterThan(0.3);
});

test('with no video encoder, it says so and the scene runs on', async ({ app, page }) => {
  await page.addInitScript(() => void delete window.VideoEncoder);
  const hands = await openSandbox(app, {});
  await app.run(0.5);
  await hands.press('Save a clip');
  await expect(page.getByRole('status')).toContainText('this browser has no video encoder');
  await expect(hands.button('Save a clip')).toHaveAttribute('aria-pressed', 'false');
  await app.run(1);
  await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuetext', /^1\.\d s/);
});
