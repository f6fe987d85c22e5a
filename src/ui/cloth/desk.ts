import { signal } from '@preact/signals';
import {
  type ClothSettings,
  limit,
  type Look,
  type Setup,
  type Studio,
  type Tool,
  type Viewpoint,
} from '../../cloth/studio/index.ts';
import { notify } from '../notices.tsx';

/** The state that the cloth mode's panels share with its screen, and what their controls do. */
export class Desk {
  readonly tool = signal<Tool>('grab');
  readonly look = signal<Look>('woven');
  /** Replaced even when the same one is chosen again, which brings the camera back. None once it has been orbited. */
  readonly viewpoint = signal<{ readonly name?: Viewpoint }>({ name: 'perspective' });
  readonly isOpen = signal(false);
  readonly showsViews = signal(false);
  readonly showsHint = signal(true);
  /** Which of two sides the controls set. */
  readonly side = signal(0);
  readonly setup;
  /** The part of the screen that the panels leave to the cloth. */
  freeArea: Element | null = null;
  private readonly revision = signal(0);

  constructor(private readonly source: Studio) {
    this.setup = signal(source.setup);
  }

  /** A component that reads this is redrawn on every `refresh`. */
  get studio(): Studio {
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- Reading a signal subscribes to it.
    this.revision.value;
    return this.source;
  }

  refresh(): void {
    this.revision.value = this.revision.peek() + 1;
  }

  act(action: (studio: Studio) => void): void {
    action(this.source);
    this.setup.value = this.source.setup;
    if (this.source.setup.sides.length === 1) this.side.value = 0;
    this.refresh();
  }

  take(tool: Tool): void {
    this.tool.value = tool;
    this.showsHint.value = true;
  }

  /** Starts a preset or an experiment. */
  load(setup: Setup): void {
    this.act((studio) => studio.restart(setup));
    this.viewpoint.value = { name: 'perspective' };
    if (setup.sides.length > 1) this.showsHint.value = false;
  }

  change(changes: Partial<Setup>): void {
    this.act((studio) => studio.change({ ...studio.setup, ...changes }));
  }

  adjust(changes: Partial<ClothSettings>): void {
    const { sides } = this.source.setup;
    const side = this.side.peek();
    this.change({ sides: sides.with(side, limit({ ...sides[side], ...changes }, notify)) });
  }
}

export interface DeskProps {
  readonly desk: Desk;
}

export const SIDE_NAMES = ['A', 'B'];
