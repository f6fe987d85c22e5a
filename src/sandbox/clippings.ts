// Copies of things. A clipping is a level of its own, so it can be written out, checked, and pasted into any scene.
import { FORMAT, type Level, type LevelJoint, withWornPictures } from '../level/index.ts';
import { heldBy } from './build/assemblies.ts';
import { withoutLooseEnds } from './edits.ts';
import { isSwitched, platesOf } from './machines.ts';
import { namer, reindexed } from './names.ts';
import type { Motion } from './shapes/motion.ts';
import { adding, indicesOf, itemsOf, type Kind, moved, type Thing, withItems } from './things.ts';

/** The rest belong to their level, or, as joints do, come along with what they hold. */
const COPIED = ['terrain', 'water', 'cherries', 'prompts', 'views', 'machines', 'bodies', 'hero', 'jar'] as const;

export const canCopy = (things: readonly Thing[]): boolean =>
  things.some(({ kind }) => COPIED.some((copied) => copied === kind));

/** The things, with the joints among them. Its wires may still lead to plates that were left behind. */
export function clipping(level: Level, things: readonly Thing[]): Level {
  const bodies = level.bodies.map((body, index) => reindexed(body, index, -1));
  const source = { ...level, bodies };
  const empty: Level = { format: FORMAT, name: level.name, terrain: [], bodies: [], joints: [] };
  const taken = COPIED.reduce((next, kind) => {
    const chosen = indicesOf(things, kind);
    const items = itemsOf(source, kind).filter((_, index) => chosen.has(index));
    return items.length > 0 ? withItems(next, kind, items) : next;
  }, empty);
  const names = new Set(taken.bodies.map(({ id }) => id));
  const joints = level.joints.filter((joint) => heldBy(joint).length > 0 && heldBy(joint).every((id) => names.has(id)));
  return withWornPictures({ ...taken, joints }, level.pictures);
}

/** The clipping, with ids that the level does not use. */
function renamedFor(level: Level, clip: Level): Level {
  const renamer = (old: readonly { readonly id?: string }[], fresh: () => string) => {
    const names = new Map(old.flatMap(({ id }) => (id === undefined ? [] : [[id, fresh()] as const])));
    return <Id extends string | undefined>(id: Id) => (id === undefined ? id : (names.get(id) ?? id));
  };
  const body = renamer(clip.bodies, namer(level.bodies));
  const plate = renamer(platesOf(clip.machines), namer(platesOf(level.machines), 'plate'));
  const isFollowing = level.bodies.some(({ followed }) => followed);
  return {
    ...clip,
    bodies: clip.bodies.map((each) => ({ ...each, id: body(each.id), ...(isFollowing && { followed: undefined }) })),
    joints: clip.joints.map((joint) => ({ ...joint, body: body(joint.body), other: body(joint.other) }) as LevelJoint),
    machines: clip.machines?.map((each) => {
      if (each.kind === 'plate') return { ...each, id: plate(each.id) };
      return isSwitched(each) ? { ...each, when: each.when?.map(plate), unless: each.unless?.map(plate) } : each;
    }),
    jar: clip.jar && { ...clip.jar, takes: clip.jar.takes?.map(body) },
  };
}

/** Adds a clipping, moved, and gives the new things too. A level keeps the hero and the jar that it has. */
export function pasting(level: Level, clip: Level, motion: Motion): [Level, Thing[]] {
  const source = renamedFor(level, withoutLooseTakes(clip));
  const copies: Thing[] = [];
  const paste = (next: Level, kind: Kind): Level => {
    const [first, items] = [itemsOf(level, kind).length, itemsOf(source, kind)];
    if (items.length === 0 || (first > 0 && (kind === 'hero' || kind === 'jar'))) return next;
    copies.push(...items.map((_, k) => ({ kind, index: first + k })));
    return adding(next, kind, ...items.map((item) => moved(kind, item, motion)));
  };
  const pasted = [...COPIED, 'joints' as const].reduce(paste, level);
  return [withoutLooseEnds(withWornPictures(pasted, clip.pictures)), copies];
}

const withoutLooseTakes = (clip: Level): Level => ({ ...clip, jar: withoutLooseEnds(clip).jar });
