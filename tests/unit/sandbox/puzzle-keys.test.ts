import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { Hints } from '../../../src/app/hints.ts';
import { Replay, unpackTrail } from '../../../src/game/index.ts';
import { packLevel, unpackLevel } from '../../../src/level/index.ts';
import { MACHINE_KEYS } from '../../../src/level/machines/list.ts';
import { puzzleKeys } from '../../../src/level/schema/puzzle.ts';
import * as things from '../../../src/level/schema/things.ts';
import { judge, playsAlike, selectionFields, setupFields, whyNoPuzzle } from '../../../src/sandbox/index.ts';
import { FIELDS } from '../../../src/sandbox/inspector/things.ts';
import { ball, expectReadable, open, SLAB } from './bench.ts';

const span = (ax, ay, bx, by) => [
  [ax, ay],
  [bx, by],
];

function author(keys) {
  const bench = open(keys);
  const set = (label, value) =>
    [...selectionFields(bench.sandbox), ...Object.values(setupFields(bench.sandbox)).flat()]
      .find((field) => field.label === label)
      .set(value);
  return { ...bench, set, place: (part, at) => bench.use('place', [at], { part }) };
}

test('every key of a puzzle can be made with the controls', () => {
  const { sandbox, use, set, place } = author({ bodies: [ball(-3, 0.5)] });
  sandbox.set({ paused: true });
  const parts = { hero: [-8, 1], jar: [7, 0], cherry: [0, 1], prompt: [-6, 6.5], hint: [2, 1], view: [0, 3.5] };
  for (const [part, at] of Object.entries(parts)) place(part, at);
  place('platform', [4, 6.5]);
  for (const at of span(-5, 1, 5, 1)) place('waypoint', at);
  const rules = { slice: true, melt: true, 'Cuts (0 for any)': 2, 'Par time': 9, Idea: 'Roll.', Nudge: 'Which way?' };
  for (const [label, value] of Object.entries(rules)) set(label, value);

  use('select', [[5, 1]]);
  set('For', 'jelly (body 1)');
  const toggles = ['Come to rest here', 'The hero heads for a point', 'Cut on the way', 'The cut goes with the hero'];
  for (const label of toggles) set(label, true);
  set('May melt on the way', false);
  set('Within', 2);
  set('Order', 1);
  use('select', span(5, 2.5, 6, 3));
  use('select', [[4, 6.5]]);
  set('Goes round in a loop', true);
  set('Key', '↓ down');
  set('↓ down', 'lift');
  use('select', span(6, 6.5, 6, 4.5));
  use('select', [[0, 2]]);
  use('select', span(2, 2, 3, 1.5));
  use('select', [[0, 8]]);
  use('select', span(10, 8, 12, 9));

  const { level } = sandbox;
  // The solver makes these two.
  expect(Object.keys(puzzleKeys).filter((key) => level[key] === undefined)).toEqual(['ghost', 'solution']);
  expect([...sandbox.boundKeys]).toEqual([['down', 'lift']]);
  expect(level).toMatchObject({
    hint: { nudge: 'Which way?', at: [2, 1] },
    waypoints: [
      {
        at: [5, 1],
        body: level.bodies[0].id,
        from: [3.5, 1],
        still: true,
        within: 2,
        using: [],
        relative: true,
        cut: span(1, 2, 0, -1.5),
      },
      [-5, 1],
    ],
    machines: [{ loop: true, path: span(2, -2, 4, 0) }],
    views: [{ within: span(-2, 1.5, 3, 5) }],
    bounds: span(-10, -1, 12, 9),
  });
  expectReadable(level);
});

/** The keys that some control of an item's card changes. */
function controlledKeys(kind, item) {
  const level = { moves: ['melt', 'slice'], jar: { takes: ['a'] } };
  const otherValue = ({ type, value, range, words }) =>
    type === 'switch' ? !value : type === 'text' ? `${value}!` : (words ?? range).findLast((each) => each !== value);
  return FIELDS[kind](item, level)
    .map((field) => field.set(otherValue(field)))
    .flatMap((changed) =>
      Object.keys(changed).filter((key) => changed[key] !== undefined && !isDeepStrictEqual(changed[key], item[key])),
    );
}

/** Looks through the wrappers of a schema, to the keys of its object or objects. */
function keysOf(schema) {
  if (schema.entries) return Object.keys(schema.entries);
  if (schema.options) return schema.options.flatMap(keysOf);
  const inner = schema.getter?.(undefined) ?? schema.wrapped ?? schema.item;
  return inner ? keysOf(inner) : [];
}

const TIE = { at: [0, 0], to: [1, 0], strength: 5 };
const JOINTS = [{ kind: 'motor', forward: 'left' }, ...['rope', 'spring'].map((kind) => ({ kind, ...TIE }))];

