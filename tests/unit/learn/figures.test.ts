// Each figure must show what the words beside it say, and survive a reader.
import { describe, expect, test } from 'vitest';
import { compileLesson, findFunction } from '../../../scripts/lesson.js';
import { FIGURES, Player } from '../../../src/learn/index.ts';
import { meanPoint, seededRandom } from '../../../src/math/index.ts';
import { MESH, RIGID, takeSnapshot, WHOLE } from '../../../src/physics/index.ts';

const NAMES = Object.keys(FIGURES);

function open(name, settings = {}) {
  const player = new Player(FIGURES[name]());
  const set = (label, value) => {
    const knob = player.figure.knobs.find((knob) => knob.label === label);
    player.set(knob, knob.kind === 'choice' ? knob.options[value] : value);
  };
  for (const [label, value] of Object.entries(settings)) set(label, value);
  const run = (seconds, each) => {
    player.touched = true;
    for (let tick = 0; tick < 60 * seconds; tick++) {
      player.tick();
      each?.();
    }
  };
  /** The numbers in each pane's reading. */
  const numbers = () =>
    player.scenes.map((scene) =>
      scene
        .reading()
        .match(/-?\d+(\.\d+)?/g)
        .map(Number),
    );
  return { player, set, run, numbers, centres: () => player.scenes.map((scene) => meanPoint(scene.handles())) };
}

describe('the lesson', () => {
  test('has a step for each figure, with words, an equation and code', () => {
    const steps = compileLesson().slice(1, -1);
    expect(steps.map(({ figure }) => figure)).toEqual(NAMES);
    for (const { words, code } of steps) {
      expect(words).toMatch(/class="equations".*<math/);
      expect(words).not.toContain('$');
      expect(code).toContain('<pre');
    }
  });

  test('quotes a whole function with its comment, and names one that is missing or in two files', () => {
    expect(findFunction('learn/method', 'inequality')).toEqual({
      file: 'src/learn/method/projections.ts',
      code: expect.stringMatching(/^\/\*\* C ≥ 0.*\nfunction inequality\(.*\n.*\n}$/),
    });
    expect(() => findFunction('physics', 'levitate')).toThrow('the function levitate, which is not in src/physics');
    expect(() => findFunction('.', 'step')).toThrow(/is in src\/learn\/method\/loop.ts and src\/physics\/step.ts/);
  });
});

describe.each(NAMES)('the figure "%s"', (name) => {
  test('stays in view under a rough hand, at any setting, running or stepped', () => {
    const { player, run } = open(name);
    const random = seededRandom(NAMES.indexOf(name));
    const pick = (list) => list[Math.floor(random() * list.length)];
    const [left, bottom, right, top] = player.figure.view;
    for (let round = 0; round < 8; round++) {
      for (const knob of player.figure.knobs) {
        player.set(knob, pick(knob.kind === 'choice' ? Object.values(knob.options) : knob.range.slice(0, 2)));
      }
      player.paused = round % 2 === 1;
      player.grab(0, Math.floor(random() * player.scenes[0].handles().length));
      for (let jerk = 0; jerk < 3; jerk++) {
        player.drag([12 * random() - 6, 12 * random() - 4]);
        run(0.1);
      }
      player.release();
      for (let press = 0; press < 3; press++) player.step('step');
      player.paused = false;
      run(0.3);
    }
    run(1);
    for (const scene of player.scenes) {
      const [x, y] = meanPoint(scene.handles());
      expect([x > left && x < right, y > bottom && y < top], `at ${x}, ${y}`).toEqual([true, true]);
      expect(scene.reading()).not.toMatch(/NaN|Infinity/);
    }
  });

  test('follows the arrow keys', () => {
    const [steered, left] = [open(name), open(name)];
    steered.player.steer([1, 0]);
    left.player.steer([-1, 0]);
    for (const { run } of [steered, left]) run(0.5);
    expect(steered.player.scenes[0].handles()[0][0]).toBeGreaterThan(left.player.scenes[0].handles()[0][0] + 0.5);
  });
});

test('stepping goes through the loop one projection at a time, to the very place that running does', () => {
  const [stepped, running] = [open('distance'), open('distance')];
  const notes = Array.from({ length: 8 * 9 }, () => (stepped.player.step('step'), stepped.player.scenes[0].note));
  running.player.tick();
  expect(notes.slice(0, 9).map(({ phase }) => phase)).toEqual(['predict', ...Array(7).fill('project'), 'derive']);
  expect(notes[1].text).toMatch(/^Project link 1 of 7: C goes from .*mm to 0\.$/);
  expect(stepped.player.scenes[0].handles()).toEqual(running.player.scenes[0].handles());
});

/** Presses Step until every pane has ended its tick, and returns what each said. */
function stepThroughTick(player) {
  const notes = player.scenes.map(() => new Set());
  do {
    player.step('step');
    player.scenes.forEach(({ note }, pane) => notes[pane].add(note));
  } while (player.scenes.some(({ isMidStep }) => isMidStep));
  return notes.map((said) => [...said]);
}

