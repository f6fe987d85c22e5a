// The keys that a player holds, and the things of a level that are bound to them.
import type { Level } from './schema/level.ts';

/** What a player can hold down. The hero has no use for `down`. */
export const KEYS = ['left', 'right', 'jump', 'melt', 'puff', 'stick', 'down'] as const;

export type Key = (typeof KEYS)[number];

export type Held = Readonly<Partial<Record<Key, boolean>>>;

/** What a motor that is bound to keys does while neither is held. */
export const IDLING = ['brake', 'coast', 'reverse'] as const;

/** For each key that works something, its label, or else the kind of the first such thing. */
export function boundKeysOf({ bodies, joints, machines = [], labels }: Level): ReadonlyMap<Key, string> {
  const bindings = [
    ...joints.flatMap((joint) =>
      joint.kind === 'motor' ? [joint.forward, joint.backward].map((key) => ({ key, kind: joint.kind })) : [],
    ),
    ...bodies.flatMap(({ thrust, key }) => (thrust ? [{ key, kind: 'thruster' }] : [])),
    ...machines.flatMap((machine) => ('key' in machine ? [machine] : [])),
  ];
  return new Map(
    KEYS.flatMap((key) =>
      bindings
        .filter((each) => each.key === key)
        .slice(0, 1)
        .map(({ kind }) => [key, labels?.[key]?.trim() || kind]),
    ),
  );
}
