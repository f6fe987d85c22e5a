import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { onPath } from '../browser/find-browser.ts';

const PROGRAMS = {
  Firefox: {
    setting: 'SQUIDGE_FIREFOX',
    places: [
      ...onPath(['firefox', 'firefox-esr']),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
  },
  WebKitWebDriver: { setting: 'SQUIDGE_WEBKIT_DRIVER', places: onPath(['WebKitWebDriver']) },
  Xvfb: { setting: 'SQUIDGE_XVFB', places: onPath(['Xvfb']) },
};

export function findProgram(name: keyof typeof PROGRAMS) {
  const { setting, places } = PROGRAMS[name];
  const named = process.env[setting];
  const found = (named ? [named] : places).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `${name} is missing${named ? ` from ${named}` : ''}, so this browser has NOT been tested. Install it as "Tests" in docs/architecture.md says, or set ${setting} to its path.`,
  );
}

/** Neither browser has WebGL when headless. On Linux they get a screen of their own, large enough for any test. */
export async function openDisplay() {
  if (process.platform !== 'linux') return { env: process.env, close: () => undefined };
  const server = spawn(findProgram('Xvfb'), ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit').then(() => [])]);
  if (!number) throw new Error('Xvfb would not start.');
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: 'x11', LIBGL_ALWAYS_SOFTWARE: '1' };
  return { env, close: () => void server.kill() };
}
