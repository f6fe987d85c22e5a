import type { Page } from '@playwright/test';

/** Call this before the page opens. Returns a function that says how many voices have sung since it was last called. */
export async function countVoices(page: Page) {
  await page.addInitScript(() => {
    window.voices = [];
    for (const { prototype } of [OscillatorNode, AudioBufferSourceNode]) {
      const { start } = prototype;
      prototype.start = function (...when) {
        window.voices.push(when);
        start.apply(this, when);
      };
    }
  });
  return () => page.evaluate(() => window.voices.splice(0).length);
}
