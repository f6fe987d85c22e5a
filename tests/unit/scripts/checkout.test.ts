import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { expect, onTestFinished, test } from 'vitest';
import { nodeComplaint } from '../../../scripts/node-range.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const RANGE = readJson('package.json').engines.node;

test('the set-up takes just those versions of Node that every locked package takes', () => {
  const packages = Object.entries(readJson('package-lock.json').packages).filter(([path]) => path !== '');
  const ranges = [...new Set(packages.flatMap(([, { engines }]) => engines?.node ?? []))];
  const versions = Array.from({ length: 14 * 25 }, (_, k) => `${16 + Math.floor(k / 25)}.${k % 25}.0`);
  const supported = versions.filter((version) => ranges.every((range) => satisfies(version, range)));
  expect(versions.filter((version) => satisfies(version, RANGE))).toEqual(supported);
  expect(versions.filter((version) => !nodeComplaint(version, RANGE))).toEqual(supported);
});

test('on another Node the set-up stops with one line, which the README agrees with', () => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '22.4.1' })`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', pretend, 'scripts/install.js'], {
    encoding: 'utf8',
  });
  const needed = 'Node 20 (from 20.19), 22 (from 22.13), or 24 and later';
  expect([status, stdout, stderr]).toEqual([1, '', `Squidge needs ${needed}, and this is Node 22.4.1.\n`]);
  expect(readFileSync('README.md', 'utf8').replace(/\s+/g, ' ')).toContain(needed);
});

test('a checkout with core.autocrlf has the same bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'squidge-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = ['.ci/run', 'src/index.ts', 'tests/unit/sandbox/fixtures/link-1.txt', 'assets/app/icon-192.png'];
  for (const file of ['.gitattributes', ...files]) cpSync(file, join(folder, file));
  // Inside a Git hook, these would point at the project's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  for (const command of ['init', 'add .', 'checkout-index --all --prefix=out/']) {
    execFileSync('git', ['-c', 'core.autocrlf=true', ...command.split(' ')], { cwd: folder, env, stdio: 'pipe' });
  }
  expect(files.filter((file) => !readFileSync(join(folder, 'out', file)).equals(readFileSync(file)))).toEqual([]);
});
