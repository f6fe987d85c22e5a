// Holds the default cloth beside Jolt and Rapier 3D. Run it after a build; it exits with 1 if a bar is missed.
import { createCloth } from 'squidge';
import { joltCloth, rapierCloth } from './cloth-peers.js';

const STEPS = 300;

/** The engines take turns of this many steps, so that a busy spell on the machine slows them all alike. */
const TURN = 10;

/** Hung by two corners, it swings down onto a sphere. */
const sheet = (resolution) => ({
  resolution,
  size: 2,
  height: 2,
  pins: [0, resolution - 1],
  sphere: { centre: [0, 1.2, -0.3], radius: 0.5 },
});

const collidingCloth = (options) => createCloth({ ...options, selfCollision: true });

function stretchOf({ resolution, size }, positions) {
  const strains = [];
  const measure = (a, b) => {
    const length = Math.hypot(...[0, 1, 2].map((axis) => positions[3 * a + axis] - positions[3 * b + axis]));
    strains.push((length * (resolution - 1)) / size - 1);
  };
  for (let thread = 0; thread < resolution; thread++) {
    for (let n = 1; n < resolution; n++) {
      measure(thread * resolution + n - 1, thread * resolution + n);
      measure((n - 1) * resolution + thread, n * resolution + thread);
    }
  }
  return {
    mean: strains.reduce((sum, strain) => sum + Math.abs(strain), 0) / strains.length,
    worst: Math.max(...strains),
  };
}

async function race(engines, options) {
  const runs = [];
  for (const [name, create] of Object.entries(engines)) runs.push({ name, cloth: await create(options), spent: 0 });
  for (let done = 0; done < STEPS; done += TURN) {
    for (const run of runs) {
      const start = process.cpuUsage();
      for (let step = 0; step < TURN; step++) run.cloth.step();
      const { user, system } = process.cpuUsage(start);
      run.spent += (user + system) / 1000;
    }
  }
  return runs.map(({ name, cloth, spent }) => ({ name, ms: spent / STEPS, ...stretchOf(options, cloth.positions()) }));
}

const percent = (share) => `${(100 * share).toFixed(2)}%`.padStart(7);

function report(bar, figure, isMet) {
  console.log(`  ${isMet ? 'met   ' : 'MISSED'} ${bar}: ${figure}`);
  if (!isMet) process.exitCode = 1;
}

async function showRace(engines, resolution) {
  const results = await race(engines, sheet(resolution));
  console.log(`Cloth of ${resolution}² particles`);
  for (const { name, ms, mean, worst } of results) {
    console.log(
      `  ${name.padEnd(24)}${ms.toFixed(2).padStart(7)} ms a step, stretch ${percent(mean)} mean, ${percent(worst)} worst`,
    );
  }
  return results;
}

const BESIDE_JOLT = { Squidge: createCloth, 'Jolt with SIMD': joltCloth };
const BESIDE_RAPIER = { 'Squidge, self-collision': collidingCloth, Rapier: rapierCloth };

// The compiler's threads count as processor time, so let it finish first.
await race(BESIDE_JOLT, sheet(24));
for (const [resolution, bar] of [
  [32, 1],
  [64, 2.5],
  [100, 2.5],
]) {
  const [ours, jolt] = await showRace(BESIDE_JOLT, resolution);
  report(`at least ${bar} times as fast as Jolt`, (jolt.ms / ours.ms).toFixed(2), jolt.ms >= bar * ours.ms);
  const share = Math.max(ours.mean / jolt.mean, ours.worst / jolt.worst);
  report("no more than Jolt's stretch", share.toFixed(2), share <= 1);
}

// Rapier comes last. Once its memory has grown, V8 checks every use of a typed array in the process for detachment.
await race(BESIDE_RAPIER, sheet(24));
const [colliding, rapier] = await showRace(BESIDE_RAPIER, 64);
const share = colliding.ms / rapier.ms;
report("with self-collision, at most half of Rapier's time without", share.toFixed(2), share <= 0.5);
