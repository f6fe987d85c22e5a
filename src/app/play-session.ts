import { signal } from '@preact/signals';
import {
  Attempt,
  blobAt,
  boundKeysOf,
  type Command,
  KEYS,
  PLAIN_OUTFIT,
  type Prompt,
  Stranding,
  TICK,
  Tracker,
  type Trail,
} from '../game/index.ts';
import { type Action, controlName, Controls, device, Knife, padKnifeName } from '../input/index.ts';
import type { Level } from '../level/index.ts';
import { type Box, type Point } from '../math/index.ts';
import { hasBody, rowOf } from '../physics/index.ts';
import { Follower, POTTING, SceneView, type Shot } from '../render/index.ts';
import { notify } from '../ui/index.ts';
import {
  type HintShown,
  LEGIBLE_ZOOM,
  type Places,
  type PlayModel,
  type Tally,
  type Verdict,
} from '../ui/play/index.ts';
import { Hints } from './hints.ts';
import { readTrail, type Rival } from './rivals.ts';
import type { ScreenContext } from './screen.ts';
import { Signpost } from './signpost.ts';

/** How a go ended. */
export interface Win {
  readonly seconds: number;
  readonly cherries: number;
  readonly medal: boolean;
  readonly trail?: Trail;
}

export interface SessionOptions {
  readonly level: Level;
  /** Its place in the campaign, as shown. */
  readonly number?: string;
  /** Asked at the start of each go. */
  readonly findRival?: () => Rival | undefined;
  /** Keeps the win, and returns what it has brought. */
  readonly onWin?: (win: Win) => Pick<Verdict, 'best' | 'rewards' | 'link'>;
}

/** How long the jar has the screen to itself before the card comes up beside it. */
const CELEBRATION_TICKS = 100;

/** Time slows to this while a stroke of the knife is being drawn. */
const SLICING_PACE = 0.25;

/** The share of an upright screen, and of a sideways one, that the camera leaves for the thumbs. */
const THUMB_ROOM = { upright: 0.2, sideways: 0.12 };

/** The heights of the panels, in pixels. Those at the head of the screen take two rows where it is narrow. */
const PANELS = { row: 80, twoRows: 120, twoRowsUnder: 561, hint: 60, moveKeys: 56 };

/** The jar's marker keeps this far from the panels and the screen's edge, in pixels. */
const EDGE = 40;

/** The height of a hat, in metres. */
const HAT_ROOM = 0.6;

/** How far above the middle of a vehicle its sign stands, in metres. */
const ADVICE_HEIGHT = 2.6;

/** How long a level is shown whole on a screen where that is too small to study. */
const GLANCE_TICKS = 120;

/** One visit to a level: it carries the player's input to the game, and the game to the picture, sound and panels. */
export class PlaySession implements PlayModel {
  readonly number?: string;
  readonly name;
  readonly notes?: string;
  readonly par?: number;
  readonly cherries;
  readonly needs?: number;
  readonly moves;
  readonly boundKeys;
  readonly prompts;
  readonly advice = signal<Prompt | undefined>(undefined);
  readonly hasHint;
  readonly device = device;
  readonly card = signal<'pause' | 'win' | undefined>(undefined);
  /** A level opens on the whole of it, and closes in at the first move. */
  readonly overview = signal(true);
  readonly hint = signal<HintShown | undefined>(undefined);
  readonly places = signal<Places>({ origin: [0, 0], zoom: 0, head: 0 });
  readonly held = signal<readonly string[]>([]);
  readonly tally;
  readonly verdict = signal<Verdict | undefined>(undefined);

  private readonly attempt: Attempt;
  private readonly view: SceneView;
  private readonly follower: Follower;
  private readonly controls: Controls;
  private readonly knife?: Knife;
  private readonly hints: Hints;
  private readonly signpost: Signpost;
  private readonly tracker = new Tracker();
  private readonly stranding = new Stranding();
  private rival?: Rival;
  /** The clock starts at the first move, so that looking costs nothing. */
  private firstMove = Infinity;
  private overviewChosen = false;
  private ticksWon = 0;

  constructor(
    private readonly context: ScreenContext,
    private readonly options: SessionOptions,
  ) {
    const { stage, settings, pad, sound, query } = context;
    const { level } = options;
    this.attempt = new Attempt(level);
    const { moves, cherries, jar } = this.attempt.game;
    ({ name: this.name, notes: this.notes, par: this.par } = level);
    this.number = options.number;
    this.cherries = cherries.length;
    this.moves = level.hero ? moves : moves.filter((move) => move === 'slice');
    this.boundKeys = boundKeysOf(level);
    this.prompts = level.prompts ?? [];
    this.hints = new Hints(level, readTrail(level.ghost, 'of the hint', notify));
    this.hasHint = this.hints.steps.length > 0;
    if (jar && (level.jar?.needs ?? level.jar?.takes ?? moves.includes('slice')))
      this.needs = Math.round(100 * jar.needs);
    this.tally = signal(this.count());

    this.view = new SceneView(stage, true);
    this.follower = new Follower(this.view.camera);
    this.signpost = new Signpost(this.view.camera);
    this.controls = new Controls(
      () => settings.bindings,
      pad,
      (action) => this.perform(action),
      context.signal,
    );
    if (moves.includes('slice')) this.knife = new Knife(stage.canvas, this.view.camera, context.signal);
    sound.piece = level.theme ?? 'pantry';
    this.rival = options.findRival?.();
    if (query.has('hint')) this.hints.show('ghost');
  }