test.each([
  ['bodies', things.body, [ball(0, 0, { material: 'gummy', thrust: 5 })], ['id', 'outline', 'holes', 'picture']],
  ['terrain', things.terrainPiece, SLAB, []],
  ['joints', things.joint, JOINTS, ['kind', 'body', 'at', 'other', 'to']],
  ['hero', things.hero, [{}], ['at']],
  ['jar', puzzleKeys.jar, [{}], ['at', 'takes']],
  ['prompts', puzzleKeys.prompts, [{}], ['at']],
  ['hint', puzzleKeys.hint, [{}], ['at']],
  [
    'waypoints',
    puzzleKeys.waypoints,
    [{ at: [0, 0] }, { at: [0, 0], body: 'a', cut: span(0, 0, 1, 1) }],
    ['at', 'body'],
  ],
])('every key of %s is on its card, but for those that are set in the scene', (kind, schema, items, elsewhere) => {
  const controlled = items.flatMap((item) => controlledKeys(kind, item));
  expect([...new Set(keysOf(schema))].filter((key) => !controlled.includes(key))).toEqual(elsewhere);
});

test('every number, flag and word of a machine has a control', () => {
  const plain = Object.entries(MACHINE_KEYS).flatMap(([kind, keys]) =>
    Object.entries(keys)
      .filter(([, { is, label }]) => ['amount', 'size', 'angle', 'flag', 'word'].includes(is) && !label)
      .map(([name]) => `${kind}.${name}`),
  );
  expect(plain).toEqual([]);
});

test('a waypoint that is placed during a run is in the build, beside that of a body which the run has lost', () => {
  const lost = { at: [1, 1], body: 'lost' };
  const { sandbox, run, place } = author({ terrain: SLAB, bodies: [ball(15, 0, { id: 'lost' })], waypoints: [lost] });
  run(400);
  expect(sandbox.present().bodies).toEqual([]);
  place('waypoint', [3, 3]);
  expect(sandbox.level.waypoints).toEqual([lost, [3, 3]]);
});

test('a jar that is placed underground stands on the ground above, and not on a buried piece', () => {
  const terrain = [
    { outline: { box: [0, -5], width: 20, height: 10 } },
    { outline: { box: [0, -4], width: 4, height: 2 } },
  ];
  const { sandbox, place } = author({ terrain });
  place('jar', [0, -3.2]);
  expect(sandbox.level.jar.at).toEqual([0, 0]);
});

const PUZZLE = {
  terrain: [{ outline: { box: [-2, 0.8], width: 6, height: 1.6 } }, ...SLAB],
  hero: { at: [-2, 2.2] },
  jar: { at: [2, 0] },
};

test('the solver finds a way that wins, and then one with the cherry', () => {
  const { level } = open({ ...PUZZLE, cherries: [[-4, 2.1]] }).sandbox;
  const search = judge(level);
  const counts = new Set();
  let step = search.next();
  for (; !step.done; step = search.next()) counts.add(step.value.way?.cherries);
  const { way } = step.value;
  expect([...counts, way.cherries]).toEqual([undefined, 0, 1]);
  expect(new Replay(level, way.solution).finish()).toMatchObject({ status: 'won', picked: 1 });
  expect(way.trail.at(-1)[0]).toBeCloseTo(2, 0);

  // Its path, sent in a link, is the last step of the hint, which goes to the jar and ends.
  const sent = unpackLevel(packLevel({ ...level, ghost: way.ghost }));
  const hints = new Hints(sent, unpackTrail(sent.ghost));
  const sights = [];
  for (hints.ask(); hints.hasGhost; hints.tick()) sights.push(hints.sight);
  expect([sights[0][0], sights.at(-1)[0]]).toEqual([expect.closeTo(-2, 1), expect.closeTo(2, 0)]);
});

test('a ghost outlives a change of words, goes with a change of the play, and comes back with Undo', () => {
  const { sandbox, set, place, told } = author({ ...PUZZLE, ghost: '1.abc' });
  set('Nudge', 'Which way?');
  expect([sandbox.level.ghost, told]).toEqual(['1.abc', []]);
  place('cherry', [0, 4]);
  place('cherry', [2, 4]);
  expect([sandbox.level.ghost, told]).toEqual([undefined, [expect.stringContaining('no ghost')]]);
  for (let edit = 0; edit < 2; edit++) sandbox.undo();
  expect(sandbox.level.ghost).toBe('1.abc');
});

test('it does not trust a solution that no longer wins, and says how far it has got', () => {
  const wall = { outline: { box: [0.5, 5], width: 0.5, height: 10 } };
  const { level } = open({ ...PUZZLE, terrain: [...PUZZLE.terrain, wall], solution: [[0, 'right']] }).sandbox;
  const search = judge(level);
  const finding = Array.from({ length: 5 }, () => search.next().value).at(-1);
  expect(finding).toEqual({ goal: 'the jar', nearest: [expect.closeTo(-0.2, 0), expect.any(Number)] });
});

test('a verdict outlives a change of words, and no other', () => {
  const { level } = open(PUZZLE).sandbox;
  expect(playsAlike(level, { ...level, name: 'Other', par: 3, joints: [] })).toBe(true);
  expect(playsAlike(level, { ...level, moves: ['jump'] })).toBe(false);
  expect([level, { ...level, hero: undefined }].map(whyNoPuzzle)).toEqual([undefined, expect.stringContaining('hero')]);
});
