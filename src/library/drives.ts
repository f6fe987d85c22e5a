import type { Point } from '../math/index.ts';
import { drive, rowOf, type World } from '../physics/index.ts';
import { isStill } from './columns.ts';

interface Motion {
  readonly velocity: Point;
  readonly spin: number;
}

/** What each driven body has been told to do, by its key. The engine forgets that when the body jams. */
export class Drives {
  private motions = new Map<number, Motion>();

  constructor(private readonly engine: World) {}

  get(key: number): Motion | undefined {
    return this.motions.get(key);
  }

  set(key: number, velocity: Point, spin: number): void {
    this.motions.set(key, { velocity, spin });
    drive(this.engine, key, ...velocity, spin);
  }

  delete(key: number): void {
    this.motions.delete(key);
  }

  /** Has those that have stopped try again. */
  resume(): void {
    this.motions.forEach(this.resumeOne);
  }

  /** Returns a function that comes back to this moment. */
  save(): () => void {
    const saved = new Map(this.motions);
    return () => (this.motions = new Map(saved));
  }

  private readonly resumeOne = ({ velocity, spin }: Motion, key: number) => {
    if (isStill(this.engine, rowOf(this.engine, key))) drive(this.engine, key, velocity[0], velocity[1], spin);
  };
}
