// What can be done to any selection of things. Each takes a level and gives a new one.
import { type Level, type LevelJoint, withWornPictures } from '../level/index.ts';
import { isSwitched, platesOf } from './machines.ts';
import { reindexed } from './names.ts';
import type { Motion } from './shapes/motion.ts';
import { moved, indicesOf, type Item, itemsOf, type Kind, KINDS, type Thing, withItems } from './things.ts';

/** Replaces each chosen item of a kind with what `change` gives. */
export function changing<K extends Kind>(
  level: Level,
  things: readonly Thing[],
  kind: K,
  change: (item: Item<K>) => readonly Item<K>[],
): Level {
  const chosen = indicesOf(things, kind);
  if (chosen.size === 0) return level;
  return withItems(
    level,
    kind,
    itemsOf(level, kind).flatMap((item, index) => (chosen.has(index) ? change(item) : [item])),
  );
}

const namesOf = (level: Level, things: readonly Thing[]) =>
  new Set([...indicesOf(things, 'bodies')].flatMap((index) => level.bodies[index].id ?? []));

function withoutLooseWires(machines: Level['machines']): Level['machines'] {
  const plates = new Set(platesOf(machines).map(({ id }) => id));
  const isLoose = (wires?: readonly string[]) => wires?.some((id) => !plates.has(id));
  const kept = (wires?: readonly string[]) =>
    wires?.some((id) => plates.has(id)) ? wires.filter((id) => plates.has(id)) : undefined;
  if (!machines?.some((each) => isSwitched(each) && (isLoose(each.when) || isLoose(each.unless)))) return machines;
  return machines.map((each) =>
    isSwitched(each) ? { ...each, when: kept(each.when), unless: kept(each.unless) } : each,
  );
}

/** Drops whatever refers to a body or a plate that is gone, and any picture that nothing wears. */
export function withoutLooseEnds(level: Level): Level {
  const names = new Set(level.bodies.map(({ id }) => id));
  const exists = (name?: string) => name === undefined || names.has(name);
  const { jar, waypoints } = level;
  return {
    ...withWornPictures(level),
    joints: level.joints.filter(({ body, other }) => exists(body) && exists(other)),
    machines: withoutLooseWires(level.machines),
    jar: jar?.takes?.some((name) => !exists(name)) ? { ...jar, takes: jar.takes.filter(exists) } : jar,
    waypoints: waypoints?.filter((waypoint) => !('at' in waypoint && 'body' in waypoint) || exists(waypoint.body)),
  };
}

export function removing(level: Level, things: readonly Thing[]): Level {
  const gone = indicesOf(things, 'bodies');
  const left = [...level.bodies.entries()].filter(([index]) => !gone.has(index));
  const bodies = left.map(([from, body], to) => reindexed(body, from, to));
  return withoutLooseEnds({ ...KINDS.reduce((next, kind) => changing(next, things, kind, () => []), level), bodies });
}

/** The ends of a joint go with the bodies that they hold. A tie that is stretched takes its new length. */
function followBodies(joint: LevelJoint, names: ReadonlySet<string>, motion: Motion): LevelJoint {
  const [first, second] = [joint.body, joint.other].map((name) => name !== undefined && names.has(name));
  if (!('to' in joint)) return first ? moved('joints', joint, motion) : joint;
  if (first === second) return first ? moved('joints', joint, motion) : joint;
  return { ...joint, length: undefined, ...(first ? { at: motion.point(joint.at) } : { to: motion.point(joint.to) }) };
}

export function moving(level: Level, things: readonly Thing[], motion: Motion): Level {
  const [names, chosen] = [namesOf(level, things), indicesOf(things, 'joints')];
  const joints = level.joints.map((joint, index) => (chosen.has(index) ? joint : followBodies(joint, names, motion)));
  return KINDS.reduce<Level>((next, kind) => changing(next, things, kind, (item) => [moved(kind, item, motion)]), {
    ...level,
    joints,
  });
}
