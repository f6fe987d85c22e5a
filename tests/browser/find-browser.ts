import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Where a program of one of these names would be, were it on PATH. */
export const onPath = (names: string[]) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** A Chromium from SQUIDGE_BROWSER, Playwright's cache or PATH; failing those, one that is set up here and now. */
export async function findBrowser() {
  if (process.env.SQUIDGE_BROWSER) return process.env.SQUIDGE_BROWSER;
  const found = [chromium.executablePath(), ...onPath(NAMES)].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform === 'linux' && process.arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}

export async function launchOptions() {
  const args = [
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
  ];
  return { executablePath: await findBrowser(), args };
}
