import { signal } from '@preact/signals';
import { type ComponentChild, createRef } from 'preact';
import { followedOf } from '../../../game/index.ts';
import { keyName } from '../../../input/index.ts';
import { listenToKeys, Pointers, REACH } from '../../../input/sandbox/index.ts';
import { SceneView } from '../../../render/index.ts';
import { SandboxOverlay } from '../../../render/sandbox/index.ts';
import {
  authorsMarks,
  countBodies,
  dropPicture,
  dropWord,
  focusOfAction,
  frameOf,
  type Mark,
  promptMarks,
  Sandbox,
  sceneBox,
  shower,
  type Time,
  TOOLS,
} from '../../../sandbox/index.ts';
import { notify } from '../../../ui/index.ts';
import { type Desk, SandboxPanels } from '../../../ui/sandbox/index.ts';
import type { Screen, ScreenContext } from '../../screen.ts';
import { UpdatePanel } from '../../update-panel.tsx';
import { CLIP_SECONDS, saveClip } from './clip.ts';
import { SceneClipboard } from './clipboard.ts';
import { PictureError, readPicture } from './drawings.ts';
import { Driver } from './driver.ts';
import { FreeView } from './free-view.ts';
import { typeset } from './glyphs.ts';
import { Judging } from './judging.ts';
import { Meter } from './meter.ts';
import { fileName, type Work } from './work.ts';

const SLOW_MOTION = 0.25;

/** The sandbox with its picture, its panels and its input. It lasts while its level is played. */
export class Editor implements Screen {
  readonly panels: ComponentChild;
  readonly sandbox: Sandbox;
  readonly judging = new Judging();

  private readonly scene: SceneView;
  private readonly overlay = new SandboxOverlay();
  private readonly view: FreeView;
  private readonly pointers: Pointers;
  private readonly driver: Driver;
  private readonly clipboard: SceneClipboard;
  private readonly labels = signal<readonly Omit<Mark, 'lines'>[]>([]);
  private readonly meter = new Meter();
  private readonly room = createRef<HTMLDivElement>();
  /** Whether the view may go after the action: from the start of a run until the player takes a hand. */
  private isFollowing = true;
  /** While a clip is filmed, it has the stage, and time stands still. */
  private readonly isFilming = signal(false);
  private filming?: AbortController;
  private readonly time = signal<Time>({ seconds: 0, place: 0, last: 0 });

  constructor(
    private readonly context: ScreenContext,
    work: Work,
    /** With `watching`, a ghost plays the way that the solver has found. */
    play: (watching?: boolean) => void,
  ) {
    const sandbox: Sandbox = new Sandbox(work.history, {
      changed: () => (desk.value = { ...desk.peek() }),
      edited: () => {
        work.edited();
        this.judging.follow(sandbox.level);
      },
      tell: notify,
      typeset,
      happened: () => {
        this.scene.react(sandbox.game);
        context.sound.play(sandbox.game);
      },
    });
    this.sandbox = sandbox;
    this.scene = new SceneView(context.stage);
    this.scene.overlay.addChild(this.overlay.view);
    const view = (this.view = new FreeView(this.scene.camera, {
      box: () => sceneBox(sandbox.level),
      focus: (width, now) => focusOfAction(sandbox.game, width, now),
      followed: () => followedOf(sandbox.game),
    }));
    this.pointers = new Pointers(sandbox, view);
    this.driver = new Driver(context, sandbox, () => view.chase());
    this.clipboard = new SceneClipboard(sandbox, view);
    work.onOpen = (history) => {
      sandbox.open(history);
      this.judging.follow(sandbox.level);
      view.reset();
    };
    const desk = signal<Desk>({
      sandbox,
      stats: this.meter.reading,
      time: this.time,
      files: work,
      driving: this.driver,
      clipboard: this.clipboard,
      solver: {
        verdict: this.judging.verdict,
        ask: () => this.judging.ask(sandbox.level),
        stop: () => this.judging.stop(),
        watch: () => play(true),
      },
      labels: this.labels,
      keyName,
      updateOffer: <UpdatePanel store={context.store} saveWork={() => work.secure()} />,
      view: {
        zoom: (factor) => view.zoom(factor),
        fit: () => view.fit(),
        look: (way) => {
          this.isFollowing = false;
          view.look(way);
        },
      },
      room: this.room,
      isFilming: this.isFilming,
      saveClip: () => (this.isFilming.peek() ? this.filming?.abort() : void this.film()),
      play,
      shower: () => shower(sandbox, view.sky),
      dropWord: () => dropWord(sandbox, view.sky),
      dropPicture: (file) => void this.dropPicture(file),
    });
    this.panels = <SandboxPanels latest={desk} />;
  }

