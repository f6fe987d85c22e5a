import type { Level } from '../level/index.ts';

const MOST_EDITS = 200;

interface Edit {
  readonly before: Level;
  readonly after: Level;
}

/** Undo and redo. Levels are never changed in place, so the levels of two edits share all that they have in common. */
export class History {
  private readonly done: Edit[] = [];
  private readonly undone: Edit[] = [];
  private openRun?: unknown;

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Edits that follow each other with the same `run`, such as those of one drag, are undone as one. */
  record(before: Level, after: Level, run?: unknown): void {
    const first = run !== undefined && run === this.openRun ? this.done.pop() : undefined;
    if (this.done.push({ before: first?.before ?? before, after }) > MOST_EDITS) this.done.shift();
    this.undone.length = 0;
    this.openRun = run;
  }

  endRun(): void {
    this.openRun = undefined;
  }

  undo(): Level | undefined {
    return this.move(this.done, this.undone)?.before;
  }

  redo(): Level | undefined {
    return this.move(this.undone, this.done)?.after;
  }

  private move(from: Edit[], to: Edit[]): Edit | undefined {
    this.endRun();
    const edit = from.pop();
    if (edit) to.push(edit);
    return edit;
  }
}
