import { signal } from '@preact/signals';
import { type Key, KEYS } from '../../../game/index.ts';
import { type Bindings, controlName, Controls } from '../../../input/index.ts';
import { drivingKeys } from '../../../input/sandbox/index.ts';
import type { Sandbox } from '../../../sandbox/index.ts';
import type { Driving } from '../../../ui/sandbox/index.ts';
import type { ScreenContext } from '../../screen.ts';

/** Carries the keyboard, the gamepad and the buttons on the screen to whatever a scene has bound to keys. */
export class Driver implements Driving {
  readonly held = signal('');
  private controls?: Controls;

  constructor(
    private readonly context: ScreenContext,
    private readonly sandbox: Sandbox,
    /** Called at each press. */
    private readonly onDrive: () => void,
  ) {}

  /** Call this before the editor's own keys listen, so that they find the driving keys taken. */
  listen(signal: AbortSignal): void {
    const { sandbox } = this;
    const onPress = (action: string) => {
      if (!KEYS.some((key) => key === action && sandbox.boundKeys.has(key))) return;
      if (sandbox.paused) sandbox.set({ paused: false });
      this.onDrive();
    };
    // While time is stopped, the arrows nudge and pan. A field that has the focus keeps its keys.
    const isDriving = () => !sandbox.paused && !document.activeElement?.matches('input, select, textarea');
    const bindings = (): Partial<Bindings> => (isDriving() ? this.keys : {});
    this.controls = new Controls(bindings, this.context.pad, onPress, signal);
  }

  nameOf(key: Key): string | undefined {
    return controlName(key, this.keys, this.context.pad);
  }

  /** Call this before each tick. */
  tick(): void {
    const held = this.controls?.takeCommand() ?? {};
    this.sandbox.held = held;
    this.held.value = Object.keys(held).join(' ');
  }

  /** Call this on each frame. */
  readPad(): void {
    this.controls?.readPad();
  }

  releaseAll(): void {
    this.controls?.releaseAll();
  }

  private get keys(): Bindings {
    return drivingKeys(this.sandbox, this.context.settings.bindings);
  }
}
