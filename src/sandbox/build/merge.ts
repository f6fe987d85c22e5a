// An edit is made to the present. This carries what it touched, and nothing else, into the build.
import { bodyOutline, type Level, type LevelBody, type LevelJar, type LevelJoint } from '../../level/index.ts';
import { meanPoint } from '../../math/index.ts';
import { withLimitsOf } from '../joints.ts';
import { Motion } from '../shapes/motion.ts';
import { moved } from '../things.ts';
import { type Assemblies, heldBy } from './assemblies.ts';
import { Draft } from './draft.ts';
import { carried, type Frame, IN_PLACE, type Linked, patched, patchedPart, toBuild } from './links.ts';
import { mergeWater } from './water.ts';

/** The keys in which a run comes to differ from its build. The others are the same in both. */
const DRIFTING = ['bodies', 'joints', 'water', 'hero', 'jar', 'waypoints', 'pictures'];

/** For each item after an edit, its index before it, if it is not new. An edit that removes items changes no others. */
function ancestry<Item>(before: readonly Item[], after: readonly Item[], identity: (item: Item) => unknown) {
  const indices = new Map(before.map((item, index) => [identity(item), index]));
  return after.map((item, index) => indices.get(identity(item)) ?? (index < before.length ? index : undefined));
}

const centreOf = ({ outline }: LevelBody) => meanPoint(bodyOutline(outline));

export const mergeEdit = (linked: Linked, after: Level): Linked => new Merge(linked, after).finish();

class Merge {
  private readonly draft: Draft;
  private readonly bodyWas: (number | undefined)[];
  /** The indices of the edited present's bodies, by their names in it. */
  private readonly named: ReadonlyMap<string | undefined, number>;

  constructor(
    private readonly before: Linked,
    private readonly after: Level,
  ) {
    this.draft = new Draft(before.build);
    this.bodyWas = ancestry(before.present.bodies, after.bodies, ({ outline }) => outline);
    this.named = new Map(after.bodies.flatMap(({ id }, index) => (id === undefined ? [] : [[id, index]])));
  }

  finish(): Linked {
    const { after, draft } = this;
    const { build, present } = this.before;
    this.mergeBodies();
    this.moveBodies();
    this.mergeJoints();
    const rest = {
      ...patched(build, present, after, DRIFTING),
      water: mergeWater(build.water, present.water, after.water),
      hero: patchedPart(build.hero, present.hero, after.hero),
      jar: this.mergeJar(),
      waypoints: this.mergeWaypoints(),
      pictures: after.pictures ? [...new Set([...(build.pictures ?? []), ...after.pictures])] : build.pictures,
    };
    return { ...draft.finish(rest), present: after };
  }

  private mergeBodies(): void {
    const { draft } = this;
    const { present, links } = this.before;
    draft.links.bodies = this.after.bodies.map((body, k) => {
      const was = this.bodyWas[k];
      if (was === undefined) return { ...IN_PLACE, index: draft.addBody(body, k) };
      const { index } = links.bodies[was];
      const old = present.bodies[was];
      if (body.outline === old.outline) draft.bodies[index] = patched(draft.bodies[index], old, body, ['id']);
      return links.bodies[was];
    });
    // A body that the run has broken goes with the last of its pieces.
    for (const { index } of links.bodies) draft.removed.bodies.add(index);
    for (const { index } of draft.links.bodies) draft.removed.bodies.delete(index);
  }

  /** A body starts where it is put. Part of an assembly keeps its new place in that, wherever the assembly starts. */
  private moveBodies(): void {
    const { draft, after } = this;
    const links = draft.links.bodies;
    const movers = [...after.bodies.keys()].filter((k) => {
      const was = this.bodyWas[k];
      return (
        was !== undefined && !links[k].isPiece && after.bodies[k].outline !== this.before.present.bodies[was].outline
      );
    });
    if (movers.length === 0) return;
    const assemblies = draft.assemblies();
    const frames = new Map(links.map((link) => [draft.bodies[link.index].id, link]));
    const moving = new Set(movers.map((k) => draft.bodies[links[k].index].id));
    const motions = new Map<string, Motion>();
    for (const k of movers) {
      const link = links[k];
      const old = draft.bodies[link.index];
      const { id, colour } = old;
      const isPart = id !== undefined && [...assemblies.around(id)].some((member) => !moving.has(member));
      const frame = isPart ? (frames.get(hubOf(assemblies, [id, ...assemblies.neighboursOf(id)])) ?? link) : IN_PLACE;
      const body = { ...moved('bodies', after.bodies[k], toBuild(frame)), id, colour };
      const turn = toBuild(frame).angle - toBuild(link).angle;
      if (id !== undefined) motions.set(id, new Motion(centreOf(old), centreOf(body), turn));
      draft.bodies[link.index] = body;
      links[k] = { ...frame, index: link.index, isPiece: false };
    }
    draft.carryJoints(motions);
  }

  private mergeJoints(): void {
    const { draft, after } = this;
    const { present, links } = this.before;
    const jointWas = ancestry(present.joints, after.joints, (joint) => joint);
    const kept = new Set(jointWas);
    const assemblies = draft.assemblies();
    present.joints.forEach((joint, was) => {
      const index = links.joints[was];
      // One that went with a body goes from the build if that body does.
      const isErased = !kept.has(was) && heldBy(joint).every((name) => this.named.has(name));
      if (isErased && index !== undefined) draft.removed.joints.add(index);
    });
    draft.links.joints = after.joints.map((joint, k) => {
      const was = jointWas[k];
      if (was === undefined) return this.addJoint(joint, assemblies);
      const [old, index] = [present.joints[was], links.joints[was]];
      if (index === undefined || old === joint) return index;
      const isMoved = joint.at !== old.at || ('to' in joint && 'to' in old && joint.to !== old.to);
      const built = draft.joints[index];
      const merged = isMoved ? this.inBuild(joint, assemblies) : patched(built, old, joint);
      draft.joints[index] = withLimitsOf(merged, built, old, joint);
      return index;
    });
  }

