import { buildBody, type Colour, keysOfRecord, traitsOf } from '../level/index.ts';
import { clamp, cos, type Point, sin } from '../math/index.ts';
import {
  grab,
  kick,
  type MaterialName,
  poseBody,
  RANGES,
  removeBody,
  ringsOfRow,
  rowOf,
  setFilter,
  setTraits,
  type World,
} from '../physics/index.ts';
import { BODY_CHANGES, type Checked, checked, checkedBlend, checkedPoint, IMPULSE } from './checks.ts';
import * as columns from './columns.ts';
import { contactsOfBody } from './contacts.ts';
import { GrabHandle } from './grab.ts';
import { defineSettings, Handle } from './handle.ts';
import { type Skin, skinOf } from './skin.ts';
import type { BodyChanges } from './specs.ts';
import type { WorldState } from './state.ts';
import type { Body, Contact, Grab, Mesh } from './types.ts';

type Labels = Partial<Pick<Body, 'id' | 'colour' | 'data'>>;

/** `tag` picks the flavour of a body with no colour. */
export function addBody(state: WorldState, spec: Checked<'bodies'>, tag = state.engine.nextId): BodyHandle {
  const { engine } = state;
  if (spec.rooted) state.layTerrain();
  const id = buildBody(engine, spec, tag, spec.driven);
  if (spec.driven) state.drives.set(id, spec.velocity ?? [0, 0], spec.spin ?? 0);
  refilter(engine, id, spec);
  return state.bodies.add(new BodyHandle(state, id, spec, skinOf(engine, rowOf(engine, id))));
}

function refilter(engine: World, id: number, { group, mask }: Pick<BodyChanges, 'group' | 'mask'>): void {
  if (group === undefined && mask === undefined) return;
  const row = rowOf(engine, id);
  setFilter(engine, id, group ?? columns.groupOf(engine, row), mask ?? columns.maskOf(engine, row));
}

export class BodyHandle extends Handle implements Body {
  readonly id: string | undefined;
  // These come from `defineSettings`, below.
  declare readonly colour: Colour | undefined;
  declare readonly position: Point;
  declare readonly velocity: Point;
  declare readonly angle: number;
  declare readonly spin: number;
  declare readonly density: number;
  declare readonly stiffness: number;
  declare readonly damping: number;
  declare readonly drag: number;
  declare readonly inflation: number;
  declare readonly strength: number;
  declare readonly friction: number;
  declare readonly restitution: number;
  declare readonly stickiness: number;
  declare readonly group: number;
  declare readonly mask: number;
  #colour: Colour | undefined;
  readonly #skin: Skin;
  #mesh?: Mesh;

  constructor(state: WorldState, key: number, { id, colour, data }: Labels, skin: Skin) {
    super(state, state.bodies, key, data);
    this.id = id;
    this.#colour = colour;
    this.#skin = skin;
  }

  static {
    defineSettings(this.prototype, 'body', keysOfRecord(BODY_CHANGES), (body, name) =>
      name === 'colour' ? body.#colour : body.read(name, (engine, row) => columns.settingOf(engine, row, name)),
    );
  }

  get skin(): Skin {
    return this.#skin;
  }

  get material(): MaterialName {
    return this.read('material', columns.materialOf);
  }

  get driven(): boolean {
    return this.read('driven', columns.isDriven);
  }

  get mass(): number {
    return this.read('mass', columns.massOf);
  }

  positionAt(blend: number): Point {
    return this.read('positionAt', (engine, row) =>
      columns.centreAt(engine, row, checkedBlend('body.positionAt', blend)),
    );
  }

  outline(blend = 1): Float64Array {
    return this.rings('outline', blend)[0];
  }

  holes(blend = 1): Float64Array[] {
    return this.rings('holes', blend).slice(1);
  }

