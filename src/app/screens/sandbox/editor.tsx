import { signal } from '@preact/signals';
import type { ComponentChild } from 'preact';
import { listenToKeys, Pointers, REACH } from '../../../input/sandbox/index.ts';
import { SceneView } from '../../../render/index.ts';
import { SandboxOverlay } from '../../../render/sandbox/index.ts';
import { countBodies, dropWord, Sandbox, sceneBox, shower } from '../../../sandbox/index.ts';
import { notify } from '../../../ui/index.ts';
import { type Desk, SandboxPanels } from '../../../ui/sandbox/index.ts';
import type { Screen, ScreenContext } from '../../screen.ts';
import { FreeView } from './free-view.ts';
import { Meter } from './meter.ts';
import type { Work } from './work.ts';

const SLOW_MOTION = 0.25;

/** The sandbox with its picture, its panels and its input. It lasts while its level is played. */
export class Editor implements Screen {
  readonly panels: ComponentChild;
  readonly sandbox: Sandbox;

  private readonly scene: SceneView;
  private readonly overlay = new SandboxOverlay();
  private readonly view: FreeView;
  private readonly pointers: Pointers;
  private readonly meter = new Meter();

  constructor(
    private readonly context: ScreenContext,
    work: Work,
    play: () => void,
  ) {
    const sandbox: Sandbox = new Sandbox(work.level, {
      changed: () => (desk.value = { ...desk.peek() }),
      edited: () => work.edited(sandbox.level),
      tell: notify,
      happened: () => {
        this.scene.react(sandbox.game);
        context.sound.play(sandbox.game);
      },
    });
    this.sandbox = sandbox;
    this.scene = new SceneView(context.stage);
    this.scene.overlay.addChild(this.overlay.view);
    const view = (this.view = new FreeView(this.scene.camera, () => sceneBox(sandbox.level)));
    this.pointers = new Pointers(sandbox, view);
    work.onOpen = (level) => {
      sandbox.open(level);
      view.fit();
    };
    const desk = signal<Desk>({
      sandbox,
      stats: this.meter.reading,
      files: work,
      view,
      play,
      shower: () => shower(sandbox, view.sky),
      dropWord: () => dropWord(sandbox, view.sky),
    });
    this.panels = <SandboxPanels latest={desk} />;
  }

  get pace(): number {
    return this.sandbox.slow && this.sandbox.running ? SLOW_MOTION : 1;
  }

  /** Takes the pointer and the keys until `signal` aborts. */
  listen(signal: AbortSignal): void {
    this.pointers.listen(this.context.stage.canvas, signal);
    listenToKeys(this.sandbox, this.view, signal);
  }

  tick(): void {
    const { sandbox } = this;
    if (sandbox.running) this.meter.time(() => sandbox.tick());
    else sandbox.tick();
  }

  draw(blend: number, seconds: number): void {
    const { sandbox, scene } = this;
    const shown = sandbox.running ? blend : 1;
    this.view.followScreen();
    this.meter.show(countBodies(sandbox.game), sandbox.game.world.water.count);
    this.overlay.update(sandbox, scene.camera, shown, REACH);
    scene.draw(sandbox.game, shown, seconds * this.pace);
  }

  suspend(): void {
    this.pointers.cancel();
  }

  dispose(): void {
    this.scene.dispose();
  }
}
