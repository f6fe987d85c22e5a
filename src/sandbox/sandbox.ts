import { type EventKind, type Game, pop } from '../game/index.ts';
import { boundKeysOf, type Held, type Key, type Level, LevelError } from '../level/index.ts';
import { type Point, seededRandom, TICK } from '../math/index.ts';
import { rowOf } from '../physics/index.ts';
import { checkEdit } from './check.ts';
import { type Choices, firstChoices } from './choices.ts';
import type { History } from './history.ts';
import { playsAlike } from './judge.ts';
import { Run } from './run.ts';
import type { Glyph } from './shapes/cutouts.ts';
import { Timeline } from './timeline.ts';
import type { Thing } from './things.ts';
import type { ToolName } from './tools/index.ts';
import type { Gesture } from './tools/tool.ts';

/** The keys of a level that can change without anything moving. */
export type Setup = Partial<
  Pick<
    Level,
    | 'name'
    | 'notes'
    | 'theme'
    | 'gravity'
    | 'airDrag'
    | 'moves'
    | 'cuts'
    | 'par'
    | 'idea'
    | 'hint'
    | 'ghost'
    | 'labels'
    | 'bounds'
  >
>;

export interface Listener {
  /** Something that the panels show has changed. */
  changed(): void;
  /** The build has changed, and wants saving. */
  edited(): void;
  tell(text: string): void;
  /** The game's `events` want showing and sounding. */
  happened(): void;
  /** Draws each glyph of a text, from left to right. That takes fonts, which only a browser has. */
  typeset(text: string): readonly Glyph[];
}

export interface Time {
  readonly seconds: number;
  readonly place: number;
  readonly last: number;
}

/** What the player sets, apart from the level. */
type Switches = Pick<Sandbox, 'tool' | 'paused' | 'slow' | 'xray' | 'snaps' | 'reshaping' | 'selection' | 'choices'>;

/** A level that runs while it is edited. What was built and what is running are two things: see `Run`. */
export class Sandbox {
  tool: ToolName = 'add';
  choices: Choices = firstChoices();
  selection: readonly Thing[] = [];
  paused = false;
  slow = false;
  xray = false;
  snaps = false;
  /** Where the pointer that is at work has snapped to. */
  snapped?: Point;
  /** Whether the handles of the selection are the points of its outline. */
  reshaping = false;
  /** The keys that the player is holding, for the things that are bound to them. */
  held: Held = {};
  /** One for each pointer that is at work. */
  readonly gestures = new Set<Gesture>();
  readonly random = seededRandom(1);

  private run: Run;
  private timeline: Timeline;

  constructor(
    public history: History,
    private readonly listener: Listener,
  ) {
    this.run = new Run(this.level);
    this.timeline = new Timeline(this.run);
    this.greet();
  }

  /** The build. It is what is saved, shared, played and restarted. */
  get level(): Level {
    return this.history.current;
  }

  get boundKeys(): ReadonlyMap<Key, string> {
    return boundKeysOf(this.level);
  }

  get game(): Game {
    return this.run.game;
  }

  /** The moment that is shown, in seconds and as a place on the timeline, which runs from 0 to `last`. */
  get time(): Time {
    return { seconds: this.run.ticks * TICK, ...this.timeline.position };
  }

  get running(): boolean {
    if (this.paused) return false;
    for (const gesture of this.gestures) if (gesture.stopsTime) return false;
    return true;
  }

  /** Leaves this scene for another. */
  open(history: History): void {
    this.gestures.clear();
    this.history = history;
    this.greet();
    this.restart();
  }

  set(switches: Partial<Switches>): void {
    if (switches.tool && switches.tool !== this.tool) this.selection = [];
    Object.assign(this, switches);
    this.reshaping &&= this.paused && this.selection.length === 1;
    this.listener.changed();
  }

  tell(text: string): void {
    this.listener.tell(text);
  }

  typeset(text: string): readonly Glyph[] {
    return this.listener.typeset(text);
  }

  /** Has a tool's work on a body seen and heard, as if the game had done it. */
  announce(kind: EventKind, body: number): void {
    const { world, events } = this.game;
    const row = rowOf(world, body);
    events.splice(0, Infinity, { kind, x: world.bodies.centreX[row], y: world.bodies.centreY[row], strength: 1, body });
    this.listener.happened();
  }

  tick(): void {
    for (const gesture of this.gestures) gesture.tick?.();
    if (this.running) this.advance();
  }

  stepOnce(): void {
    this.advance();
    this.set({ paused: true });
  }