  get pace(): number {
    return this.context.settings.values.speed * (this.knife?.start ? SLICING_PACE : 1);
  }

  controlName(action: Action): string | undefined {
    return controlName(action, this.context.settings.bindings, this.context.pad);
  }

  padKnifeName(): string | undefined {
    return padKnifeName(this.context.pad);
  }

  perform(action: Action): void {
    const playing = this.attempt.game.status !== 'won';
    if (action === 'pause' && playing) {
      this.card.value = this.card.value ? undefined : 'pause';
      this.dropInput();
    } else if (action === 'restart') {
      this.attempt.restart();
      this.firstMove = Infinity;
      this.ticksWon = 0;
      this.card.value = this.verdict.value = undefined;
      this.rival = this.options.findRival?.();
    } else if (action === 'hint' && this.hasHint && playing) {
      // From the pause card, it always gives something.
      if (this.card.value) this.closeHint();
      this.hints.ask();
      this.card.value = undefined;
    } else if (action === 'overview') {
      this.overview.value = this.overviewChosen = !this.overview.value;
    }
  }

  closeHint(): void {
    this.hints.show(undefined);
  }

  tick(): void {
    if (this.card.value === 'pause') return;
    const { attempt, controls, context } = this;
    const { game } = attempt;
    const rewind = controls.isDown('rewind') && game.status !== 'won';
    const cut = this.knife?.take();
    const command: Command = { ...controls.takeCommand(), ...(cut && { cut }) };
    const moved = Object.keys(command).length > 0;
    if (moved || rewind) this.takeCharge();
    if (game.ticks === GLANCE_TICKS && this.follower.zoomToFit(game) < LEGIBLE_ZOOM)
      this.overview.value = this.overviewChosen;
    if (game.ticks <= this.firstMove) this.firstMove = moved && !rewind ? game.ticks : Infinity;

    if (game.status === 'playing') this.tracker.note(game, game.ticks - this.firstMove);
    if (rewind) attempt.rewind();
    else attempt.tick(command);
    if (attempt.rewinding && game.ticks > 0) context.sound.playRewind();
    this.view.react(game);
    context.sound.play(game);
    this.hints.tick();
    if (this.hints.hasGhost) this.overview.value = this.overviewChosen;
    this.advise(this.stranding.update(game));
    if (game.status === 'won') this.celebrate();
  }

  draw(blend: number, seconds: number): void {
    const { attempt, view, follower, knife, hints } = this;
    const { stage, pad } = this.context;
    this.controls.readPad();
    if (!this.card.value) knife?.readPad(pad, seconds);

    const still = this.card.value === 'pause' || attempt.rewinding;
    const thumbRoom = THUMB_ROOM[stage.height > stage.width ? 'upright' : 'sideways'];
    follower.covered = device.value === 'touch' ? thumbRoom * stage.height : this.showsMoveKeys ? PANELS.moveKeys : 0;
    follower.overhung = this.panelsHeight + (this.hint.value ? PANELS.hint : 0);
    // The picture holds still under the knife, so that a stroke ends where it is aimed.
    if (!knife?.start) {
      const subject = hints.followed && hints.ghost ? hints.ghost.game : attempt.game;
      follower.update(subject, still ? 1 : blend, seconds, this.shot, stage.reducedMotion);
    }
    const { racing } = this;
    const ticks = attempt.game.ticks - this.firstMove - (still ? 0 : 1 - blend);
    const path = hints.path && {
      ...hints.path,
      outfit: PLAIN_OUTFIT,
      ticks: hints.path.ticks - (still ? 0 : 1 - blend),
    };
    const race = path ?? (racing && { ...racing, ticks });
    view.draw(attempt.game, still ? 1 : blend, seconds, { ghost: hints.ghost?.game, race, potted: this.potted(blend) });
    this.publish(seconds, ticks);
  }

  suspend(): void {
    this.dropInput();
    if (this.attempt.game.status !== 'won') this.card.value = 'pause';
  }

  dispose(): void {
    this.view.dispose();
  }

  /** The rival, while it is to be seen. */
  private get racing(): Rival | undefined {
    const isWanted = this.rival?.who === 'friend' || this.context.settings.values.ghost;
    return isWanted && !this.verdict.value && !this.hints.hasGhost ? this.rival : undefined;
  }

  /** The seconds since the win. With less motion, the scene is at its end at once. */
  private potted(blend = 1): number | undefined {
    if (!this.verdict.value) return undefined;
    return this.context.stage.reducedMotion ? POTTING.end : Math.min(POTTING.end, (this.ticksWon - 1 + blend) * TICK);
  }

