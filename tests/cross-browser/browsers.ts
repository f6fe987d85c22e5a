// The system's Firefox and WebKit, behind the few commands that the tests need.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { findProgram } from './programs.ts';

export interface Browser {
  goto(address: string): Promise<unknown>;
  /** Runs an expression in the page, and awaits its value. */
  evaluate(expression: string): Promise<unknown>;
  resize(width: number, height: number): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** Presses or lets go of a key that types a character. */
  key(way: 'down' | 'up', character: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

async function Firefox(env): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('Firefox'),
    headless: false,
    // This and the settings server stop Firefox's own background requests.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'services.settings.server': 'data:,#remote-settings-dummy/v1' },
  });
  const [page] = await browser.pages();
  return {
    goto: (address) => page.goto(address),
    evaluate: (expression) => page.evaluate(expression),
    resize: (width, height) => page.setViewport({ width, height }),
    click: (x, y) => page.mouse.click(x, y),
    key: (way, character) => page.keyboard[way](character),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A folder of settings that shrink MiniBrowser's toolbar, which would keep its window wider than a phone. */
function gtkSettings() {
  const folder = mkdtempSync(join(tmpdir(), 'squidge-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, 'gtk-3.0'));
  writeFileSync(join(folder, 'gtk-3.0/gtk.css'), '* { min-width: 0; margin: 0; padding: 0; }');
  return folder;
}

/** WebKitGTK's MiniBrowser, which its driver finds by itself, over the WebDriver protocol. */
async function WebKit(env): Promise<Browser> {
  const [port, settings] = [await freePort(), gtkSettings()];
  const driver = spawn(findProgram('WebKitWebDriver'), [`--port=${port}`], {
    env: { ...env, XDG_CONFIG_HOME: settings },
    stdio: 'ignore',
  });
  process.once('exit', () => driver.kill());
  const request = async (method, path, body?) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };
  await expect(() => request('GET', '/status')).toPass({ timeout: 30_000 });
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (method, path, body?) => request(method, `/session/${sessionId}${path}`, body);
  const evaluate = (expression) => send('POST', '/execute/sync', { script: `return ${expression}`, args: [] });
  const act = (type, ...actions) => send('POST', '/actions', { actions: [{ id: type, type, actions }] });
  return {
    goto: (url) => send('POST', '/url', { url }),
    evaluate,
    async resize(width, height) {
      const outer = await send('GET', '/window/rect');
      const [innerWidth, innerHeight] = await evaluate('[innerWidth, innerHeight]');
      await send('POST', '/window/rect', {
        width: width + outer.width - innerWidth,
        height: height + outer.height - innerHeight,
      });
    },
    click: (x, y) =>
      act(
        'pointer',
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ),
    key: (way, value) => act('key', { type: way === 'down' ? 'keyDown' : 'keyUp', value }),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', '').finally(() => driver.kill()),
  };
}

export const BROWSERS = { Firefox, WebKit };
