// What building a frame of 1,000 bodies costs, beside stepping them. Both run in Chromium, on the game's own code.
import { chromium } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { build, createServer } from 'vite';

const [ROUNDS, CALLS] = [5, 30];

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
// Node 20 cannot import TypeScript by itself.
const loader = await createServer({
  configFile: false,
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const options = await (await loader.ssrLoadModule(beside('../browser/find-browser.ts'))).launchOptions();
await loader.close();
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, lib: { entry: beside('frame-page.js'), formats: ['iife'], name: 'bench' } },
});

const browser = await chromium.launch(options);
const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
await page.setContent('<body style="margin: 0; height: 100vh">');
await page.addScriptTag({ content: output[0].code });
await page.evaluate(() => window.prepare());
const session = await page.context().newCDPSession(page);
await session.send('Performance.enable');

/** The CPU time of the page's thread, in ms a call. */
async function cost(job) {
  const now = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const before = await now();
  await page.evaluate(([name, length]) => Array.from({ length }, window.jobs[name]), [job, CALLS]);
  return (1000 * ((await now()) - before)) / CALLS;
}

const rounds = [];
for (let round = 0; round <= ROUNDS; round++) rounds.push({ step: await cost('step'), frame: await cost('frame') });
await browser.close();

// The first round only warms the compiler up.
const [step, frame] = ['step', 'frame'].map(
  (job) =>
    rounds
      .slice(1)
      .map((round) => round[job])
      .sort((a, b) => a - b)[ROUNDS >> 1],
);
console.log('A pile of 1,000 bodies, all awake and all in view at 1920 × 1080');
console.log(
  `step ${step.toFixed(2)} ms, frame ${frame.toFixed(2)} ms: a frame costs ${(frame / step).toFixed(2)} of a step`,
);
