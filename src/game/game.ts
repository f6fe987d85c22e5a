import {
  buildWorld,
  type Held,
  type Level,
  type Machine,
  type Move,
  watchPrints,
  type Workshop,
} from '../level/index.ts';
import type { Box, Point } from '../math/index.ts';
import { hasBody, restoreSnapshot, type Snapshot, step, takeSnapshot, type World } from '../physics/index.ts';
import { popsOpen } from './balloons.ts';
import type { Cherry } from './cherries.ts';
import { type Command, IDLE } from './command.ts';
import { type GameEvent, reportBreaks, reportImpacts, reportTear } from './events.ts';
import { brinkOf, dropFallen } from './fallen.ts';
import { judge, pickCherries } from './goal.ts';
import { addHero, type Hero, HERO_TAG, senseHero, steerHero } from './hero.ts';
import { type Jar, shapeJar } from './jar.ts';
import { boundsOf, terrainOf } from './layout.ts';
import { copyOf, fitMachines, restoreMachines } from './machines.ts';
import { steerMotors } from './motors.ts';
import { climb } from './moves/climb.ts';
import { takeForm } from './moves/forms.ts';
import { jump } from './moves/jump.ts';
import { swallow } from './moves/rim.ts';
import { brakeIdlePieces, roll } from './moves/roll.ts';
import { shove } from './moves/shove.ts';
import { cutAlong, mergePieces } from './moves/slice.ts';
import { fireThrusters } from './thrusters.ts';

/** A game is lost when too little jelly is left to fill the jar. A level with no jar is never won or lost. */
export type Status = 'playing' | 'won' | 'lost';

export const DEFAULT_MOVES: readonly Move[] = ['roll', 'jump'];

/** A game at one moment, exact to the bit. Any game of the same level can take it. It is for memory only. */
export interface Moment extends Pick<Game, 'status' | 'ticks' | 'cutsLeft' | 'held' | 'machines'> {
  readonly world: Snapshot;
  /** Shallow copies of the game's parts. */
  readonly parts: readonly object[];
}

/** A level in motion: its world, and the rules that act on it. */
export class Game implements Workshop {
  readonly world: World;
  /** The ids in the world of the level's bodies and joints, in the level's order. */
  bodyIds: readonly number[];
  jointIds: readonly number[];
  readonly bounds: Box;
  readonly moves: readonly Move[];
  readonly hero?: Hero;
  readonly jar?: Jar;
  readonly cherries: readonly Cherry[];
  /** In the level's order. */
  machines: readonly Machine[];
  /** The area of all the jelly that counts toward the jar, at the start. */
  readonly jellyArea: number = 0;
  /** What happened in the last tick. */
  readonly events: GameEvent[] = [];
  status: Status = 'playing';
  /** The time played. It stops when the game is won or lost, while the world goes on. */
  ticks = 0;
  cutsLeft: number;
  /** The keys that were down in the last tick. */
  held: Held = IDLE;

  private brink: Box;
  private readonly tagsThatCount: ReadonlySet<number>;
  /** Every object of the rules that changes. Each holds only plain values. */
  private readonly parts: readonly object[];

  constructor(
    /** The sandbox replaces this as it edits the world in place. */
    public level: Level,
    { sleeping = true } = {},
  ) {
    const built = buildWorld({ ...level, terrain: terrainOf(level) }, { sleeping });
    this.world = built.world;
    this.bodyIds = built.bodyIds;
    this.jointIds = built.jointIds;
    this.bounds = boundsOf(level);
    this.brink = brinkOf(this);
    this.moves = level.moves ?? DEFAULT_MOVES;
    this.cutsLeft = this.moves.includes('slice') ? (level.cuts ?? Infinity) : 0;
    this.machines = fitMachines(this.world, level);
    this.hero = level.hero && addHero(this.world, level.hero);
    this.jar = level.jar && shapeJar(level.jar, level.terrain.length);
    this.cherries = (level.cherries ?? []).map(([x, y]) => ({ x, y, pickedAt: -1 }));
    this.parts = [this.hero ?? {}, this.jar ?? {}, ...this.cherries];

    const taken = level.bodies.flatMap(({ id }, tag) =>
      id !== undefined && level.jar?.takes?.includes(id) ? tag : [],
    );
    this.tagsThatCount = new Set([HERO_TAG, ...taken]);
    const { bodies } = this.world;
    for (let row = 0; row < bodies.count; row++) if (this.counts(row)) this.jellyArea += bodies.restArea[row];
  }

  /** Advances by 1/60 s. */
  tick(command: Command = IDLE): void {
    const { world, hero, jar, machines, events } = this;
    if (events.length > 0) events.length = 0;
    watchPrints(world);
    if (this.status === 'playing') this.ticks++;
    const obeyed = this.status === 'won' ? IDLE : command;
    // A stroke that cuts nothing costs nothing.
    if (obeyed.cut && this.cutsLeft > 0 && cutAlong(this, obeyed.cut).length > 0) this.cutsLeft--;
    if (hero && hasBody(world, hero.body)) this.obey(hero, obeyed);
    this.held = obeyed;
    steerMotors(this);
    fireThrusters(this);
    for (let index = 0; index < machines.length; index++) machines[index].run(this);
    step(world);
    reportImpacts(world, events);
    reportBreaks(world, events);
    for (let index = 0; index < world.tears.length; index++) {
      if (!popsOpen(this, world.tears[index])) reportTear(world.tears[index], events);
    }
    dropFallen(world, this.brink);
    if (hero) senseHero(world, hero, events);
    if (hero) mergePieces(this, hero);
    if (this.status === 'playing') pickCherries(this);
    if (jar) judge(this, jar);
  }

  /** How many cherries have been picked. */
  get picked(): number {
    return this.cherries.filter(({ pickedAt }) => pickedAt >= 0).length;
  }

  /** Whether the body in a row picks cherries and fills the jar. */
  counts(row: number): boolean {
    return this.tagsThatCount.has(this.world.bodies.tag[row]);
  }

  isHero(row: number): boolean {
    return this.world.bodies.tag[row] === HERO_TAG;
  }

  cut(from: Point, to: Point, body: number): number[] {
    return cutAlong(this, [from, to], body);
  }

  /** Makes the rules follow a change that the sandbox has made to `level`. */
  refit(): void {
    this.machines = fitMachines(this.world, this.level, this.machines);
    this.brink = brinkOf(this);
  }

  save(): Moment {
    const { status, ticks, cutsLeft, held } = this;
    const [parts, machines] = [this.parts.map((part) => ({ ...part })), this.machines.map(copyOf)];
    return { status, ticks, cutsLeft, held, world: takeSnapshot(this.world), parts, machines };
  }

  restore({ world, parts, machines, ...fields }: Moment): void {
    restoreSnapshot(this.world, world);
    Object.assign(this, fields);
    this.parts.forEach((part, index) => Object.assign(part, parts[index]));
    this.machines = restoreMachines(this.machines, machines);
    this.events.length = 0;
  }

  private obey(hero: Hero, command: Command): void {
    const { world, jar, moves, events } = this;
    const isSwallowed = jar !== undefined && swallow(world, hero, jar);
    const steers = moves.includes('roll') && !isSwallowed;
    steerHero(hero, steers ? Number(command.right ?? false) - Number(command.left ?? false) : 0);
    takeForm(this, hero, command);
    if (!isSwallowed && !climb(world, hero)) {
      roll(world, hero);
      shove(world, hero);
    }
    brakeIdlePieces(world, hero);
    jump(world, hero, moves.includes('jump') && command.jump === true, events);
  }
}