  get pace(): number {
    return this.sandbox.slow && this.sandbox.running ? SLOW_MOTION : 1;
  }

  /** Takes the pointer and the keys until `signal` aborts. */
  listen(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.filming?.abort());
    this.pointers.listen(this.context.stage.canvas, signal);
    const takeOver = () => {
      this.isFollowing = false;
      this.view.halt();
      this.view.isHeld = this.sandbox.paused;
    };
    this.context.stage.canvas.addEventListener('pointerdown', takeOver, { signal });
    this.driver.listen(signal);
    this.clipboard.listen(signal, (file) => void this.dropPicture(file));
    listenToKeys(this.sandbox, this.view, this.clipboard, signal);
  }

  tick(): void {
    const { sandbox } = this;
    if (this.isFilming.peek()) return;
    this.driver.tick();
    if (sandbox.running) this.meter.time(() => sandbox.tick());
    else sandbox.tick();
  }

  draw(blend: number, seconds: number): void {
    const { sandbox, scene } = this;
    if (this.isFilming.peek()) return;
    const shown = sandbox.running ? blend : 1;
    this.driver.readPad();
    this.moveView(seconds);
    this.meter.show(countBodies(sandbox.game), sandbox.game.world.water.count);
    this.showTime(sandbox.time);
    const marks = this.showMarks();
    this.overlay.update(sandbox, scene.camera, shown, REACH, marks, this.judging.verdict.peek()?.way?.trail ?? []);
    scene.draw(sandbox.game, shown, seconds * this.pace);
  }

  suspend(): void {
    this.pointers.cancel();
    this.driver.releaseAll();
  }

  dispose(): void {
    this.judging.stop();
    this.scene.dispose();
  }

  /** Makes a jelly of a picture, at a point of the screen or else at the top of the view. */
  async dropPicture(file: File, over?: readonly [x: number, y: number]): Promise<void> {
    try {
      const picture = await readPicture(file);
      dropPicture(this.sandbox, picture, over ? this.view.toWorld(...over) : this.view.sky);
    } catch (error) {
      if (!(error instanceof PictureError)) throw error;
      notify(`${file.name} could not be made into jelly: ${error.message}.`);
    }
  }

  private async film(): Promise<void> {
    const { sandbox, scene } = this;
    const { stage } = this.context;
    const room = this.room.current?.getBoundingClientRect();
    if (!room || sandbox.time.seconds === 0) {
      notify('A clip shows what has just happened. Let the scene run first.');
      return;
    }
    const { signal } = (this.filming = new AbortController());
    this.isFilming.value = true;
    scene.overlay.visible = false;
    this.labels.value = [];
    await saveClip({ stage, scene, room, signal, ticks: sandbox.replay(CLIP_SECONDS), name: fileName(sandbox.level) });
    scene.overlay.visible = true;
    this.isFilming.value = false;
  }

  private moveView(seconds: number): void {
    const { sandbox, view } = this;
    const room = this.room.current?.getBoundingClientRect();
    if (sandbox.paused || sandbox.time.seconds < this.time.peek().seconds) this.isFollowing = true;
    if (sandbox.time.seconds < this.time.peek().seconds && sandbox.running) view.chase();
    if (sandbox.time.seconds !== this.time.peek().seconds) view.isHeld = false;
    // What is under a finger has to stay there.
    if (this.pointers.isAnyDown || !room) return;
    const { reducedMotion } = this.context.stage;
    view.update(room, reducedMotion ? Infinity : seconds, frameOf(sandbox, 0)?.box);
    if (this.isFollowing && sandbox.running && !reducedMotion) view.followAction();
  }

  private showMarks(): Mark[] {
    const { game, tool } = this.sandbox;
    const nearest = this.judging.verdict.peek()?.nearest;
    const marks: Mark[] = [
      ...promptMarks(game.level),
      ...(TOOLS[tool].showsMarks ? authorsMarks(game.level) : []),
      ...(nearest ? [{ look: 'hint', label: 'The solver got this far', at: nearest, lines: [] } as const] : []),
    ];
    const labels = marks.map(({ look, label, at }) => ({ look, label, at: this.scene.camera.toScreen(at) }));
    if (JSON.stringify(labels) !== JSON.stringify(this.labels.peek())) this.labels.value = labels;
    return marks;
  }

  private showTime(time: Time): void {
    const { place, last } = this.time.peek();
    if (time.place !== place || time.last !== last) this.time.value = time;
  }
}
