import { type LevelTerrain, terrainPiece, type Theme } from '../level/index.ts';
import {
  type Cut as EngineCut,
  hasBody,
  hasJoint,
  restoreSnapshot,
  rowOf,
  setTerrain,
  step,
  takeSnapshot,
  type World as Engine,
} from '../physics/index.ts';
import { BodyHandle } from './body.ts';
import { noteResting, type Resting } from './contacts.ts';
import { Drives } from './drives.ts';
import type { GrabHandle } from './grab.ts';
import { type Handle, Registry } from './handle.ts';
import { asJoint, JointHandle } from './joint.ts';
import { Pairs } from './pairs.ts';
import type { SensorHandle } from './sensor.ts';
import { skinOf } from './skin.ts';
import type { TerrainHandle } from './terrain.ts';
import type { Break, Cut, RopeCut } from './types.ts';

const NONE: readonly never[] = [];

/** An engine's world, and the handles that stand for what is in it. */
export class WorldState {
  readonly bodies = new Registry<BodyHandle>('body');
  readonly terrain = new Registry<TerrainHandle>('terrain');
  readonly joints = new Registry<JointHandle>('joint');
  readonly sensors = new Registry<SensorHandle>('sensor');
  readonly grabs = new Registry<GrabHandle>('grab');
  readonly drives: Drives;
  /** For the things that have no id in the engine. */
  nextKey = 1;
  /** What touched in the step before the last. */
  earlierPairs = new Pairs();

  // Each of these is replaced and never changed, so a snapshot can share it.
  /** The terrain that the engine has, piece by piece. */
  laidTerrain = this.terrain.all;
  laidSpecs: readonly LevelTerrain[] = NONE;
  /** The terrain that it had in the last step, which its touches refer to. */
  steppedTerrain = this.laidTerrain;
  tears: readonly Cut[] = NONE;
  breaks: readonly Break[] = NONE;
  resting: Resting = new Map();

  constructor(
    readonly engine: Engine,
    readonly theme?: Theme,
  ) {
    this.drives = new Drives(engine);
  }

  /** The engine unites all the terrain anew at each change, so changes are saved up until something needs the result. */
  layTerrain(): void {
    if (this.laidTerrain === this.terrain.all) return;
    this.laidTerrain = this.terrain.all;
    this.laidSpecs = this.laidTerrain.map(({ spec }) => spec);
    setTerrain(this.engine, this.laidSpecs.map(terrainPiece));
  }

  step(): void {
    const { engine } = this;
    this.earlierPairs.note(engine, this.steppedTerrain);
    this.layTerrain();
    this.steppedTerrain = this.laidTerrain;
    this.drives.resume();
    step(engine);
    this.breaks = engine.breaks.length > 0 ? this.collectBreaks() : NONE;
    this.tears = engine.tears.length > 0 ? (this.adoptPieces(engine.tears, 'tears') as Cut[]) : NONE;
    noteResting(this);
    const sensors = this.sensors.all;
    for (let k = 0; k < sensors.length; k++) sensors[k].sense(this);
  }

  /** Gives the pieces of what was cut their handles. `source` is the member of the world that tells a program of them. */
  adoptPieces(cuts: readonly EngineCut[], source: 'slice' | 'tears'): (Cut | RopeCut)[] {
    const { engine, bodies, joints } = this;
    const fate = `is in pieces, which world.${source} returned`;
    const made = cuts.flatMap(({ parent, pieces, points }): Cut | RopeCut | [] => {
      const rope = joints.get(parent);
      if (rope) {
        joints.delete(rope, fate);
        const ropes = pieces.map((piece) => asJoint(joints.add(new JointHandle(this, piece, rope))));
        return { rope: asJoint(rope), pieces: ropes } as RopeCut;
      }
      const body = bodies.get(parent);
      if (!body) return [];
      bodies.delete(body, fate);
      const adopt = (piece: number) =>
        new BodyHandle(this, piece, body, skinOf(engine, rowOf(engine, piece), { skin: body.skin, points }));
      return { body, pieces: pieces.map((piece) => bodies.add(adopt(piece))) };
    });
    this.dropLostJoints('has gone with its body');
    return made;
  }

  private collectBreaks(): Break[] {
    const breaks = this.engine.breaks.flatMap(({ joint: key, x, y }): Break[] => {
      const joint = this.joints.get(key);
      return joint ? [{ joint: asJoint(joint), point: [x, y] }] : [];
    });
    this.dropLostJoints('has broken');
    return breaks;
  }

  /** The engine removes joints by itself, when they break and along with their bodies. */
  dropLostJoints(fate: string): void {
    for (const joint of this.joints.all) {
      if (!(joint.kind === 'rope' ? hasBody : hasJoint)(this.engine, joint.key)) this.joints.delete(joint, fate);
    }
  }

  /** Returns a function that comes back to this moment. */
  save(): () => void {
    this.layTerrain();
    const snapshot = takeSnapshot(this.engine);
    const registries: Registry<Handle>[] = [this.bodies, this.terrain, this.joints, this.sensors, this.grabs];
    const lists = registries.map(({ all }) => all);
    const readings = this.sensors.all.map(({ reading }) => reading);
    const colours = this.bodies.all.map(({ colour }) => colour);
    const restoreDrives = this.drives.save();
    const earlierPairs = this.earlierPairs.copy();
    const { laidTerrain, laidSpecs, steppedTerrain, tears, breaks, resting } = this;
    return () => {
      restoreSnapshot(this.engine, snapshot);
      registries.forEach((registry, k) => registry.reset(lists[k]));
      this.sensors.all.forEach((sensor, k) => (sensor.reading = readings[k]));
      this.bodies.all.forEach((body, k) => body.paint(colours[k]));
      restoreDrives();
      this.earlierPairs = earlierPairs.copy();
      Object.assign(this, { laidTerrain, laidSpecs, steppedTerrain, tears, breaks, resting });
    };
  }
}

/** What lies behind each world that `createWorld` has made. `squidge/pixi` draws from it. */
export const STATES = new WeakMap<object, WorldState>();

export const stateOf = (world: object): WorldState | undefined => STATES.get(world);
