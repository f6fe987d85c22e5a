// Installs the locked dependencies when they are missing or out of date, so that a fresh clone sets itself up.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { nodeComplaint } from './node-range.js';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// On any other Node, npm leaves the bundler's native binding out without a word.
const complaint = nodeComplaint(process.versions.node, JSON.parse(readFileSync('package.json', 'utf8')).engines.node);

if (complaint) {
  console.error(complaint);
  process.exitCode = 1;
} else if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1;
}
