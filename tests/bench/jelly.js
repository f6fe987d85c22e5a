// The 2D engine beside Rapier and matter-js. Usage: node --expose-gc jelly.js [SECTION...]
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { createSimulation } from 'squidge';
import { damBreak, mixedPile, pile } from '../scenes/rooms.js';
import { at, BALL, rectangle } from '../scenes/shapes.js';
import { pyramid } from '../scenes/stacks.js';
import { faults, meanSpeed } from '../scenes/verdict.js';
import { matter, matterRigid, rapier, rapierMesh, rapierRigid } from './peers.js';
import { timeByPhase } from './phases.js';

const STEPS = 600;
const TURN = 20;
const squidge = (level) => createSimulation(level, { sleeping: false });
const brief = (number) => String(+number.toPrecision(3));

/** The mean time of a step, in ms. */
function time(simulation, steps = STEPS) {
  const start = performance.now();
  for (let step = 0; step < steps; step++) simulation.step();
  return (performance.now() - start) / steps;
}

function bar(what, figure, holds, limit) {
  console.log(`${holds ? 'ok  ' : 'MISS'} ${what}: ${figure} (bar: ${limit})`);
  if (!holds) process.exitCode = 1;
}

/** The mean time of a step of each. They take turns, so that a change in the machine's pace falls on all alike. */
function timeInTurns(simulations) {
  const times = simulations.map(() => 0);
  for (let done = 0; done < STEPS; done += TURN)
    simulations.forEach((simulation, k) => (times[k] += (time(simulation, TURN) * TURN) / STEPS));
  return times;
}

/** The worst of each fault over every tick of a run of its own, since judging would disturb the timing, and how it ends. */
function judge(scene, create) {
  const simulation = create(scene.level);
  const worst = { overlap: 0, escaped: 0, tangled: 0, areaError: 0 };
  let [before, now] = [];
  for (let step = 0; step < STEPS; step++) {
    simulation.step();
    [before, now] = [now, simulation.outlines()];
    for (const [key, value] of Object.entries(faults(scene, now))) worst[key] = Math.max(worst[key], value);
  }
  return { ...worst, lastAreaError: faults(scene, now).areaError, lastSpeed: meanSpeed(before, now) };
}

function race(name, scene, engines, leastRatio) {
  const times = timeInTurns(Object.values(engines).map((create) => create(scene.level)));
  const rows = {};
  Object.entries(engines).forEach(([engine, create], k) => {
    rows[engine] = { ms: times[k], ratio: times[k] / times[0], ...judge(scene, create) };
    const figures = Object.entries(rows[engine]).map(([key, value]) => `${key} ${brief(value)}`);
    console.log(`     ${name.padEnd(9)}${engine.padEnd(11)}${figures.join('  ')}`);
  });
  const { overlap, escaped, tangled, areaError, lastAreaError } = rows.squidge;
  const { ratio } = rows.rapier;
  bar(`${name} against Rapier`, `${brief(ratio)} times as fast`, ratio >= leastRatio, leastRatio);
  bar(
    `${name} quality`,
    `area error ${brief(100 * areaError)}% at worst and ${brief(100 * lastAreaError)}% at the end`,
    overlap + escaped + tangled === 0 && areaError <= 0.05 && lastAreaError <= 0.005,
    '5% and 0.5%, and no other fault in any tick',
  );
}

/** The farthest that the mean point of any outline ever is from where it began, in metres. */
function worstDrift(simulation) {
  const meanOf = (flat) =>
    [0, 1].map((axis) => flat.reduce((sum, value, k) => sum + (k % 2 === axis ? (2 * value) / flat.length : 0), 0));
  const homes = simulation.outlines().map(meanOf);
  let worst = 0;
  for (let step = 0; step < STEPS; step++) {
    simulation.step();
    simulation
      .outlines()
      .map(meanOf)
      .forEach(([x, y], k) => (worst = Math.max(worst, Math.hypot(x - homes[k][0], y - homes[k][1]))));
  }
  return worst;
}

function ratioOfTimes(a, b) {
  const [timeA, timeB] = timeInTurns([a, b]);
  return timeA / timeB;
}

function settled(level, options) {
  const simulation = createSimulation(level, options);
  time(simulation, 2 * STEPS);
  return simulation;
}

/** Bytes put on the heap by `work`, whether or not they were collected meanwhile. */
function allocatedBy(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, collection) => sum + freed(collection), growth);
}

function memoryInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// A turn of another engine is time in which V8 compiles ours for free. So let it finish with all of them first.
timeInTurns([squidge, rapier, rapierMesh, matter].map((create) => create(mixedPile(30, 2).level)));