test.each([
  ['solids', [['the shape', 'the contacts'], ['the triangles', 'the contacts'], ['the contacts']]],
  ['water', [['the densities', 'the drops off solids', 'the triangles']]],
])('the engine in "%s" is stepped by projections, to the very bits that it runs to', (name, projections) => {
  const [stepped, running] = [open(name), open(name)];
  for (const { run } of [stepped, running]) run(0.5);
  const ticks = Array.from({ length: 12 }, () => stepThroughTick(stepped.player));
  running.run(12 / 60);
  const stateOf = ({ player }) => player.scenes.map(({ model }) => takeSnapshot(model.world).tables);
  expect(stateOf(stepped)).toEqual(stateOf(running));
  expect(stepped.player.scenes.map((scene) => scene.handles())).toEqual(
    running.player.scenes.map((scene) => scene.handles()),
  );
  projections.forEach((names, pane) => {
    const notes = ticks.flatMap((tick) => tick[pane]);
    expect(notes.map(({ phase }) => phase).join(' ')).toMatch(/predict( project)+ derive/);
    const words = notes.map(({ text }) => text).join(' ');
    for (const projected of names) expect(words).toContain(`Project ${projected}, by up to`);
    // A line that has no words in passes.ts goes by the name of its function.
    expect(words).not.toMatch(/[a-z][A-Z]/);
  });
});

test('a pair that is pulled apart while paused closes in inverse proportion to its masses', () => {
  const { player } = open('distance', { Scene: 'Pair' });
  player.paused = true;
  player.grab(0, 0);
  player.drag([2.5, 2]);
  player.release();
  player.step('step');
  const before = player.scenes[0].handles();
  player.step('step');
  const [heavy, light] = player.scenes[0].handles().map(([x], k) => x - before[k][0]);
  expect(light / heavy).toBeCloseTo(-4, 6);
});

test('a shorter time step keeps the sweet swinging in its bowl', () => {
  const [long, short] = ['1/5 s', '1/60 s'].map((step) => {
    const { run, centres } = open('loop', { 'Time step': step });
    let widest = 0;
    run(10);
    run(6, () => (widest = Math.max(widest, Math.abs(centres()[0][0]))));
    return widest;
  });
  expect(short).toBeGreaterThan(4 * long);
});

test.each([
  [1, '1/60 s', 120],
  [3, '1/60 s', 40],
  [1, '1/120 s', 30],
])('with %i iterations of %s, the classic spring stretches %i cm and XPBD’s 120', (iterations, step, classic) => {
  const { run, numbers } = open('stiffness', { Iterations: iterations, 'Time step': step });
  run(10);
  expect(numbers()).toEqual([[classic], [120]]);
});

test('the decagon keeps its area, falls flat without it, and fills again', () => {
  const { run, set, numbers } = open('area');
  run(2);
  expect(numbers()).toEqual([[100]]);
  set('Area constraint', 'Off');
  run(2);
  expect(numbers()[0][0]).toBeLessThan(10);
  set('Area constraint', 'On');
  set('Goal', 1.5);
  run(3);
  expect(Math.abs(numbers()[0][0] - 150)).toBeLessThan(2);
});

test('the hand lifts the jelly off an inequality, and not off an equality', () => {
  const { player, run, numbers } = open('collisions');
  run(4);
  player.grab(0, 0);
  player.drag([0, 3.5]);
  run(2);
  const [[free], [glued]] = numbers();
  expect(free).toBe(0);
  expect(glued).toBeGreaterThan(2);
});

test('the hammock sags further only if both sides move', () => {
  const [both, one] = ['Both sides', 'Only the point'].map((way) => {
    const { player, run } = open('edge', { 'What moves': way });
    run(6);
    return meanPoint(player.scenes[0].handles().slice(1))[1];
  });
  expect(both).toBeLessThan(one - 0.1);
});

test('only the elastic sweet comes back up', () => {
  const { run, centres } = open('bounce');
  run(1.3);
  const [[, elastic], [, inelastic]] = centres();
  expect(elastic).toBeGreaterThan(1.8);
  expect(inelastic).toBeCloseTo(0.28, 6);
});

test('shape damping keeps both momenta, and drag takes them', () => {
  const { run, numbers } = open('damping');
  run(4);
  const [[momentum, angular], dragged] = numbers();
  expect(momentum).toBe(100);
  expect(angular).toBeGreaterThan(95);
  expect(dragged).toEqual([2, 2]);
});

test('the mesh bends most, and the engine’s rigid body not at all', () => {
  const { player, run, numbers } = open('solids');
  let most = [0, 0, 0];
  run(1.5, () => (most = numbers().map(([cm], k) => Math.max(cm, most[k]))));
  const [matched, mesh, rigid] = most;
  expect(mesh).toBeGreaterThan(2 * matched);
  expect(matched).toBeGreaterThan(10);
  expect(rigid).toBe(0);
  expect(player.scenes.map(({ model }) => model.world.bodies.kind[0])).toEqual([WHOLE, MESH, RIGID]);
});

test('the jelly floats, until it is denser than the water', () => {
  const { player, run, set } = open('water');
  const lowest = () =>
    Math.min(
      ...player.scenes[0]
        .handles()
        .slice(0, 18)
        .map(([, y]) => y),
    );
  run(6);
  expect(lowest()).toBeGreaterThan(0.5);
  set('Jelly’s density', 2);
  run(4);
  expect(lowest()).toBeLessThan(0.2);
});

test('a figure starts again until it is touched; for less motion, it opens still and never does', () => {
  const ticksOf = (player) => player.scenes[0].model.world.ticks;
  const [idle, touched, calm] = [false, false, true].map((isCalm) => new Player(FIGURES.solids(), isCalm));
  expect([calm.paused, ticksOf(calm) > 0]).toEqual([true, true]);
  calm.paused = false;
  touched.grab(0, 0);
  touched.release();
  for (let tick = 0; tick < 330; tick++) for (const player of [idle, touched, calm]) player.tick();
  expect([idle, touched, calm].map((player) => ticksOf(player) >= 330)).toEqual([false, true, true]);
});
