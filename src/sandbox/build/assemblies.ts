import type { LevelJoint } from '../../level/index.ts';

/** The names of the bodies that a joint holds. */
export const heldBy = ({ body, other }: LevelJoint): string[] => [body, other].filter((name) => name !== undefined);

const holdsToWorld = (joint: LevelJoint) => heldBy(joint).length === 1 && !('loose' in joint && joint.loose);

/** Which bodies are jointed together, by name. An assembly is a body with all that is jointed to it, however remotely. */
export class Assemblies {
  private readonly joints = new Map<string, LevelJoint[]>();
  private readonly found = new Map<string, ReadonlySet<string>>();

  constructor(joints: readonly LevelJoint[]) {
    for (const joint of joints) {
      for (const name of heldBy(joint)) this.joints.set(name, [...this.jointsOf(name), joint]);
    }
  }

  jointsOf(name: string): readonly LevelJoint[] {
    return this.joints.get(name) ?? [];
  }

  neighboursOf(name: string): string[] {
    return this.jointsOf(name).flatMap(heldBy);
  }

  around(name: string): ReadonlySet<string> {
    const known = this.found.get(name);
    if (known) return known;
    const members = new Set([name]);
    for (const member of members) {
      this.found.set(member, members);
      for (const neighbour of this.neighboursOf(member)) members.add(neighbour);
    }
    return members;
  }

  isAnchored(name: string): boolean {
    return [...this.around(name)].some((member) => this.jointsOf(member).some(holdsToWorld));
  }
}
