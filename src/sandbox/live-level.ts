import { Game, type Moment, terrainOf } from '../game/index.ts';
import {
  buildBody,
  buildJoint,
  buildWater,
  type Level,
  type LevelBody,
  type LevelJoint,
  type LevelWater,
  terrainPiece,
  traitsOf,
  USUAL,
} from '../level/index.ts';
import {
  changeSettings,
  hasBody,
  hasJoint,
  releaseGrab,
  removeBody,
  removeDrops,
  removeJoint,
  ROPE,
  rowOf,
  setTerrain,
  setTraits,
} from '../physics/index.ts';
import { captureJoints } from './capture-joints.ts';
import { captureBodies, captureWater, type Origin, originOf } from './capture.ts';
import { withoutLooseEnds } from './edits.ts';
import { softenHeld } from './grip.ts';
import { tidyPoint } from './shapes/tidy.ts';

/** A game works out its rules from these when it is made, so a change to one takes a new game. */
const RULES = ['hero', 'jar', 'cherries'] as const;

export interface LiveMoment extends Pick<Game, 'level' | 'bodyIds' | 'jointIds'> {
  readonly game: Game;
  readonly moment: Moment;
  readonly origins: Map<number, Origin>;
  readonly matched: string;
}

/** Whether a body in the world can be made into another by setting traits. */
function isRetuned(from: LevelBody, to: LevelBody): boolean {
  const settable = ['id', 'colour', 'followed', 'thrust', 'key', ...Object.keys(traitsOf(to))];
  const keys = Object.keys({ ...from, ...to }) as (keyof LevelBody)[];
  return keys.every((key) => from[key] === to[key] || settable.includes(key));
}

/** A game that is edited while it runs. Whatever an edit does not touch goes on exactly as it was. */
export class LiveLevel {
  game: Game;
  /** By body id. Saved moments share it, so it is copied before it is changed. */
  private origins = new Map<number, Origin>();
  /** The world's clock and counts when `game.level` last matched it. */
  private matched = '';

  constructor(level: Level) {
    this.game = this.start(level);
  }

  private get stamp(): string {
    const { ticks, nextId, bodies, water } = this.game.world;
    return `${ticks} ${nextId} ${bodies.count} ${water.count}`;
  }

  private start(level: Level): Game {
    const { world, bodyIds } = (this.game = new Game(level));
    this.origins = new Map(bodyIds.map((id, index) => [id, originOf(world, id, level.bodies[index])]));
    this.matched = this.stamp;
    return this.game;
  }

  /** Brings `game.level` up to the present moment. If it was behind, gives the index that each body had in it. */
  capture(): number[] | undefined {
    const { game } = this;
    if (this.matched === this.stamp) return undefined;
    const { level, hero, world } = game;
    const bodies = captureBodies(game, this.origins);
    const joints = captureJoints(game, bodies);
    const present: Level = {
      ...level,
      bodies: [...bodies.values()],
      joints: [...joints.values()],
      water: captureWater(world),
    };
    const bodyIds = [...bodies.keys()].map((row) => world.bodies.id[row]);
    const parents = [...bodies.keys()].map((row) => world.bodies.tag[row]);
    const moved = level.hero && hero?.body && { hero: { ...level.hero, at: tidyPoint([hero.x, hero.y]) } };
    this.adopt(withoutLooseEnds({ ...present, ...(moved || {}) }), bodyIds, [...joints.keys()]);
    return parents;
  }

  save(): LiveMoment {
    const { game, origins, matched } = this;
    const { level, bodyIds, jointIds } = game;
    return { game, moment: game.save(), level, bodyIds, jointIds, origins, matched };
  }

  restore({ game, moment, origins, matched, ...lists }: LiveMoment): void {
    game.restore(moment);
    [this.game, this.origins, this.matched] = [Object.assign(game, lists), origins, matched];
    // The hands that held things then have let go since.
    const { world } = game;
    while (world.grabs.count > 0) releaseGrab(world, world.grabs.id[0]);
    softenHeld(game);
  }

