// A cut is made in the run. This makes the same cut in the build, where its bodies and ropes start.
import { bodyOutline, type LevelJoint } from '../../level/index.ts';
import { contains, distance, distanceToOutline, lerp, type Point } from '../../math/index.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { moved } from '../things.ts';
import { Draft } from './draft.ts';
import { carried, type Linked, toBuild } from './links.ts';

/** A body or a rope of the present before a cut, and its pieces in the present after it, by index. */
export interface Division {
  readonly kind: 'bodies' | 'joints';
  readonly whole: number;
  readonly pieces: readonly number[];
}

/** `after` has the same build as `before`. What the run had broken already stays whole in it. */
export function mergeCuts(before: Linked, after: Linked, divisions: readonly Division[]): Linked {
  const draft = new Draft(before.build);
  draft.links.bodies.push(...after.links.bodies);
  draft.links.joints.push(...after.links.joints);
  for (const division of divisions) if (division.kind === 'joints') divideRope(draft, before, after, division);
  for (const division of divisions) if (division.kind === 'bodies') divideBody(draft, before, after, division);
  return { ...draft.finish(before.build), present: after.present };
}

function divideBody(draft: Draft, before: Linked, after: Linked, { whole, pieces }: Division): void {
  const link = before.links.bodies[whole];
  if (link.isPiece) return;
  const motion = toBuild(link);
  const { id, colour, velocity, spin } = draft.bodies[link.index];
  const indices = pieces.map((k, order) => {
    const piece = { ...moved('bodies', after.present.bodies[k], motion), velocity, spin };
    if (order === 0) draft.bodies[link.index] = { ...piece, id, colour };
    const index = order === 0 ? link.index : draft.addBody(piece, k);
    const { now } = after.links.bodies[k];
    draft.links.bodies[k] = { index, now, home: carried(now, motion) };
    return index;
  });
  if (id === undefined) return;
  const outlines = indices.map((index) => bodyOutline(draft.bodies[index].outline));
  const holderOf = (point: Point) => {
    const gaps = outlines.map((outline) => (contains(outline, point) ? 0 : distanceToOutline(outline, point)));
    return draft.nameOf(indices[gaps.indexOf(Math.min(...gaps))]);
  };
  draft.joints.forEach((joint, index) => {
    if (joint.body === id) joint = { ...joint, body: holderOf(joint.at) };
    if (joint.other === id) joint = { ...joint, other: holderOf('to' in joint ? joint.to : joint.at) };
    draft.joints[index] = joint;
  });
}

/** Each piece that is still tied lies along the line that the rope took. */
function divideRope(draft: Draft, before: Linked, after: Linked, { whole, pieces }: Division): void {
  const index = before.links.joints[whole];
  if (index === undefined) return;
  const [built, running] = [draft.joints[index], before.present.joints[whole]];
  if (built.kind !== 'rope' || running.kind !== 'rope') return;
  draft.removed.joints.add(index);
  for (const k of pieces) {
    const piece = after.present.joints[k];
    if (piece.kind !== 'rope') continue;
    const isFirst = distance(piece.at, running.at) <= distance(piece.at, running.to);
    const [body, at, far] = isFirst ? [built.body, built.at, built.to] : [built.other, built.to, built.at];
    const share = Math.min(1, (piece.length ?? Infinity) / distance(at, far));
    const rope: LevelJoint = {
      ...piece,
      body,
      at,
      to: tidyPoint([lerp(at[0], far[0], share), lerp(at[1], far[1], share)]),
    };
    draft.links.joints[k] = draft.joints.push(rope) - 1;
  }
}
