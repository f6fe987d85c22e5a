import { buildJoint } from '../level/index.ts';
import { jointEnds, removeBody, removeJoint, rowOf, setMotor } from '../physics/index.ts';
import { BodyHandle } from './body.ts';
import { type Checked, checked, checkedBlend, checkedThing, isRecord, MOTOR_CHANGES, refusal } from './checks.ts';
import { blended, jointRowOf, motorOf, ringsAt } from './columns.ts';
import { Handle } from './handle.ts';
import type { WorldState } from './state.ts';
import type { Joint } from './types.ts';

/** A level's joint names its bodies, so a lone one is checked in a level that has these two. */
const STAND_INS = {
  bodies: ['body', 'other'].map((id) => ({ id, outline: { box: [0, 0], width: 1, height: 1 } })),
};

/** `keys` has the engine's id for each name in the joint. */
export function addCheckedJoint(state: WorldState, spec: Checked<'joints'>, keys: Map<unknown, number>): JointHandle {
  const key = buildJoint(state.engine, spec, (name) => keys.get(name) ?? 0);
  return state.joints.add(new JointHandle(state, key, spec));
}

export function addJoint(state: WorldState, spec: unknown): JointHandle {
  const keys = new Map<unknown, number>();
  const named = isRecord(spec) ? { ...spec } : undefined;
  for (const end of ['body', 'other']) {
    if (named?.[end] === undefined) continue;
    const { key } = findBody(state, end, named[end]);
    named[end] = keys.get('body') === key ? 'body' : end;
    keys.set(end, key);
  }
  return addCheckedJoint(state, checkedThing('world.addJoint', 'joints', named ?? spec, STAND_INS), keys);
}

function findBody({ bodies }: WorldState, end: string, wanted: unknown): BodyHandle {
  const refuse = (reason: string) => refusal('world.addJoint', [end], reason);
  if (typeof wanted === 'string') {
    const found = bodies.all.filter(({ id }) => id === wanted);
    if (found.length === 1) return found[0];
    throw refuse(`${found.length === 0 ? 'no body has' : `${found.length} bodies have`} the id "${wanted}"`);
  }
  if (!(wanted instanceof BodyHandle)) throw refuse('must be a body, or the id of one');
  if (bodies.get(wanted.key) === wanted) return wanted;
  throw refuse(wanted.removed ? 'has been removed from its world' : 'is in another world');
}

/** To the engine a rope is a body, so a rope's key is a body's id. */
export class JointHandle extends Handle implements Joint {
  readonly kind: Joint['kind'];

  constructor(state: WorldState, key: number, { kind, data }: Pick<Joint, 'kind'> & { data?: unknown }) {
    super(state, state.joints, key, data);
    this.kind = kind;
  }

  points(blend = 1): Float64Array {
    const { engine } = this.stateFor('points');
    checkedBlend('joint.points', blend);
    if (this.kind === 'rope') return ringsAt(engine, rowOf(engine, this.key), blend)[0];
    const row = jointRowOf(engine, this.key);
    const last = jointEnds(engine, row, 'last').flat();
    return Float64Array.from(jointEnds(engine, row).flat(), (now, k) => blended(last[k], now, blend));
  }

  set(changes: Parameters<Joint['set']>[0]): void {
    const { engine } = this.stateFor('set');
    if (this.kind !== 'motor')
      throw refusal('joint.set', [], `only a motor can be changed, and this is a ${this.kind}`);
    const { speed, torque } = checked('joint.set', [], MOTOR_CHANGES, changes);
    const now = motorOf(engine, jointRowOf(engine, this.key));
    setMotor(engine, this.key, speed ?? now.speed, torque ?? now.torque);
  }

  protected leave({ engine }: WorldState): void {
    if (this.kind === 'rope') removeBody(engine, this.key);
    else removeJoint(engine, this.key);
  }
}
