// What every browser test shares: a page whose frames the test steps, and which must stay clean and keep to itself.
import { test as base, expect, type Page } from '@playwright/test';
import { serveBuild } from './host.ts';

export { expect };

/** Runs in the page. Frames come only when asked for, and only the ones that are looked at reach the GPU. */
function takeOverFrames() {
  let waiting = new Map();
  let lastId = 0;
  let time = 0;
  let blind = false;
  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => waiting.delete(id);

  const skipWhileBlind = (api, names) => {
    for (const name of names.split(' ')) {
      const real = api[name];
      api[name] = function (...args) {
        // Other canvases hold textures and plots, which may be painted only once.
        if (!blind || !this.canvas.closest('#stage')) real.apply(this, args);
      };
    }
  };
  skipWhileBlind(
    WebGL2RenderingContext.prototype,
    'clear drawArrays drawElements drawArraysInstanced drawElementsInstanced',
  );
  skipWhileBlind(CanvasRenderingContext2D.prototype, 'fill fillRect stroke');

  window.runFrames = (count, milliseconds, drawLast) => {
    for (let frame = 1; frame <= count; frame++) {
      blind = !(drawLast && frame === count);
      time += milliseconds;
      const due = waiting;
      waiting = new Map();
      for (const callback of due.values()) {
        try {
          callback(time);
        } catch (error) {
          reportError(error);
        }
      }
    }
    blind = false;
  };

  // A frame costs several times as much as a tick, so a 2D game gets four ticks a frame, which is the most that it takes.
  window.runTicks = (count) => {
    const is2D = ['play', 'sandbox'].includes(document.getElementById('ui')?.dataset.screen);
    const longFrames = is2D ? Math.floor(Math.max(0, count - 1) / 4) : 0;
    // The game drops ticks that take too long by this clock.
    const now = performance.now();
    performance.now = () => now;
    window.runFrames(longFrames, 4000 / 60, false);
    delete performance.now;
    window.runFrames(count - 4 * longFrames, 1000 / 60, false);
  };
}

/** Messages of the software renderer that tests run on, which say nothing about the game. */
const DRIVER_NOISE = /GPU stall due to ReadPixels|GL Driver Message \(OpenGL, Performance/;

export class App {
  /** Console errors and warnings, uncaught errors, and requests to other hosts. Empty it if a test expects some. */
  complaints: string[] = [];

  private constructor(readonly page: Page) {}

  /** Takes charge of a page that has not been opened yet. Unless asked, it does not spend time keeping itself for offline use. */
  static async attach(page: Page, { offline = false } = {}) {
    const app = new App(page);
    page.on('console', (message) => {
      const serious = ['error', 'warning'].includes(message.type()) && !DRIVER_NOISE.test(message.text());
      if (serious) app.complaints.push(message.text());
    });
    page.on('pageerror', (error) => app.complaints.push(error.stack ?? error.message));
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') app.complaints.push(`Asked for ${request.url()}`);
    });
    await page.addInitScript(takeOverFrames);
    if (!offline) await page.addInitScript(() => void delete Navigator.prototype.serviceWorker);
    return app;
  }

  /** Goes to a route such as `#/sandbox`, or to a whole address, and waits for its screen. */
  async open(route = '#/') {
    // A route stays on the host that is open, which a test may have started for itself.
    const here = this.page.url();
    await this.page.goto(here.startsWith('http') ? new URL(route, here).href : route);
    // A change of the hash alone is heard a moment later, and until then the old screen is still open.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await this.ready();
  }

  /** Waits until a screen is open, the named one if a name is given, and runs its first frame. */
  async ready(name?: string) {
    await this.page.waitForFunction(
      (wanted) => {
        const open = document.getElementById('ui')?.dataset.screen;
        return wanted ? open === wanted : open;
      },
      name,
      { polling: 20 },
    );
    await this.frames(1);
  }

  /** Runs frames of one tick each, without painting them. */
  async frames(count: number, hertz = 60) {
    await this.page.evaluate(([n, milliseconds]) => window.runFrames(n, milliseconds, false), [count, 1000 / hertz]);
  }

  /** Lets ticks pass, in as few frames as the screen allows. */
  async ticks(count: number) {
    await this.page.evaluate((n) => window.runTicks(n), count);
  }

  async run(seconds: number) {
    await this.ticks(Math.round(seconds * 60));
  }

  /** Paints a frame in which no time passes, and returns a screenshot. */
  async look(options?: Parameters<Page['screenshot']>[0]) {
    await this.page.evaluate(() => window.runFrames(1, 0, true));
    return this.page.screenshot({ animations: 'disabled', ...options });
  }

  /** Paints a frame in which no time passes, and returns the canvas alone, as a data URL. */
  picture() {
    return this.page.evaluate(
      () => (window.runFrames(1, 0, true), document.querySelector('#stage canvas').toDataURL()),
    );
  }
}

export const test = base.extend<{ app: App; host: Awaited<ReturnType<typeof serveBuild>> }>({
  /** A host of the test's own, which it can change or stop. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  host: async ({}, use) => {
    const host = await serveBuild();
    await use(host);
    host.close();
  },
  app: async ({ page }, use) => {
    const app = await App.attach(page);
    await use(app);
    expect(app.complaints).toEqual([]);
  },
});
