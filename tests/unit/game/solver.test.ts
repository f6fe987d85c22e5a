import { expect, test } from 'vitest';
import { isPlayable, isSolved, solve } from '../../../src/game/index.ts';
import { FLOOR, roomLevel, slab } from './room.ts';

function search(level, tries = 3000) {
  const steps = solve(level);
  let step = steps.next();
  while (!step.done && tries-- > 0) step = steps.next();
  return step;
}

const SUNKEN = { terrain: [slab(-9, -3, 5, 0), slab(5, -3, 7, -1.5), slab(7, -3, 9, 6)], jar: { at: [6, -1.5] } };

test.each([
  ['a cherry behind the start', { ...SUNKEN, moves: ['roll', 'jump'], cherries: [[-2, 2.4]] }],
  ['a door to melt under', { ...SUNKEN, terrain: [...SUNKEN.terrain, slab(2, 0.35, 2.5, 9)], moves: ['roll', 'melt'] }],
  [
    'a door that its waypoint has no move for',
    {
      ...SUNKEN,
      terrain: [...SUNKEN.terrain, slab(2, 0.35, 2.5, 9)],
      moves: ['roll', 'melt'],
      waypoints: [{ at: [4, 0.3], using: [] }],
    },
  ],
  [
    'a rope to cut, with no hero',
    {
      hero: undefined,
      bodies: [{ id: 'plum', outline: { circle: [0, 3], radius: 0.4 } }],
      joints: [{ kind: 'rope', body: 'plum', at: [0, 3.4], to: [0, 6] }],
      jar: { at: [0, 0], takes: ['plum'] },
      waypoints: [
        {
          at: [0, 2],
          body: 'plum',
          cut: [
            [-1, 4],
            [1, 4],
          ],
        },
      ],
    },
  ],
  [
    'a crowd that has to be waited for',
    {
      terrain: [...SUNKEN.terrain, slab(5, 4, 5.1, 9), slab(6.9, 4, 7, 9)],
      bodies: [5, 8].map((y) => ({ id: `pip${y}`, outline: { circle: [6, y], radius: 0.2 }, drag: 8 })),
      jar: { ...SUNKEN.jar, takes: ['pip5', 'pip8'] },
      waypoints: [{ at: [6, -1], crowd: true, wait: 8, from: [0, 0.5] }],
    },
  ],
])('solves %s, the same way each time', (_, keys) => {
  const level = roomLevel(keys);
  const { value: solution } = search(level);
  expect(isSolved({ ...level, solution })).toBe(true);
  expect(search(level).value).toEqual(solution);
});

test('a crowd is as far off as the last of it, and a wait holds its moves', () => {
  const bodies = [3, 8].map((x) => ({ id: `pip${x}`, outline: { circle: [x, 0.3], radius: 0.3 } }));
  const crowded = { bodies, moves: [], jar: { at: [-9, 0], takes: ['pip3', 'pip8'] } };
  const { nearest } = search(roomLevel({ ...crowded, waypoints: [{ at: [3, 0.3], crowd: true }] }), 2).value;
  expect(nearest.miss).toBeCloseTo(5, 1);

  const waypoints = [{ at: [0, 1], using: ['puff'], wait: 2 }];
  const [first, second] = search(roomLevel({ ...SUNKEN, waypoints })).value;
  expect(first).toEqual([0, 'puff']);
  expect(second[0]).toBeGreaterThanOrEqual(120);
});

test('says where it is stuck', () => {
  const { done, value } = search(
    roomLevel({ terrain: [FLOOR], moves: ['roll', 'jump'], jar: { at: [9, 0] }, cherries: [[2, 6]] }),
    60,
  );
  expect([done, value.goalsMet, value.next]).toEqual([false, 0, 'cherries[0]']);
  expect(value.nearest.miss).toBeCloseTo(3.6, 0);
});

test('a key may not change again within 0.15 s, though another may', () => {
  expect(
    isPlayable([
      [0, 'right'],
      [2, 'right jump'],
      [9, 'jump'],
      [11, ''],
    ]),
  ).toBe(true);
  expect(
    isPlayable([
      [0, 'right'],
      [2, 'right jump'],
      [10, 'right'],
    ]),
  ).toBe(false);
});