  /** Makes the world follow a change to the level that `capture` gave. */
  revise(next: Level): void {
    const { level: now, world } = this.game;
    if (next.jar || RULES.some((key) => next[key] !== now[key])) {
      this.start(next);
      return;
    }
    this.origins = new Map(this.origins);
    this.changeSettings(next);
    if (next.terrain !== now.terrain) setTerrain(world, terrainOf(next).map(terrainPiece));
    const keptBodies = this.matchBodies(next);
    const keptJoints = this.matchJoints(next, keptBodies);
    this.removeAllBut(new Set([...keptBodies.values(), ...keptJoints.values()]));

    const unchanged = new Set(now.bodies);
    const bodyIds = next.bodies.map((body, tag) => {
      const id = keptBodies.get(body);
      if (id !== undefined && !unchanged.has(body)) setTraits(world, id, traitsOf(body));
      return id ?? this.build(body, tag);
    });
    const named = new Map(next.bodies.map(({ id }, index) => [id, bodyIds[index]]));
    const idOf = (name: string) => named.get(name) ?? 0;
    const jointIds = next.joints.map((joint) => keptJoints.get(joint) ?? buildJoint(world, joint, idOf));
    this.reviseWater(now.water ?? [], next.water ?? []);
    this.adopt(next, bodyIds, jointIds);
  }

  /** Follows a change that moves nothing, such as one of gravity or of the name. */
  configure(next: Level): void {
    this.changeSettings(next);
    this.game.level = next;
    this.game.refit();
  }

  private changeSettings(next: Level): void {
    const { level, world } = this.game;
    if (next.gravity !== level.gravity || next.airDrag !== level.airDrag) {
      changeSettings(world, { gravity: next.gravity ?? USUAL.gravity, airDrag: next.airDrag ?? 0 });
    }
  }

  /** The ids of the next level's bodies that are in the world already, and differ at most in their traits. */
  private matchBodies(next: Level): Map<LevelBody, number> {
    const { level, bodyIds } = this.game;
    const indexOf = new Map(level.bodies.map(({ outline }, index) => [outline, index]));
    const kept = new Map<LevelBody, number>();
    for (const body of next.bodies) {
      const index = indexOf.get(body.outline);
      if (index !== undefined && isRetuned(level.bodies[index], body)) kept.set(body, bodyIds[index]);
    }
    return kept;
  }

  private matchJoints(next: Level, keptBodies: Map<LevelBody, number>): Map<LevelJoint, number> {
    const { level, jointIds } = this.game;
    const names = new Set([undefined, ...[...keptBodies.keys()].map(({ id }) => id)]);
    const wanted = new Set(next.joints.filter(({ body, other }) => names.has(body) && names.has(other)));
    return new Map(level.joints.flatMap((joint, index) => (wanted.has(joint) ? [[joint, jointIds[index]]] : [])));
  }

  private removeAllBut(kept: ReadonlySet<number>): void {
    const { world, bodyIds, jointIds } = this.game;
    // Every rope is looked at, to sweep up the scraps that no level can hold.
    const ropes = [...world.bodies.id.subarray(0, world.bodies.count)].filter(
      (_, row) => world.bodies.kind[row] === ROPE,
    );
    for (const id of [...jointIds, ...ropes, ...bodyIds].filter((each) => !kept.has(each))) {
      if (hasBody(world, id)) removeBody(world, id);
      else if (hasJoint(world, id)) removeJoint(world, id);
      this.origins.delete(id);
    }
  }

  private reviseWater(now: readonly LevelWater[], next: readonly LevelWater[]): void {
    const isAllKept = now.every((pool, index) => pool === next[index]);
    if (!isAllKept) removeDrops(this.game.world, () => true);
    for (const pool of next.slice(isAllKept ? now.length : 0)) buildWater(this.game.world, pool);
  }

  private build(body: LevelBody, tag: number): number {
    const id = buildBody(this.game.world, body, tag);
    this.origins.set(id, originOf(this.game.world, id, body));
    return id;
  }

  private adopt(level: Level, bodyIds: readonly number[], jointIds: readonly number[]): void {
    const { game } = this;
    [game.level, game.bodyIds, game.jointIds] = [level, bodyIds, jointIds];
    bodyIds.forEach((id, tag) => (game.world.bodies.tag[rowOf(game.world, id)] = tag));
    game.refit();
    this.matched = this.stamp;
  }
}
