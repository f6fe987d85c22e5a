// A gamepad's buttons, axes and hat switch as one kind of thing: inputs such as `button 3`, `axis 2 +` and `hat left`.

/** A hat switch reports its eight directions on one axis, clockwise from up at -1 to up-left at 1, and rests beyond 1. */
const HAT = ['up', 'up right', 'right', 'down right', 'down', 'down left', 'left', 'up left'];
const HAT_REST = 1.1;

/**
 * How far each input is pushed, from 0 to 1. An axis is two inputs, so a trigger that rests at -1 leaves its `+` at 0.
 * `hats` are the axes that have shown themselves to be hat switches, and is added to.
 */
export function readInputs({ buttons, axes }: Gamepad, hats: Set<number>): Map<string, number> {
  const inputs = new Map<string, number>();
  buttons.forEach(({ pressed }, index) => pressed && inputs.set(`button ${index}`, 1));
  axes.forEach((value, index) => {
    if (value > HAT_REST) hats.add(index);
    if (!hats.has(index)) inputs.set(`axis ${index} ${value < 0 ? '-' : '+'}`, Math.abs(value));
    else for (const way of HAT.at(Math.round(3.5 * (value + 1)))?.split(' ') ?? []) inputs.set(`hat ${way}`, 1);
  });
  return inputs;
}

const STANDARD_BUTTONS = 'A B X Y LB RB LT RT Select Start L3 R3 ↑ ↓ ← → Home'.split(' ');
const STANDARD_AXES = ['Left stick', 'Left stick', 'Right stick', 'Right stick'];
const ARROWS: Partial<Record<string, string>> = { left: '←', right: '→', up: '↑', down: '↓' };

/** As on an Xbox pad if the mapping is the standard one, and otherwise by number, from 1 as such pads are marked. */
export function inputName(input: string, standard: boolean): string {
  const [kind, which, sign] = input.split(' ');
  const index = Number(which);
  if (kind === 'hat') return ARROWS[which] ?? input;
  if (kind === 'button') return (standard ? STANDARD_BUTTONS.at(index) : undefined) ?? `Button ${index + 1}`;
  // The first two axes are the left stick on any pad.
  const stick = standard || index < 2 ? STANDARD_AXES.at(index) : undefined;
  if (!stick) return `Axis ${index + 1} ${sign === '-' ? '−' : '+'}`;
  return `${stick} ${(index % 2 === 0 ? '←→' : '↑↓')[sign === '-' ? 0 : 1]}`;
}