  private addJoint(joint: LevelJoint, assemblies: Assemblies): number | undefined {
    const { draft } = this;
    const ends = heldBy(joint).map((name) => this.indexOf(name));
    const [first, second] = ends.map((k) => this.nameInBuild(k));
    // Two pieces of one body are not yet apart in the build.
    if (ends.length === 2 && first === second) return undefined;
    if (ends.some((k) => this.bodyWas[k] !== undefined)) this.bringTogether(ends, !('to' in joint));
    return draft.joints.push(this.inBuild(joint, assemblies)) - 1;
  }

  /**
   * What is jointed must start as the joint found it. So the smaller side of a pin goes to where the other starts, and
   * otherwise each side starts where it now is. An assembly that is fixed to the world never moves.
   */
  private bringTogether(ends: readonly number[], isPin: boolean): void {
    const assemblies = this.draft.assemblies();
    const sides = ends.map((k) => {
      const name = this.nameInBuild(k);
      const [members, isFixed] = [assemblies.around(name), assemblies.isAnchored(name)];
      return { link: this.draft.links.bodies[k], members, isFixed, weight: isFixed ? Infinity : members.size };
    });
    if (sides[0].members === sides.at(1)?.members) return;
    const [light, heavy] = sides.at(1) && sides[1].weight < sides[0].weight ? sides.toReversed() : sides;
    const follows = isPin && sides.length === 2 && heavy.weight > 1;
    for (const { link, members, isFixed } of follows ? [light] : sides) {
      if (!isFixed) this.moveAssembly(members, link, follows ? heavy.link : IN_PLACE);
    }
  }

  private moveAssembly(members: ReadonlySet<string | undefined>, from: Frame, to: Frame): void {
    const { draft } = this;
    const goal = carried(from.now, toBuild(to));
    const motion = new Motion(from.home.centre, goal.centre, goal.angle - from.home.angle);
    draft.bodies.forEach((body, index) => {
      if (members.has(body.id)) draft.bodies[index] = moved('bodies', body, motion);
    });
    draft.links.bodies = draft.links.bodies.map((link) =>
      members.has(draft.bodies[link.index].id) ? { ...link, home: carried(link.home, motion) } : link,
    );
    draft.carryJoints(new Map([...members].map((name) => [name, motion])));
  }

  /** A joint of the present, with each end where the body that it holds has that point in the build. */
  private inBuild(joint: LevelJoint, assemblies: Assemblies): LevelJoint {
    const [first, second] = [joint.body, joint.other].map((name) => {
      const k = this.named.get(name);
      return k === undefined ? { frame: IN_PLACE } : { frame: this.draft.links.bodies[k], name: this.nameInBuild(k) };
    });
    const renamed = { ...joint, body: first.name, other: second.name } as LevelJoint;
    if (!('to' in renamed)) {
      const { frame } = hubOf(assemblies, heldBy(renamed)) === first.name ? first : second;
      return { ...renamed, at: toBuild(frame).point(joint.at) };
    }
    const far = 'loose' in renamed && renamed.loose ? first : second;
    return { ...renamed, at: toBuild(first.frame).point(joint.at), to: toBuild(far.frame).point(renamed.to) };
  }

  /** The jar goes on waiting for the bodies that the run has lost. */
  private mergeJar(): LevelJar | undefined {
    const [{ build, present }, { jar }] = [this.before, this.after];
    if (!build.jar || !present.jar || !jar) return jar;
    const merged = patched(build.jar, present.jar, jar, ['takes']);
    if (jar.takes === present.jar.takes) return merged;
    const [had, has] = [present.jar, jar].map(({ takes = [] }) =>
      takes.filter((name) => this.named.has(name)).map((name) => this.nameInBuild(this.indexOf(name))),
    );
    const takes = [...new Set([...(build.jar.takes ?? []).filter((name) => !had.includes(name)), ...has])];
    return { ...merged, takes: takes.length > 0 ? takes : undefined };
  }

  /** So does the route keep its waypoints for them, each at its old place. */
  private mergeWaypoints(): Level['waypoints'] {
    const [{ build, present }, { waypoints = [] }] = [this.before, this.after];
    const old = present.waypoints ?? [];
    if (waypoints.length === old.length && waypoints.every((stop, k) => stop === old[k])) return build.waypoints;
    const merged = waypoints.map((stop) =>
      'length' in stop || stop.body === undefined ? stop : { ...stop, body: this.nameInBuild(this.indexOf(stop.body)) },
    );
    const running = new Set(this.draft.links.bodies.map(({ index }) => this.draft.bodies[index].id));
    build.waypoints?.forEach((stop, k) => {
      if ('body' in stop && stop.body !== undefined && !running.has(stop.body)) merged.splice(k, 0, stop);
    });
    return merged;
  }

  private indexOf(name: string): number {
    return this.named.get(name) ?? -1;
  }

  private nameInBuild(k: number): string {
    return this.draft.nameOf(this.draft.links.bodies[k].index);
  }
}

/** The first of the bodies with the most joints: a car's chassis, which does not spin as its wheels do. */
const hubOf = (assemblies: Assemblies, names: readonly string[]): string =>
  names.reduce((hub, name) => (assemblies.jointsOf(name).length > assemblies.jointsOf(hub).length ? name : hub));
