import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A headless shell opens a page for less than a whole browser does. */
const SHELL = 'chromium-headless-shell';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Where a program of one of these names would be, were it on PATH. */
export const onPath = (names: string[]) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

const firstThatExists = (paths: string[]) => paths.find((path) => existsSync(path));

/** As root on Debian, as in a container, the system's package. Anywhere else, Playwright's own build. */
function installBrowser() {
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (isDebian && process.getuid?.() === 0) {
    execSync(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${SHELL}`, { stdio: 'inherit' });
    return `/usr/bin/${SHELL}`;
  }
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}

/** A Chromium from SQUIDGE_BROWSER, PATH or Playwright's cache; failing those, one that is set up here and now. */
export async function findBrowser() {
  return (
    process.env.SQUIDGE_BROWSER ||
    (firstThatExists([...onPath([SHELL]), chromium.executablePath(), ...onPath(NAMES)]) ?? installBrowser())
  );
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

/** For the tests, which open many pages. */
export async function testLaunchOptions() {
  const { executablePath, args } = await launchOptions();
  // Only WebGL needs the emulated GPU. Panels cost far less without it.
  return { executablePath, args: [...args, '--disable-gpu-compositing', '--disable-gpu-rasterization'] };
}
