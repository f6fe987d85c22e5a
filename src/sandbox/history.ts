import type { Level } from '../level/index.ts';

/**
 * Every build that a scene has had. Levels are never changed in place, so they share all that they have in common, and
 * none need be dropped.
 */
export class History {
  private readonly builds: Level[];
  private place = 0;
  private openRun?: unknown;

  constructor(first: Level) {
    this.builds = [first];
  }

  get current(): Level {
    return this.builds[this.place];
  }

  get canUndo(): boolean {
    return this.place > 0;
  }

  get canRedo(): boolean {
    return this.place < this.builds.length - 1;
  }

  /** Edits that follow each other with the same `run`, such as those of one drag, are undone as one. */
  record(build: Level, run?: unknown): void {
    // What had been undone stays, further back: undo first returns to where the edit was made, and then reaches it.
    if (this.canRedo) this.builds.push(this.current);
    else if (run !== undefined && run === this.openRun) this.builds.pop();
    this.place = this.builds.push(build) - 1;
    this.openRun = run;
  }

  endRun(): void {
    this.openRun = undefined;
  }

  undo(): void {
    this.endRun();
    if (this.canUndo) this.place--;
  }

  redo(): void {
    this.endRun();
    if (this.canRedo) this.place++;
  }
}
