// The other way round from merge.ts: the build has changed, by an undo, and the run is made to follow it.
import type { Level, LevelBody, LevelJoint } from '../../level/index.ts';
import { withoutLooseEnds } from '../edits.ts';
import { withLimitsOf } from '../joints.ts';
import { namer, reindexed } from '../names.ts';
import { Assemblies, heldBy } from './assemblies.ts';
import { type BodyLink, IN_PLACE, type Linked, patched, patchedPart } from './links.ts';

/** For each index of a list in the build, the indices in the present of what has become of it. */
function descendants(sources: readonly (number | undefined)[]): Map<number | undefined, number[]> {
  const found = new Map<number | undefined, number[]>();
  sources.forEach((source, k) => found.set(source, [...(found.get(source) ?? []), k]));
  return found;
}

const farEnd = (joint: LevelJoint) => ('to' in joint ? joint.to : undefined);

/** For each body and joint of `next`, its index in `build`, if it has at most been tuned and can go on running. */
function survivors(build: Level, next: Level) {
  const byOutline = new Map(build.bodies.map(({ outline }, index) => [outline, index]));
  const byPoint = new Map(build.joints.map(({ at }, index) => [at, index]));
  const newNames = new Set(next.bodies.flatMap(({ outline, id }) => (byOutline.has(outline) ? [] : (id ?? []))));
  const joints = next.joints.map((joint) => {
    const index = byPoint.get(joint.at);
    const isSame = index !== undefined && farEnd(build.joints[index]) === farEnd(joint);
    return isSame && !heldBy(joint).some((name) => newNames.has(name)) ? index : undefined;
  });
  // A joint that comes back needs its bodies where it was made, so its whole assembly starts again.
  const assemblies = new Assemblies(next.joints);
  const restarted = new Set<string | undefined>(
    next.joints.flatMap((joint, index) => (joints[index] === undefined ? heldBy(joint) : [])),
  );
  for (const name of restarted) for (const other of assemblies.neighboursOf(name ?? '')) restarted.add(other);
  return {
    bodies: next.bodies.map(({ outline, id }) => (restarted.has(id) ? undefined : byOutline.get(outline))),
    joints: joints.map((index, k) => (heldBy(next.joints[k]).some((name) => restarted.has(name)) ? undefined : index)),
  };
}

/** What the two builds share goes on as it was. What differs is put at its start. */
export function followBuild({ build, present, links }: Linked, next: Level): Linked {
  const was = survivors(build, next);
  const freshName = namer(next.bodies);
  const names = new Map<string | undefined, string | undefined>();

  const pieces = descendants(links.bodies.map(({ index }) => index));
  const bodies = next.bodies.flatMap((built, index): [LevelBody, BodyLink][] => {
    const old = was.bodies[index];
    if (old === undefined) return [[built, { ...IN_PLACE, index }]];
    return (pieces.get(old) ?? []).map((k, order) => {
      const body = present.bodies[k];
      const id = order === 0 ? built.id : body.id && freshName();
      if (body.id !== undefined && id !== undefined) names.set(body.id, id);
      return [
        { ...patched(body, build.bodies[old], built), id, colour: built.colour },
        { ...links.bodies[k], index },
      ];
    });
  });

  const renamed = (joint: LevelJoint): LevelJoint[] => {
    if (!heldBy(joint).every((name) => names.has(name))) return [];
    const [body, other] = [names.get(joint.body), names.get(joint.other)];
    return [body === joint.body && other === joint.other ? joint : ({ ...joint, body, other } as LevelJoint)];
  };
  const running = descendants(links.joints);
  const joints = next.joints.flatMap((built, index): [LevelJoint, number | undefined][] => {
    const old = was.joints[index];
    if (old === undefined) return [[built, index]];
    const kept = (running.get(old) ?? []).flatMap((k) => renamed(present.joints[k]));
    const from = build.joints[old];
    return kept.map((joint) => [
      withLimitsOf(patched(joint, from, built, ['body', 'other']), joint, from, built),
      index,
    ]);
  });
  for (const k of running.get(undefined) ?? []) {
    joints.push(...renamed(present.joints[k]).map((joint): [LevelJoint, undefined] => [joint, undefined]));
  }

  return {
    build: next,
    present: withoutLooseEnds({
      ...next,
      bodies: bodies.map(([body, { index }], k) => reindexed(body, index, k)),
      joints: joints.map(([joint]) => joint),
      water: next.water === build.water ? present.water : next.water,
      hero: patchedPart(present.hero, build.hero, next.hero),
    }),
    links: { bodies: bodies.map(([, link]) => link), joints: joints.map(([, index]) => index) },
  };
}
