// The keys of each machine. What a machine does is in game/machines.
import type * as v from 'valibot';
import { shape } from './shape.ts';
import { byKind, described, flag, list, number, optional, pair, point, record, text, word } from './values.ts';

const offset = pair([-1000, 1000]);

const switches = {
  when: optional(list(text()), 'The ids of plates that must all be down for it to work.'),
  unless: optional(list(text()), 'The ids of plates, any of which stops it.'),
};

export const machine = byKind({
  platform: record({
    kind: word(['platform']),
    outline: shape,
    path: optional(list(offset, 100), 'The stops that it goes to and back from, as offsets from where it starts.'),
    loop: optional(flag, 'Whether it goes from its last stop straight to the start.'),
    speed: optional(number([0.01, 20]), 'Its mean speed between stops, in m/s. 1.5 unless given.'),
    pause: optional(number([0, 600]), 'How long it waits at the start and at each stop, in seconds. 1 unless given.'),
    spin: optional(number([-20, 20]), 'How fast it turns about its centre, in rad/s, anticlockwise.'),
    ...switches,
  }),
  door: record({
    kind: word(['door']),
    outline: shape,
    slide: described(offset, 'How far it moves to open.'),
    speed: optional(number([0.01, 20]), 'In m/s. 3 unless given.'),
    ...switches,
  }),
  plate: record({
    kind: word(['plate']),
    id: described(text(), 'A name for other machines to refer to.'),
    at: described(point, 'The middle of its base.'),
    width: optional(number([0.6, 50]), '1.8 unless given.'),
    needs: optional(number([0.01, 10_000]), 'The least load that holds it down, in kg. 0.25 unless given.'),
    most: optional(number([0.01, 10_000]), 'The greatest load that it accepts, in kg, which makes it a scale.'),
    latch: optional(flag, 'Whether it stays down for good.'),
  }),
  fan: record({
    kind: word(['fan']),
    at: described(point, 'The middle of its mouth.'),
    angle: optional(number([-360, 360]), 'Where it blows, in degrees anticlockwise from the right. 90 unless given.'),
    width: optional(number([0.2, 100]), '2 unless given.'),
    reach: optional(number([0.2, 1000]), 'How far it blows. 6 unless given.'),
    speed: optional(number([0.1, 100]), 'Of the wind, in m/s. 6 unless given.'),
    ...switches,
  }),
  spikes: record({
    kind: word(['spikes']),
    from: point,
    to: described(point, 'They point to the left of the way from `from` to here: up, when that is rightward.'),
  }),
  blade: record({ kind: word(['blade']), from: point, to: point, ...switches }),
});

export type LevelMachine = v.InferOutput<typeof machine>;
