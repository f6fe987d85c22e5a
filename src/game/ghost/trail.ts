// The path of a run. It holds places and no keys, so it plays the same whatever becomes of the solver.
import { hasBody, rowOf } from '../../physics/index.ts';
import { followedRow } from '../followed.ts';
import type { Game } from '../game.ts';
import { type Blob, blobOf } from './blob.ts';

export const TICKS_A_SAMPLE = 4;

/** Ten minutes. A longer run leaves no trail. */
export const MOST_SAMPLES = 9000;

export interface Trail {
  /** From the first move on. */
  readonly samples: readonly Blob[];
  /** How the run ended. */
  readonly seconds: number;
  readonly cherries: number;
}

/** The hero, or with none, the body that the camera follows. */
function runnerOf(game: Game): Blob | undefined {
  const { world, hero } = game;
  const row = hero && hasBody(world, hero.body) ? rowOf(world, hero.body) : followedRow(game);
  return row < 0 ? undefined : blobOf(world, row);
}

export class Tracker {
  private readonly samples: Blob[] = [];

  /** Call this before each tick, with the ticks since the first move. What has been rewound is written over. */
  note(game: Game, ticks: number): void {
    if (ticks < 0 || ticks % TICKS_A_SAMPLE !== 0) return;
    const index = ticks / TICKS_A_SAMPLE;
    const blob = runnerOf(game) ?? this.samples.at(-1);
    this.samples.splice(index);
    if (blob) this.samples.push(blob);
  }

  /** The trail of a game that has just been won. */
  finish(game: Game, seconds: number): Trail | undefined {
    const last = runnerOf(game);
    if (!last || seconds === 0 || this.samples.length >= MOST_SAMPLES) return undefined;
    return { samples: [...this.samples, last], seconds, cherries: game.picked };
  }
}

/** Where a run was, any number of ticks after its first move: a Catmull-Rom spline through the samples. */
export function blobAt({ samples }: Trail, ticks: number): Blob {
  const place = Math.max(0, ticks) / TICKS_A_SAMPLE;
  const [index, t] = [Math.floor(place), place % 1];
  const [a, b, c, d] = [-1, 0, 1, 2].map((k) => samples[Math.max(0, Math.min(index + k, samples.length - 1))]);
  const along = (k: number) =>
    b[k] +
    (t / 2) * (c[k] - a[k] + t * (2 * a[k] - 5 * b[k] + 4 * c[k] - d[k] + t * (3 * (b[k] - c[k]) + d[k] - a[k])));
  return [along(0), along(1), along(2), along(3), along(4)];
}