  mesh(): Mesh {
    const { engine } = this.stateFor('mesh');
    const row = rowOf(engine, this.key);
    // A liquid's particles run round and round it, so no triangles last.
    if (columns.isLiquid(engine, row)) return { ...columns.particlesOf(engine, row), ...skinOf(engine, row) };
    if (this.#mesh && columns.isViewOf(engine, row, this.#mesh)) return this.#mesh;
    return (this.#mesh = { ...columns.particlesOf(engine, row), ...this.#skin });
  }

  contacts(): Contact[] {
    return contactsOfBody(this.stateFor('contacts'), this);
  }

  applyImpulse(impulse: Point, point?: Point): void {
    const { engine } = this.stateFor('applyImpulse');
    const [x, y] = checked('body.applyImpulse', ['impulse'], IMPULSE, impulse);
    const { position, mass } = this;
    const at = point === undefined ? position : checkedPoint('body.applyImpulse', 'point', point);
    const row = rowOf(engine, this.key);
    if (columns.isDriven(engine, row)) return;
    const moment = (at[0] - position[0]) * y - (at[1] - position[1]) * x;
    this.speedUp(engine, [x / mass, y / mass], moment / columns.inertiaOf(engine, row));
  }

  set(changes: BodyChanges): void {
    const { engine, drives } = this.stateFor('set');
    const { position, angle, velocity, spin, colour, ...rest } = checked('body.set', [], BODY_CHANGES, changes);
    if ((position ?? angle ?? velocity ?? spin) !== undefined) {
      const kept = drives.get(this.key) ?? this;
      const motion = [velocity ?? kept.velocity, spin ?? kept.spin] as const;
      if (position !== undefined || angle !== undefined) this.place(engine, position, angle);
      if (this.driven) drives.set(this.key, ...motion);
      else this.setMotion(engine, ...motion);
    }
    const traits = traitsOf({ ...rest, outline: [] });
    if (Object.keys(traits).length > 0) setTraits(engine, this.key, traits);
    refilter(engine, this.key, rest);
    this.paint(colour ?? this.colour);
  }

  paint(colour: Colour | undefined): void {
    this.#colour = colour;
  }

  grab(point: Point): Grab {
    const state = this.stateFor('grab');
    const id = grab(state.engine, this.key, checkedPoint('body.grab', 'point', point));
    return state.grabs.add(new GrabHandle(state, state.grabs, id, undefined));
  }

  protected leave(state: WorldState): void {
    removeBody(state.engine, this.key);
    state.drives.delete(this.key);
    state.dropLostJoints('has gone with its body');
  }

  private read<Value>(member: string, column: (engine: World, row: number) => Value): Value {
    const { engine } = this.stateFor(member);
    return column(engine, rowOf(engine, this.key));
  }

  private rings(member: string, blend: number): Float64Array[] {
    return this.read(member, (engine, row) => columns.ringsAt(engine, row, checkedBlend(`body.${member}`, blend)));
  }

  /** Moves it rigidly, and leaves it at rest. */
  private place(engine: World, [toX, toY] = this.position, angle?: number): void {
    const row = rowOf(engine, this.key);
    const [fromX, fromY] = this.position;
    const [c, s] = angle === undefined ? [1, 0] : [cos(angle - this.angle), sin(angle - this.angle)];
    const rings = ringsOfRow(engine, row).map((ring) =>
      ring.map(([x, y]): Point => [toX + c * (x - fromX) - s * (y - fromY), toY + s * (x - fromX) + c * (y - fromY)]),
    );
    poseBody(engine, this.key, ...rings);
  }

  private setMotion(engine: World, [x, y]: Point, spin: number): void {
    // By way of rest, since from one end of the range to the other is too great a change.
    this.speedUp(engine, [-this.velocity[0], -this.velocity[1]], -this.spin);
    this.speedUp(engine, [x, y], spin);
  }

  /** The engine refuses a change beyond its range, but a blast that happens to meet a crumb is no mistake. */
  private speedUp(engine: World, [x, y]: Point, spin: number): void {
    kick(engine, this.key, clamp(x, ...RANGES.velocity), clamp(y, ...RANGES.velocity), clamp(spin, ...RANGES.spin));
  }
}
