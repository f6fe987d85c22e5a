import { buildJoint } from '../level/index.ts';
import { jointEnds, reelJoint, reelRope, removeBody, removeJoint, rowOf, setMotor } from '../physics/index.ts';
import { BodyHandle } from './body.ts';
import {
  type Checked,
  checked,
  checkedBlend,
  checkedThing,
  isRecord,
  MOTOR_CHANGES,
  refusal,
  ROPE_CHANGES,
  SPAN_CHANGES,
} from './checks.ts';
import { blended, endsOf, jointRowOf, lengthOf, loadOf, motorOf, ringsAt } from './columns.ts';
import { defineSettings, Handle } from './handle.ts';
import type { WorldState } from './state.ts';
import type { Joint } from './types.ts';

type Kind = Joint['kind'];

const SPANS: readonly Kind[] = ['rod', 'spring', 'rope'];

/** A level's joint names its bodies, so a lone one is checked in a level that has these two. */
const STAND_INS = {
  bodies: ['body', 'other'].map((id) => ({ id, outline: { box: [0, 0], width: 1, height: 1 } })),
};

/** One class serves for every kind of joint, which a program's types tell apart. */
export const asJoint = (handle: JointHandle): Joint => handle as unknown as Joint;

/** `keys` has the engine's id for each name in the joint. */
export function addCheckedJoint(state: WorldState, spec: Checked<'joints'>, keys: Map<unknown, number>): JointHandle {
  const key = buildJoint(state.engine, spec, (name) => keys.get(name) ?? 0);
  return state.joints.add(new JointHandle(state, key, spec));
}

export function addJoint(state: WorldState, spec: unknown): JointHandle {
  const keys = new Map<unknown, number>();
  const named = isRecord(spec) ? ({ kind: undefined, ...spec } as Record<string, unknown>) : undefined;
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
  throw refuse(wanted.removed ? wanted.fate : 'is in another world');
}

/** To the engine a rope is a body, so a rope's key is a body's id. */
export class JointHandle extends Handle {
  readonly kind: Kind;

  constructor(state: WorldState, key: number, { kind, data }: { kind: Kind; data?: unknown }) {
    super(state, state.joints, key, data);
    this.kind = kind;
  }

  static {
    defineSettings(this.prototype, 'joint', ['length', 'speed', 'torque'] as const, (joint, name) => {
      const { engine } = joint.stateFor(name);
      const { key, kind } = joint;
      if (name === 'length') return SPANS.includes(kind) ? lengthOf(engine, key, kind === 'rope') : undefined;
      return kind === 'motor' ? motorOf(engine, jointRowOf(engine, key))[name] : undefined;
    });
  }

  get body(): BodyHandle | undefined {
    return this.end('body', 0);
  }

  get other(): BodyHandle | undefined {
    return this.end('other', 1);
  }

  get load(): number {
    return loadOf(this.stateFor('load').engine, this.key, this.kind === 'rope');
  }

  points(blend = 1): Float64Array {
    const { engine } = this.stateFor('points');
    checkedBlend('joint.points', blend);
    if (this.kind === 'rope') return ringsAt(engine, rowOf(engine, this.key), blend)[0];
    const row = jointRowOf(engine, this.key);
    const last = jointEnds(engine, row, 'last').flat();
    return Float64Array.from(jointEnds(engine, row).flat(), (now, k) => blended(last[k], now, blend));
  }

  set(changes: unknown): void {
    const { engine } = this.stateFor('set');
    if (SPANS.includes(this.kind)) {
      const isRope = this.kind === 'rope';
      const { length } = checked('joint.set', [], isRope ? ROPE_CHANGES : SPAN_CHANGES, changes);
      if (length !== undefined) (isRope ? reelRope : reelJoint)(engine, this.key, length);
      return;
    }
    if (this.kind !== 'motor') throw refusal('joint.set', [], `a ${this.kind} has nothing to change`);
    const { speed, torque } = checked('joint.set', [], MOTOR_CHANGES, changes);
    const now = motorOf(engine, jointRowOf(engine, this.key));
    setMotor(engine, this.key, speed ?? now.speed, torque ?? now.torque);
  }

  protected leave({ engine }: WorldState): void {
    if (this.kind === 'rope') removeBody(engine, this.key);
    else removeJoint(engine, this.key);
  }

  private end(member: string, end: number): BodyHandle | undefined {
    const { engine, bodies } = this.stateFor(member);
    const key = endsOf(engine, this.key, this.kind === 'rope')[end];
    return key === undefined ? undefined : bodies.get(key);
  }
}
