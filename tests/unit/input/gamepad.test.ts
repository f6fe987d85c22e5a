import { afterEach, expect, test, vi } from 'vitest';
import { Pad, STANDARD_PAD, UNMAPPED_PAD } from '../../../src/input/index.ts';

afterEach(() => vi.unstubAllGlobals());

/** Plugs in pads of the given mappings. `poll` takes the axes and the pressed buttons of each. */
function plugIn(...mappings) {
  const pad = new Pad(({ standard }) => (standard ? STANDARD_PAD : UNMAPPED_PAD));
  const poll = (...states) => {
    const pads = states.map(({ axes = [], buttons = [] }, slot) => ({
      id: `pad ${slot}`,
      mapping: mappings[slot],
      axes,
      buttons: Array.from({ length: 17 }, (_, index) => ({ pressed: buttons.includes(index) })),
    }));
    vi.stubGlobal('navigator', { getGamepads: () => pads });
    pad.poll();
    return pad.pressed;
  };
  return { pad, poll };
}

test('an unmapped pad at rest does nothing, whatever its later axes read', () => {
  const { pad, poll } = plugIn('');
  expect(poll({ axes: [0.02, -0.03, -1, -1, 1, -1, 0, 0, 0, 9 / 7] })).toEqual([]);
  expect(pad.aim).toEqual([0, 0]);
});

test.each([7, 9, 11])('Start pauses on an unmapped pad that has it as button %i', (start) => {
  expect(plugIn('').poll({ buttons: [start] })).toEqual(['pause']);
});

test('a hat switch is a d-pad', () => {
  const { pad, poll } = plugIn('');
  const downAt = (hat) => (poll({ axes: [0, 0, Math.fround(hat)] }), [...pad.down].join());
  expect([23 / 7, -1, -3 / 7, 1 / 7, 5 / 7, 1, 9 / 7].map(downAt)).toEqual([
    '',
    'up',
    'right',
    'down',
    'left',
    'left',
    '',
  ]);
});

test('each of two pads has its own bindings, and the one used last names the buttons', () => {
  const { pad, poll } = plugIn('standard', '');
  expect(poll({}, { buttons: [7] })).toEqual(['pause']);
  expect([pad.namesOf('jump'), pad.namesOf('slice')]).toEqual([['Button 1'], []]);
  expect(poll({ buttons: [7] }, { buttons: [7] })).toEqual(['slice']);
  expect([pad.namesOf('jump'), pad.namesOf('left')]).toEqual([['A'], ['←', 'Left stick ←']]);
  poll();
  expect([pad.model.value, pad.down.size]).toEqual([undefined, 0]);
});

test.each([
  ['a trigger that rests at -1', [-1, -0.98, -1, -0.3, 0.4, 0.9], 'axis 2 +'],
  ['a trigger that reads 0 until it is touched', [0, -0.9, -0.5, 0.2, 0.8], 'axis 2 +'],
  ['a stick', [0.05, -0.3, -0.7], 'axis 2 -'],
  ['a d-pad on an axis', [0, -1], 'axis 2 -'],
  ['a hat switch', [9 / 7, 5 / 7], 'hat left'],
])('binding hears %s, and the game does not', (_, [rest, ...readings], input) => {
  const { pad, poll } = plugIn('');
  const heard = [];
  poll({ axes: [0, 0, rest], buttons: [0] });
  pad.listen((each) => heard.push(each));
  for (const reading of readings) expect(poll({ axes: [0, 0, reading], buttons: [0] })).toEqual([]);
  expect(heard).toEqual([input]);
});
