// Checks that each id which a level mentions is the id of something in it.
import { LevelError, type Path, quote } from './error.ts';
import type { Level } from './schema/level.ts';
import { suggest } from './suggest.ts';

/** Returns a check that an id is among those of `things`, which are under `key` in the level. */
function register(key: string, noun: string, things: readonly object[]) {
  const ids = new Set<string>();
  things.forEach(({ id }: { id?: string }, index) => {
    if (id === undefined) return;
    if (ids.has(id)) throw new LevelError(`an earlier ${noun} has the id ${quote(id)} too`, [key, index, 'id']);
    ids.add(id);
  });
  return (id: string | undefined, path: Path) => {
    if (id === undefined || ids.has(id)) return;
    throw new LevelError(`no ${noun} has the id ${quote(id)}; ${suggest(id, [...ids])}`, path);
  };
}

/** Returns the check of a body's id. */
export function checkJointEnds({ bodies, joints }: Level) {
  const mustBeBody = register('bodies', 'body', bodies);
  joints.forEach(({ kind, body, other }, index) => {
    mustBeBody(body, ['joints', index, 'body']);
    mustBeBody(other, ['joints', index, 'other']);
    if (kind !== 'rope' && body === other) throw new LevelError('joins a body to itself', ['joints', index]);
  });
  return mustBeBody;
}

export function checkReferences(level: Level): void {
  const { bodies, machines = [], jar, waypoints = [], pictures = [] } = level;
  const mustBeBody = checkJointEnds(level);
  jar?.takes?.forEach((id, index) => mustBeBody(id, ['jar', 'takes', index]));
  waypoints.forEach((waypoint, index) => {
    if ('body' in waypoint) mustBeBody(waypoint.body, ['waypoints', index, 'body']);
  });

  const mustBePicture = register('pictures', 'picture', pictures);
  bodies.forEach(({ picture }, index) => mustBePicture(picture?.id, ['bodies', index, 'picture', 'id']));

  const mustBePlate = register('machines', 'plate', machines);
  machines.forEach((machine, index) => {
    if ('when' in machine) machine.when?.forEach((id, k) => mustBePlate(id, ['machines', index, 'when', k]));
    if ('unless' in machine) machine.unless?.forEach((id, k) => mustBePlate(id, ['machines', index, 'unless', k]));
  });
}