  /** The level as it stands at this moment. Things go by their indices in it. */
  present(): Level {
    this.run.follow(this.level);
    const { level, bodyIds, jointIds } = this.game;
    const present = this.run.present();
    if (present === level || this.selection.length === 0) return present;
    const selection = this.selection.map(({ kind, index }) => {
      if (kind === 'bodies') return { kind, index: this.game.bodyIds.indexOf(bodyIds[index]) };
      return { kind, index: kind === 'joints' ? this.game.jointIds.indexOf(jointIds[index]) : index };
    });
    // A pool that has flowed is drops, which cannot be selected.
    this.set({ selection: selection.filter(({ kind, index }) => index >= 0 && kind !== 'water') });
    return present;
  }

  /**
   * Changes the present level, and the same things in the build. Returns whether it could. Edits with the same `run` are
   * undone together.
   */
  edit(change: (present: Level) => Level, run?: unknown): boolean {
    this.present();
    return this.attempt(() => this.run.edit(change), run);
  }

  /** Changes the build alone, to match what a tool has done to the water in the world itself. */
  editBuild(change: (build: Level) => Level, run?: unknown): void {
    this.present();
    const build = change(this.level);
    this.attempt(() => {
      checkEdit(this.level, build);
      this.run.build = build;
    }, run);
  }

  /** Cuts all that a stroke goes right through. */
  cut(from: Point, to: Point): void {
    this.present();
    this.attempt(() => {
      this.game.events.length = 0;
      const cuts = this.run.cut(from, to, () => this.listener.happened());
      for (const { pieces } of cuts) this.announce('slice', pieces[0]);
    });
  }

  /** Bursts a balloon in the run. It stays whole in the build. */
  pop(body: number): void {
    this.game.events.length = 0;
    pop(this.game, [body]);
    this.listener.happened();
  }

  /** Changes the setup, and moves nothing. */
  configure(setup: Setup, run?: unknown): void {
    this.run.follow(this.level);
    this.attempt(() => this.run.configure(setup), run);
  }

  /** Makes another level the build, and starts it. */
  replace(build: Level): void {
    this.history.record(this.outdatesGhost(build) ? { ...build, ghost: undefined } : build);
    this.restart();
    this.listener.edited();
  }

  /** The one way in which a run is written down. */
  startFromThisMoment(): void {
    this.present();
    this.timeline.forgetAfter(-1);
    this.attempt(() => this.run.writeDown());
  }

  restart(): void {
    this.letGo();
    this.run = new Run(this.level);
    this.timeline = new Timeline(this.run);
    this.set({ selection: [] });
  }

  /** Pauses at another moment of the run, as it was then. Edits made since come back when it goes on from there. */
  seek(place: number): void {
    this.letGo();
    this.timeline.seek(place);
    this.set({ paused: true, selection: [] });
  }

  /** The game at each tick of the last so many seconds. */
  replay(seconds: number): Iterable<Game> {
    return this.timeline.replay(Math.round(seconds / TICK));
  }

  undo(): void {
    this.travel(() => this.history.undo());
  }

  redo(): void {
    this.travel(() => this.history.redo());
  }

  /** A scene with keys is there to be played, so it opens with the one tool that adds nothing and has no palette. */
  private greet(): void {
    this.paused = isPuzzle(this.level);
    if (this.boundKeys.size > 0) this.tool = 'grab';
  }

  private advance(): void {
    this.run.follow(this.level);
    this.timeline.record();
    this.run.tick(this.held);
    this.listener.happened();
  }

  /** Makes a change to the run, and records the build that comes of it. */
  private attempt(change: () => void, run?: unknown): boolean {
    try {
      change();
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
      this.tell(`That is past a limit: ${error.reason}.`);
      return false;
    }
    if (this.run.build !== this.level) {
      if (this.outdatesGhost(this.run.build)) this.run.configure({ ghost: undefined });
      this.history.record(this.run.build, run);
      this.buildChanged();
    }
    return true;
  }

  /** A ghost would mislead in a puzzle that has changed under it. If this one would, the author is told. */
  private outdatesGhost(build: Level): boolean {
    const isOutdated = build.ghost !== undefined && !playsAlike(this.level, build);
    if (isOutdated) this.tell('The puzzle has changed, so its hint has no ghost now. Ask again whether it can be won.');
    return isOutdated;
  }

  private travel(step: () => void): void {
    this.letGo();
    const from = this.level;
    step();
    if (this.level === from) return;
    this.selection = [];
    this.run.follow(this.level);
    this.buildChanged();
  }

  private buildChanged(): void {
    this.timeline.forgetAfter(this.run.ticks);
    this.listener.edited();
    this.listener.changed();
  }

  /** A gesture that is under way belongs to the moment that is being left. */
  private letGo(): void {
    const gestures = [...this.gestures];
    this.gestures.clear();
    for (const gesture of gestures) gesture.release?.();
  }
}

/** A puzzle opens paused, so that its start stays as its author left it. */
export const isPuzzle = ({ jar }: Level): boolean => jar !== undefined;
