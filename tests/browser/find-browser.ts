import { chromium } from '@playwright/test';
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Where a program of one of these names would be, were it on PATH. */
export const onPath = (names: string[]) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** The headless shell that comes as an npm package, if it runs on this system. */
async function packagedShell() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  return spawnSync(path, ['--version']).status === 0 ? path : undefined;
}

/** A Chromium from SQUIDGE_BROWSER, Playwright's cache or PATH; failing those, one that is set up here and now. */
export async function findBrowser() {
  if (process.env.SQUIDGE_BROWSER) return process.env.SQUIDGE_BROWSER;
  const found = [chromium.executablePath(), ...onPath(NAMES)].find((path) => existsSync(path));
  if (found) return found;
  const packaged = await packagedShell();
  if (packaged) return packaged;
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}

export async function launchOptions(executablePath?: string) {
  const args = [
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
  ];
  return { executablePath: executablePath ?? (await findBrowser()), args };
}

/** For the tests, which open many pages. A shell opens one for less than a whole browser does. */
export async function testLaunchOptions() {
  const { executablePath, args } = await launchOptions(process.env.SQUIDGE_BROWSER || (await packagedShell()));
  // Only WebGL needs the emulated GPU. Panels cost far less without it.
  return { executablePath, args: [...args, '--disable-gpu-compositing', '--disable-gpu-rasterization'] };
}
