// The built game in another browser, in real time. Its host adds a script that collects whatever goes wrong.
import { test as base, expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { BUILD, serveBuild } from '../browser/host.ts';
import { type Browser, BROWSERS } from './browsers.ts';
import { openDisplay } from './programs.ts';

export { expect };

/** Runs in the page. The list outlives a reload. */
function collectComplaints() {
  const complain = (text) => (sessionStorage.complaints = `${sessionStorage.complaints ?? ''}${text}\n`);
  for (const level of ['warn', 'error']) console[level] = (...words) => complain(words.join(' '));
  addEventListener('error', ({ message, target }) => complain(message ?? `No ${target.src ?? target.href}`), true);
  addEventListener('unhandledrejection', ({ reason }) => complain(reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => complain(`Broke ${violatedDirective}`));
}

class Game {
  constructor(
    readonly browser: Browser,
    readonly host,
  ) {}

  /** Calls a function in the page. */
  run(inPage, ...args) {
    return this.browser.evaluate(`(${inPage})(...${JSON.stringify(args)})`);
  }

  async resize(width, height) {
    await this.browser.resize(width, height);
    await expect.poll(() => this.run(() => [innerWidth, innerHeight])).toEqual([width, height]);
  }

  /** Loads a route afresh, and waits until its screen has drawn a few frames. */
  async open(route, screen) {
    await this.browser.goto('about:blank');
    await this.browser.goto(this.host.home + route);
    await this.ready(screen);
  }

  async ready(screen) {
    await expect.poll(() => this.run(() => document.getElementById('ui')?.dataset.screen)).toBe(screen);
    await this.run(async () => {
      await document.fonts.ready;
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
  }

  text(selector) {
    return this.run((wanted) => document.querySelector(wanted)?.textContent ?? '', selector);
  }

  /** Waits for an element, and clicks its middle with the real pointer. */
  async click(selector) {
    await expect.poll(() => this.run((wanted) => document.querySelector(wanted) !== null, selector)).toBe(true);
    const { x, y, width, height } = await this.run(
      (wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(),
      selector,
    );
    await this.browser.click(Math.round(x + width / 2), Math.round(y + height / 2));
  }

  async keepScreenshot(name) {
    writeFileSync(test.info().outputPath(`${name}.png`), await this.browser.screenshot());
  }

  complaints() {
    return this.run(() => sessionStorage.complaints ?? '');
  }
}

export const test = base.extend<{ game: Game }, { otherBrowser: Browser }>({
  otherBrowser: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use, { project }) => {
      const display = await openDisplay();
      try {
        const browser = await BROWSERS[project.name](display.env);
        await use(browser);
        await browser.close();
      } finally {
        display.close();
      }
    },
    { scope: 'worker' },
  ],
  // Each test has a port, and so a storage, of its own.
  async game({ otherBrowser }, use) {
    const page = readFileSync(`${BUILD}index.html`, 'utf8').replace(
      '<script',
      '<script src="collect.js"></script><script',
    );
    const host = await serveBuild({ '/': page, '/collect.js': `(${collectComplaints})()` });
    const game = new Game(otherBrowser, host);
    await use(game);
    const complaints = await game.complaints().finally(host.close);
    expect(complaints).toBe('');
  },
});
