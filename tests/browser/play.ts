// Plays levels as a person would, with real keys and a real pointer.
import { readdirSync, readFileSync } from 'node:fs';
import { type App, expect } from './fixture.ts';

const FOLDER = new URL('../../levels/', import.meta.url);

export const LEVEL_IDS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => name.slice(0, -'.json'.length))
  .sort();

export const loadLevel = (id: string) => JSON.parse(readFileSync(new URL(`${id}.json`, FOLDER), 'utf8'));

const KEY_OF = { left: 'ArrowLeft', right: 'ArrowRight', jump: 'Space', melt: 'KeyZ', puff: 'KeyX', stick: 'KeyC' };

/** The camera, as the play screen tells it to the signs that it lays over the scene. */
export async function readCamera({ page }: App) {
  const [x, y, zoom] = await page
    .locator('.signs')
    .evaluate(({ style }) => ['--x', '--y', '--zoom'].map((name) => Number(style.getPropertyValue(name))));
  return { x, y, zoom, toScreen: ([across, up]) => [x + across * zoom, y - up * zoom] };
}

export async function cut(app: App, [from, to]) {
  const { toScreen } = await readCamera(app);
  await app.page.mouse.move(...toScreen(from));
  await app.page.mouse.down();
  await app.page.mouse.move(...toScreen(to));
  await app.page.mouse.up();
}

/** Restarts the open level and plays its solution. `watch` is called every `every` ticks. */
export async function playSolution(
  app: App,
  { solution },
  { every = Infinity, watch = async (tick: number) => void tick } = {},
) {
  const { keyboard } = app.page;
  if (solution.some(([, , stroke]) => stroke)) {
    // Every cut must be in view and clear of the panels. The first press closes in; the second chooses the whole level.
    await app.page.setViewportSize({ width: 1280, height: 900 });
    await keyboard.press('KeyV');
    await keyboard.press('KeyV');
    await app.run(1);
  }
  await keyboard.press('KeyR');
  let held = [];
  let now = 0;
  const runTo = async (tick) => {
    while (now < tick) {
      const count = Math.min(tick - now, every - (now % every));
      await app.ticks(count);
      now += count;
      if (now % every === 0) await watch(now);
    }
  };
  for (const [tick, keys, stroke] of solution) {
    await runTo(tick);
    const wanted = keys.split(' ').filter(Boolean);
    for (const key of held) if (!wanted.includes(key)) await keyboard.up(KEY_OF[key]);
    for (const key of wanted) if (!held.includes(key)) await keyboard.down(KEY_OF[key]);
    held = wanted;
    if (stroke) await cut(app, stroke);
  }
  const end = now + 720;
  while (now < end && !(await winCard(app).isVisible())) await runTo(now + 30);
  for (const key of held) await keyboard.up(KEY_OF[key]);
}

export const winCard = ({ page }: App) => page.getByRole('dialog', { name: /In the jar|Cherry on top/ });

/** Opens a level of the campaign and wins it with all of its cherries. */
export async function win(app: App, id: string) {
  await app.open(`#/play/${id}`);
  await app.ready('play');
  await playSolution(app, loadLevel(id));
  await expect(winCard(app).getByRole('img', { name: '3 of 3 cherries' })).toBeVisible();
}

export async function runUntilWon(app: App) {
  for (let second = 0; second < 30 && !(await winCard(app).isVisible()); second++) await app.run(1);
  await expect(winCard(app)).toBeVisible();
}

/** Rolling right wins it, and picks the cherries that hang low. */
export const lane = (cherryHeights = [0.5, 0.5, 0.5]) => ({
  name: 'Lane',
  par: 10,
  terrain: [
    { outline: { box: [1, -1], width: 8, height: 2 } },
    { outline: { box: [6, -2.5], width: 2, height: 2 } },
    { outline: { box: [7.5, 0], width: 1, height: 6 } },
  ],
  hero: { at: [0, 0.5] },
  jar: { at: [6, -1.5] },
  cherries: cherryHeights.map((height, k) => [2 + k, height]),
});

export async function rollIn(app: App) {
  await app.page.keyboard.down('ArrowRight');
  await runUntilWon(app);
  await app.page.keyboard.up('ArrowRight');
}

/** Serves the campaign with a level of the test's own in place of one that ships. Call it before the page is opened. */
export async function replaceLevel(app: App, id: string, keys: object) {
  const [shipped, own] = [loadLevel(id).name, JSON.stringify({ format: 1, ...keys })];
  await app.page.route(/assets\/campaign-.*\.js/, async (route) => {
    const response = await route.fetch();
    // The build holds each level's text between backticks.
    const body = (await response.text()).replace(new RegExp(`\`[^\`]*"name": "${shipped}"[^\`]*\``), `\`${own}\``);
    await route.fulfill({ response, body });
  });
}

export async function openAsFirstLevel(app: App, keys: object) {
  await replaceLevel(app, LEVEL_IDS[0], keys);
  await app.open(`#/play/${LEVEL_IDS[0]}`);
}
