// The heaviest second of each level's solution, beside Rapier on pile100. Usage: node levels.js [START OF A NAME]
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { pile } from '../scenes/rooms.js';
import { rapier } from './peers.js';

const SECOND = 60;

/** Rapier's scene lasts this many seconds. */
const ROUNDS = 10;

/** One pass is too noisy to rank by, so this many of the heaviest levels are timed again, in turns with Rapier. */
const FINALISTS = 8;

const FOLDER = new URL('../../levels/', import.meta.url);

// Node 20 cannot import TypeScript by itself.
const entry = fileURLToPath(new URL('levels-entry.js', import.meta.url));
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
});
const { readLevel, Replay } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);

/** The mean processor time of a tick over the next second, in ms. */
function timeSecond(tick) {
  const before = process.cpuUsage();
  for (let done = 0; done < SECOND; done++) tick();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / SECOND;
}

function heaviestSecond(file) {
  const replay = new Replay(readLevel(readFileSync(new URL(file, FOLDER))));
  let heaviest = { ms: 0 };
  while (!replay.finished) {
    const moment = replay.game.save();
    // The lesser of two goes, since the compiler's threads are counted too, and are busy whenever code first runs.
    const ms = Math.min(...[1, 2].map(() => (replay.game.restore(moment), timeSecond(() => replay.tick()))));
    if (ms > heaviest.ms) heaviest = { file, replay, moment, ms };
  }
  return heaviest;
}

const start = process.argv[2] ?? '';
const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json') && file.startsWith(start));
if (files.length === 0) throw new Error(`No level's name starts with "${start}".`);
const finalists = files
  .map(heaviestSecond)
  .sort((a, b) => b.ms - a.ms)
  .slice(0, FINALISTS)
  .map((heaviest) => ({ ...heaviest, ms: 0 }));

const [warmUp, peer] = [1, 2].map(() => rapier(pile(100).level));
for (let round = 0; round < 3; round++) timeSecond(() => warmUp.step());
let bar = 0;
for (let round = 0; round < ROUNDS; round++) {
  bar += timeSecond(() => peer.step()) / ROUNDS;
  for (const each of finalists) {
    each.replay.game.restore(each.moment);
    each.ms += timeSecond(() => each.replay.tick()) / ROUNDS;
  }
}

console.log(`     Rapier on pile100: ${bar.toFixed(2)} ms a step`);
for (const { file, moment, ms } of finalists.sort((a, b) => b.ms - a.ms)) {
  const figure = `${ms.toFixed(2)} ms a tick, ${(ms / bar).toFixed(2)} of Rapier's time`;
  console.log(`${ms <= bar ? 'ok  ' : 'MISS'} ${file} at ${moment.ticks / SECOND} s: ${figure} (bar: 1)`);
  if (ms > bar) process.exitCode = 1;
}
