// What `createWorld` adds to the engine's own step. The package does not export that step, so both run from source.
import '../../scripts/native-typescript.js';
import { mixedPile, pile } from '../scenes/rooms.js';

const { buildWorld, validateLevel } = await import('../../src/level/index.ts');
const { createWorld } = await import('../../src/library/index.ts');
const { step } = await import('../../src/physics/index.ts');

const STEPS = 600;
const TURN = 10;
/** Where a world's arrays happen to lie changes its speed by a few percent, so each race is run on several. */
const ROUNDS = 7;

function bare({ level }) {
  const { world } = buildWorld(validateLevel(level), { sleeping: false });
  return () => step(world);
}

const plain = ({ level }) => createWorld(level, { sleeping: false }).step;

function sensed({ level, width }) {
  const world = createWorld(level, { sleeping: false });
  world.addSensor({ outline: { box: [width / 2, 1], width: 3, height: 2 } });
  return world.step;
}

function read({ level }) {
  const world = createWorld(level, { sleeping: false });
  return () => {
    world.step();
    return [world.contacts(), world.bodies.map((body) => body.outline(0.5))];
  };
}

function processorTime(tick) {
  const start = process.cpuUsage();
  for (let done = 0; done < TURN; done++) tick();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

/** The share that `create` adds. Both do the same sums, and take turns at going first. */
function race(scene, create) {
  const ticks = [bare(scene), create(scene)];
  const times = [0, 0];
  for (let turn = 0; turn < STEPS / TURN; turn++) {
    for (const k of turn % 2 ? [0, 1] : [1, 0]) times[k] += processorTime(ticks[k]);
  }
  return times[1] / times[0] - 1;
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

for (const [what, scene, create, limit] of [
  ['pile100 through createWorld', pile(100), plain, 0.05],
  ['mixed through createWorld', mixedPile(100), plain, 0.05],
  ['pile100 with a sensor in the pile', pile(100), sensed, 0.05],
  ['pile100, reading every contact and outline', pile(100), read],
]) {
  // The compiler's threads count as processor time, so the first race is only for them.
  race(scene, create);
  const shares = Array.from({ length: ROUNDS }, () => race(scene, create)).sort((a, b) => a - b);
  const median = shares[ROUNDS >> 1];
  const verdict = limit === undefined ? '    ' : median < limit ? 'ok  ' : 'MISS';
  const range = `from ${percent(shares[0])} to ${percent(shares.at(-1))}`;
  console.log(`${verdict} ${what}: adds ${percent(median)}, ${range}${limit ? ` (bar: ${percent(limit)})` : ''}`);
  if (verdict === 'MISS') process.exitCode = 1;
}
