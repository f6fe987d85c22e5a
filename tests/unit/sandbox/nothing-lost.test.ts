// Random edits, runs, restarts, undos, rewinds and reloads, on a scene that cuts things up and lets them fall away.
import { expect, test } from 'vitest';
import { bodyOutline } from '../../../src/level/index.ts';
import { meanPoint, seededRandom } from '../../../src/math/index.ts';
import { History, PALETTES, selectedPoints, setReshaping } from '../../../src/sandbox/index.ts';
import { adding } from '../../../src/sandbox/things.ts';
import { ball, CAR, expectReadable, open } from './bench.ts';
import { browser } from './browser.ts';

const [SEEDS, STEPS] = [Number(process.env.SQUIDGE_SEEDS ?? 8), 60];

/** Each body is marked by a damping of its own, which its pieces inherit. */
const marksOf = ({ bodies }) => new Set(bodies.map(({ damping }) => damping));
const without = (marks, others) => [...marks].filter((mark) => !others.has(mark));
const countOf = ({ bodies }, mark) => bodies.filter(({ damping }) => damping === mark).length;
const starts = ({ bodies }) => bodies.map(({ outline }) => outline);

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'seed %i loses nothing that was not erased',
  async (seed) => {
    const random = seededRandom(seed + 1);
    const pick = (list) => list[Math.floor(random() * list.length)];
    let mark = 5;
    const marked = (body) => ({ ...body, damping: (mark += 1 / 64) });
    const { sandbox, use, run, told } = open({
      // A puzzle takes another path: each edit of it makes a new game.
      ...(seed % 2 === 1 && { hero: { at: [-8, 3] }, jar: { at: [4, 0], takes: ['bob', 'back'] } }),
      gravity: [0, -40],
      terrain: [{ outline: { box: [-5, -0.5], width: 7, height: 1 } }],
      machines: [{ kind: 'blade', from: [0, -3], to: [0, -1] }],
      bodies: [...CAR.bodies, ball(0, 2), ball(-3, 3, { id: 'bob' })].map(marked),
      joints: [...CAR.joints, { kind: 'rope', body: 'bob', at: [-3, 3.3], to: [-4, 5] }],
    });
    const { tab } = browser();
    let shelf = tab();
    let slot = shelf.newSlot();
    let builds = new Set([sandbox.level]);

    const anywhere = () => [-8 + 10 * random(), 1 + 4 * random()];
    const onBody = () => {
      const body = pick(sandbox.present().bodies);
      return body ? meanPoint(bodyOutline(body.outline)) : anywhere();
    };
    const through = ([x, y]) => [
      [x - 0.1, y + 2],
      [x + 0.1, y - 2],
    ];
    const expectUndoToReachAll = () => {
      while (sandbox.history.canRedo) sandbox.redo();
      builds.delete(sandbox.level);
      while (sandbox.history.canUndo) builds.delete((sandbox.undo(), sandbox.level));
      expect(builds.size).toBe(0);
    };

    // Those that come first leave every body's start as it was.
    const gentle = {
      add: () => sandbox.edit((level) => adding(level, 'bodies', marked(ball(...pick([anywhere, onBody])())))),
      inflate: () => use('inflate', [onBody()]),
      pour: () => use('water', [anywhere(), anywhere()], { tap: 'pour' }),
      cherry: () => use('place', [anywhere()], { part: 'cherry' }),
      run: () => (sandbox.set({ paused: false }), run(pick([5, 30, 150]))),
      runOn: () => (sandbox.set({ paused: false }), run(20)),
      rewind: () => sandbox.seek(Math.floor(random() * sandbox.time.last)),
      restart() {
        sandbox.restart();
        expect(sandbox.present()).toBe(sandbox.level);
      },
    };
    const actions = {
      ...gentle,
      move: () => use('select', [onBody(), anywhere()]),
      pin: () => use('pin', [onBody()], { pin: pick(PALETTES.pin) }),
      tie: () => use('tie', [onBody(), pick([anywhere, onBody])()], { tie: pick(PALETTES.tie) }),
      hole: () => use('draw', [onBody()], { makes: 'hole', pen: pick(PALETTES.pen) }),
      reshape() {
        use('select', [onBody()]);
        setReshaping(sandbox, true);
        const point = pick(selectedPoints(sandbox, 0.25));
        if (point) use('select', [point.at, [point.at[0] + random() - 0.5, point.at[1] + random()]]);
        sandbox.set({ selection: [] });
      },
      waypoint: () => use('place', [anywhere()], { part: 'waypoint' }),
      slice: () => use('slice', through(onBody())),
      erase: () => use('erase', [onBody()]),
      undo: () => sandbox.undo(),
      redo: () => sandbox.redo(),
      async reload() {
        const { level } = sandbox;
        await shelf.save(level, slot);
        expectUndoToReachAll();
        shelf = tab();
        const saved = await shelf.open(slot.id);
        expect(saved.level).toEqual(level);
        sandbox.open(new History(saved.level));
        [slot, builds] = [saved.slot, new Set()];
      },
    };

    for (let step = 0; step < STEPS; step++) {
      const name = pick(Object.keys(actions));
      const [before, running] = [sandbox.level, name === 'erase' ? marksOf(sandbox.present()) : new Set()];
      await actions[name]();
      const after = sandbox.level;
      builds.add(after);
      expectReadable(after);
      if (name === 'undo' || name === 'redo') continue;
      const erased = name === 'erase' ? without(running, marksOf(sandbox.present())) : [];
      expect(without(without(marksOf(before), marksOf(after)), new Set(erased)), name).toEqual([]);
      // Of a body that is in pieces in the build, those that the run had lost stay.
      for (const gone of erased) expect(countOf(after, gone), name).toBe(countOf(before, gone) - 1);
      if (!['erase', 'slice', 'hole'].includes(name))
        expect(after.joints.length, name).toBeGreaterThanOrEqual(before.joints.length);
      if (name in gentle) expect(starts(after).slice(0, before.bodies.length), name).toEqual(starts(before));
      if (name !== 'rewind') expect(without(marksOf(sandbox.game.level), marksOf(after)), name).toEqual([]);
    }
    expect(told.filter((text) => text.includes('limit'))).toEqual([]);
    expectUndoToReachAll();
  },
);