  private get shot(): Shot {
    if (this.verdict.value) return 'jar';
    if (this.overview.value) return 'whole';
    return (this.hints.followed && this.hints.sight) || 'hero';
  }

  private get showsMoveKeys(): boolean {
    return this.moves.some((move) => ['melt', 'puff', 'stick'].includes(move));
  }

  private get panelsHeight(): number {
    return this.context.stage.width < PANELS.twoRowsUnder ? PANELS.twoRows : PANELS.row;
  }

  /** The hero's box on the screen. */
  private placeHero(): Box | undefined {
    const { world, hero } = this.attempt.game;
    if (!hero || !hasBody(world, hero.body)) return undefined;
    const [{ left, bottom, right, top }, row] = [world.bodies, rowOf(world, hero.body)];
    const { camera } = this.view;
    return [...camera.toScreen([left[row], top[row]]), ...camera.toScreen([right[row], bottom[row]])];
  }

  /** The top of the rival, on the screen. */
  private placeRival(ticks: number): Places['rival'] {
    const { racing } = this;
    if (!racing) return undefined;
    const { who, trail, outfit } = racing;
    const [x, y, , xy, yy] = blobAt(trail, ticks);
    const top = y + Math.hypot(xy, yy) + (outfit.hat ? HAT_ROOM : 0);
    return { who, seconds: trail.seconds, at: this.view.camera.toScreen([x, top]) };
  }

  /** The label goes on the glass, unless it would hide passengers there. Then it goes over the jar's foot. */
  private placeLabel(): Places['label'] {
    const [{ jar, level }, { camera }] = [this.attempt.game, this.view];
    if (!jar || (this.potted() ?? 0) < POTTING.label) return undefined;
    const size = Math.min(jar.height, 0.75 * jar.width);
    const rise = level.jar?.takes?.length ? -0.03 : 0.21;
    return { at: camera.toScreen([jar.x, jar.y + rise * size]), size: camera.zoom * size };
  }

  private dropInput(): void {
    this.controls.releaseAll();
    this.knife?.drop();
  }

  /** The player has moved, so the camera comes back to the hero. */
  private takeCharge(): void {
    this.overview.value = this.overviewChosen;
    this.hints.followed = false;
  }

  /** Tells the driver of a stranded vehicle the way out. The sign stays where it first appears. */
  private advise(stranded: Point | undefined): void {
    if (!stranded) this.advice.value = undefined;
    else
      this.advice.value ??= {
        at: [stranded[0], stranded[1] + ADVICE_HEIGHT],
        move: 'rewind',
        text: 'Stuck? Hold to rewind',
      };
  }

  private celebrate(): void {
    if (this.ticksWon++ === 0) {
      this.closeHint();
      const { seconds, picked } = this.count();
      const medal = picked === this.cherries && seconds <= (this.par ?? -1);
      const trail = this.tracker.finish(this.attempt.game, seconds);
      const friend = this.rival?.who === 'friend' ? this.rival.trail : undefined;
      this.verdict.value = { medal, friend, ...this.options.onWin?.({ seconds, cherries: picked, medal, trail }) };
    }
    if (this.ticksWon === Math.round(POTTING.shut / TICK)) this.context.sound.playLid();
    if (this.ticksWon === CELEBRATION_TICKS) this.card.value = 'win';
  }

  private count(): Tally {
    const { game, rewinding } = this.attempt;
    const seconds = Math.floor(10 * Math.max(0, game.ticks - this.firstMove) * TICK) / 10;
    const filled = Math.round(100 * (game.jar?.holds ?? 0));
    return { seconds, picked: game.picked, cutsLeft: game.cutsLeft, filled, rewinding };
  }

  /** Tells the panels what has changed. */
  private publish(seconds: number, raceTicks: number): void {
    const { camera } = this.view;
    const { width, height } = camera.screen;
    const { covered, overhung } = this.follower;
    const frame: Box = [EDGE, overhung + EDGE, width - EDGE, height - covered - EDGE];
    const toScreen = (point?: Point) => point && camera.toScreen(point);
    const update = <Value>(target: { value: Value }, value: Value) => {
      if (JSON.stringify(value) !== JSON.stringify(target.value)) target.value = value;
    };
    const shown = this.knife?.start ? undefined : this.hints.ghost?.stroke;
    const start = shown?.[0] ?? this.knife?.start;
    update(
      this.held,
      KEYS.filter((key) => this.controls.isDown(key)),
    );
    update(this.tally, this.count());
    update(this.places, {
      origin: camera.toScreen([0, 0]),
      zoom: camera.zoom,
      head: overhung,
      hero: this.placeHero(),
      signpost: this.signpost.update(this.attempt.game, frame, seconds),
      rival: this.placeRival(raceTicks),
      label: this.placeLabel(),
      hinted: toScreen(this.hints.place),
      knifeStart: toScreen(start),
      knifeTip: shown ? camera.toScreen(shown[1]) : this.knife?.tip,
    });
    update(this.hint, this.hints.shown);
  }
}
