import type { Level, LevelBody, LevelJoint } from '../../level/index.ts';
import { withoutLooseEnds } from '../edits.ts';
import { namer, reindexed } from '../names.ts';
import type { Motion } from '../shapes/motion.ts';
import { Assemblies, heldBy } from './assemblies.ts';
import type { BodyLink, Linked } from './links.ts';

/** A build while an edit is carried into it. Indices hold still until `finish`, which takes out what has been removed. */
export class Draft {
  readonly bodies: LevelBody[];
  readonly joints: LevelJoint[];
  readonly removed = { bodies: new Set<number>(), joints: new Set<number>() };
  /** To the things of the present, as it is after the edit. */
  readonly links = { bodies: [] as BodyLink[], joints: [] as (number | undefined)[] };

  private readonly freshName: () => string;

  constructor(build: Level) {
    this.bodies = [...build.bodies];
    this.joints = [...build.joints];
    this.freshName = namer(build.bodies);
  }

  /** Adds a body, which has the index `from` in the present, and returns its index here. */
  addBody(body: LevelBody, from: number): number {
    // The run gives out names of its own, which a body that it has lost may have here.
    return this.bodies.push({ ...reindexed(body, from, this.bodies.length), id: undefined }) - 1;
  }

  /** The name of a body, which is given one if it has none. */
  nameOf(index: number): string {
    const body = this.bodies[index];
    const id = body.id ?? this.freshName();
    if (id !== body.id) this.bodies[index] = { ...body, id };
    return id;
  }

  assemblies(): Assemblies {
    return new Assemblies(this.joints.filter((_, index) => !this.removed.joints.has(index)));
  }

  /** Takes the ends of joints along with bodies, whose motions are given by name. A stretched tie takes its new length. */
  carryJoints(motions: ReadonlyMap<string | undefined, Motion>): void {
    this.joints.forEach((joint, index) => {
      const first = motions.get(joint.body);
      const at = first?.point(joint.at) ?? joint.at;
      if (!('to' in joint)) {
        if (first) this.joints[index] = { ...joint, at };
        return;
      }
      const second = 'loose' in joint && joint.loose ? first : motions.get(joint.other);
      if (!first && !second) return;
      const length = first === second ? joint.length : undefined;
      this.joints[index] = { ...joint, at, to: second?.point(joint.to) ?? joint.to, length };
    });
  }

  /** `rest` has the build's other keys. */
  finish(rest: Level): Omit<Linked, 'present'> {
    const keptBodies = [...this.bodies.keys()].filter((index) => !this.removed.bodies.has(index));
    const bodies = keptBodies.map((from, to) => reindexed(this.bodies[from], from, to));
    const names = new Set(bodies.map(({ id }) => id));
    const keptJoints = [...this.joints.keys()].filter(
      (index) => !this.removed.joints.has(index) && heldBy(this.joints[index]).every((name) => names.has(name)),
    );
    const [bodyPlaces, jointPlaces] = [keptBodies, keptJoints].map(
      (kept) => new Map<number | undefined, number>(kept.map((from, to) => [from, to])),
    );
    return {
      build: withoutLooseEnds({ ...rest, bodies, joints: keptJoints.map((index) => this.joints[index]) }),
      links: {
        bodies: this.links.bodies.map((link) => ({ ...link, index: bodyPlaces.get(link.index) ?? link.index })),
        joints: this.links.joints.map((index) => jointPlaces.get(index)),
      },
    };
  }
}
