import type { EventKind, Game } from '../game/index.ts';
import { type Level, LevelError } from '../level/index.ts';
import { seededRandom } from '../math/index.ts';
import { rowOf } from '../physics/index.ts';
import { checkEdit } from './check.ts';
import { type Choices, firstChoices } from './choices.ts';
import { withoutLooseEnds } from './edits.ts';
import { History } from './history.ts';
import { LiveLevel } from './live-level.ts';
import { withRoomForAdditions } from './scene.ts';
import { dropStrays } from './strays.ts';
import type { Thing } from './things.ts';
import type { ToolName } from './tools/index.ts';
import type { Gesture } from './tools/tool.ts';

/** The keys of a level that can change without anything moving. */
export type Setup = Partial<Pick<Level, 'name' | 'notes' | 'theme' | 'gravity' | 'airDrag' | 'moves' | 'cuts' | 'par'>>;

export interface Listener {
  /** Something that the panels show has changed. */
  changed(): void;
  /** The level has changed, and wants saving. */
  edited(): void;
  tell(text: string): void;
  /** The game's `events` want showing and sounding. */
  happened(): void;
}

/** What the player sets, apart from the level. */
type Switches = Pick<Sandbox, 'tool' | 'paused' | 'slow' | 'xray' | 'selection' | 'choices'>;

/**
 * A level that runs while it is edited. What you see is what you edit: an edit writes the present moment down as the
 * level's start, and changes that.
 */
export class Sandbox {
  /** The level as it was last edited. It is what is saved, shared, played and restarted. */
  level: Level;
  tool: ToolName = 'add';
  choices: Choices = firstChoices();
  selection: readonly Thing[] = [];
  paused: boolean;
  slow = false;
  xray = false;
  history = new History();
  /** One for each pointer that is at work. */
  readonly gestures = new Set<Gesture>();
  readonly random = seededRandom(1);

  private readonly live: LiveLevel;

  constructor(
    level: Level,
    private readonly listener: Listener,
  ) {
    this.live = new LiveLevel((this.level = level));
    this.paused = isPuzzle(level);
  }

  get game(): Game {
    return this.live.game;
  }

  get running(): boolean {
    if (this.paused) return false;
    for (const gesture of this.gestures) if (gesture.stopsTime) return false;
    return true;
  }

  /** Leaves this level, with its history, for another. */
  open(level: Level): void {
    this.history = new History();
    this.paused = isPuzzle(level);
    this.load(level);
  }

  set(switches: Partial<Switches>): void {
    if (switches.tool && switches.tool !== this.tool) this.selection = [];
    Object.assign(this, switches);
    this.listener.changed();
  }

  tell(text: string): void {
    this.listener.tell(text);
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
    const { level, bodyIds, jointIds } = this.game;
    const present = this.live.capture();
    if (present === level || this.selection.length === 0) return present;
    const selection = this.selection.map(({ kind, index }) => {
      if (kind === 'bodies') return { kind, index: this.game.bodyIds.indexOf(bodyIds[index]) };
      return { kind, index: kind === 'joints' ? this.game.jointIds.indexOf(jointIds[index]) : index };
    });
    // A pool that has flowed is drops, which cannot be selected.
    this.set({ selection: selection.filter(({ kind, index }) => index >= 0 && kind !== 'water') });
    return present;
  }

  /** Changes the present level, and returns whether it could. Edits with the same `run` are undone together. */
  edit(change: (present: Level) => Level, run?: unknown): boolean {
    const before = withoutLooseEnds(this.present());
    const after = withRoomForAdditions(before, change(before));
    if (!this.allows(before, after)) return false;
    this.live.revise(after);
    this.record(before, after, run);
    return true;
  }

  /** Notes an edit that was made in the world itself, such as a cut, since the level was `before`. */
  noteEdit(before: Level, run?: unknown): void {
    this.record(withoutLooseEnds(before), withoutLooseEnds(this.present()), run);
  }

  /** Changes the setup, and leaves the start of the level as it is. */
  configure(setup: Setup, run?: unknown): void {
    const after = { ...this.level, ...setup };
    if (!this.allows(this.level, after)) return;
    this.live.configure({ ...this.game.level, ...setup });
    this.record(this.level, after, run);
  }

  restart(): void {
    this.load(this.level);
  }

  undo(): void {
    this.travel(this.history.undo());
  }

  redo(): void {
    this.travel(this.history.redo());
  }

  private advance(): void {
    this.game.tick();
    this.listener.happened();
    dropStrays(this.game);
  }

  private allows(before: Level, after: Level): boolean {
    try {
      checkEdit(before, after);
      return true;
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
      this.tell(`That is past a limit: ${error.reason}.`);
      return false;
    }
  }

  private record(before: Level, after: Level, run: unknown): void {
    this.history.record(before, after, run);
    this.level = after;
    this.listener.edited();
    this.listener.changed();
  }

  private travel(level?: Level): void {
    if (!level) return;
    this.load(level);
    this.listener.edited();
  }

  private load(level: Level): void {
    // A gesture that is under way belongs to the world that is being left.
    this.gestures.clear();
    this.live.start((this.level = level));
    this.set({ selection: [] });
  }
}

/** A puzzle opens paused, so that its start stays as its author left it. */
export const isPuzzle = ({ jar }: Level): boolean => jar !== undefined;
