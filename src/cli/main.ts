#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { run } from './run.ts';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', () => undefined);

process.exitCode = await run(process.argv.slice(2), {
  webRoot: fileURLToPath(new URL(/* @vite-ignore */ '../web', import.meta.url)),
  say: (line) => console.log(line),
  complain: (line) => console.error(line),
  showProgress: (line) => {
    if (process.stderr.isTTY) process.stderr.write(`\r${line.slice(0, process.stderr.columns - 1)}\x1b[K`);
    else if (line) console.error(line);
  },
});