const SECTIONS = {
  pile100: () => race('pile100', pile(100), { squidge, rapier, rapierMesh, matter }, 5),
  mixed: () => race('mixed', mixedPile(100), { squidge, rapier, rapierMesh, matter }, 3),
  pile1000: () => race('pile1000', pile(1000), { squidge, rapier }, 5),

  pyramid() {
    const matters = [1, 2, 3, 4].map((updates) => [`matter × ${updates}`, (level) => matterRigid(level, updates)]);
    const engines = { squidge, rapierRigid, ...Object.fromEntries(matters) };
    // Each starts at rest in its own terms: only Squidge keeps a skin between boxes.
    const start = () => Object.values(engines).map((create) => create(pyramid(20, create === squidge ? undefined : 0)));
    timeInTurns(start());
    const times = timeInTurns(start());
    const drifts = start().map(worstDrift);
    Object.keys(engines).forEach((engine, k) =>
      console.log(
        `     pyramid  ${engine.padEnd(12)}ms ${brief(times[k])}  ratio ${brief(times[k] / times[0])}  drift ${brief(drifts[k])}`,
      ),
    );
    bar('pyramid stands', `a box moves ${brief(drifts[0])} m`, drifts[0] < 0.1, '0.1 m');
    const standing = drifts.findIndex((drift, k) => k >= 2 && drift < 0.1);
    const ratio = times.at(standing) / times[0];
    bar('pyramid against the fastest matter-js that stands', `${brief(ratio)} times as fast`, ratio >= 1, 1);
  },

  scaling() {
    const counts = [100, 1000, 10_000];
    const times = timeInTurns(counts.map((count) => squidge(pile(count).level)));
    for (const k of [1, 2]) {
      const growth = times[k] / times[k - 1];
      const figure = `${brief(times[k - 1])} to ${brief(times[k])} ms, ${brief(growth)} times`;
      bar(`${counts[k - 1]} to ${counts[k]} bodies`, figure, growth <= 13, 13);
    }
  },

  memory() {
    const { level } = pile(1000);
    const before = memoryInUse();
    const simulation = squidge(level);
    time(simulation);
    // A ball has one particle more than its outline, in the middle.
    const bytes = (memoryInUse() - before) / (simulation.outlines().length * (BALL.length + 1));
    bar('memory', `${brief(bytes)} bytes a particle`, bytes <= 1000, 1000);
  },

  garbage() {
    // Until V8 has optimised a function, it boxes every fraction. One that runs once a tick takes thousands of ticks.
    const simulation = squidge(pile(100).level);
    time(simulation, 10_000);
    // Measuring allocates a little by itself, which is taken off. The smallest object is 16 bytes.
    const spell = () => (allocatedBy(() => time(simulation, 1000)) - allocatedBy(() => time(simulation, 0))) / 1000;
    // The median, since now and then V8 throws some code away and boxes again until it is recompiled.
    const garbage = Array.from({ length: 5 }, spell).sort((a, b) => a - b)[2];
    bar('garbage', `${Math.max(0, Math.round(garbage))} bytes a steady step`, garbage < 16, 'none');
  },

  sleep() {
    const { level } = pile(100);
    const share = ratioOfTimes(settled(level, { sleeping: true }), settled(level, { sleeping: false }));
    bar('a pile asleep', `${brief(100 * share)}% of its cost awake`, share < 0.05, '5%');
  },

  bullet() {
    // The bullet never stops: it flies to and fro in a corridor over the pile.
    const { level, width } = pile(1000);
    const lane = 13.4;
    const calm = { ...level, terrain: [...level.terrain, { outline: rectangle(0, lane - 0.7, width, lane - 0.6) }] };
    const bullet = { outline: at(2, lane, BALL), velocity: [200, 0], restitution: 1, friction: 0 };
    const [shot, unshot] = [[...level.bodies, bullet], level.bodies].map((bodies) =>
      settled({ ...calm, bodies }, { sleeping: false }),
    );
    const growth = ratioOfTimes(shot, unshot);
    bar(
      'a calm pile with a body at 200 m/s beside it',
      `${brief(growth)} times its cost alone`,
      growth < 1.1,
      'no growth',
    );
  },

  water() {
    const share = ratioOfTimes(squidge(damBreak().level), rapier(pile(100).level));
    bar('2,000 drops of water', `${brief(share)} of Rapier's time on pile100`, share <= 1, 1);
  },

  async phases() {
    for (const [name, scene] of Object.entries({ pile1000: pile(1000), mixed: mixedPile(300) })) {
      const simulation = squidge(scene.level);
      const shares = await timeByPhase(() => time(simulation));
      console.log(
        `     ${name} by phase: ${shares.map(([phase, share]) => `${phase} ${Math.round(100 * share)}%`).join(', ')}`,
      );
    }
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
for (const name of chosen) {
  if (!(name in SECTIONS))
    throw new Error(`There is no section "${name}". Choose from ${Object.keys(SECTIONS).join(', ')}.`);
  await SECTIONS[name]();
}
