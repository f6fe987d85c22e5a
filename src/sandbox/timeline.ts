// The past of a run, as snapshots. A hand's work is not a list of commands, so it cannot be replayed as a puzzle is.
import { Game } from '../game/index.ts';
import { sharePrints } from '../level/index.ts';
import { clamp } from '../math/index.ts';
import type { World } from '../physics/index.ts';
import type { Run, RunMoment } from './run.ts';

/** Twenty snapshots a second, or fewer of a scene with more points than this, so that they cost the same. */
const CLOSEST_SPACING = 3;
const POINTS_AT_CLOSEST = 1000;

/** The particles and drops in all the snapshots. Each takes about 200 bytes, with its share of triangles, bodies and contacts. */
const MOST_POINTS = 200_000;

/** What a snapshot weighs however empty its world is, in points. */
const OVERHEAD = 200;

const pointsOf = ({ particles, terrain, water }: World) =>
  OVERHEAD + particles.count - terrain.corners.length + water.count;

export class Timeline {
  private frames: { readonly moment: RunMoment; readonly points: number }[] = [];

  constructor(private readonly run: Run) {}

  /** How many snapshots lie before the moment that is shown, and before the last that the run has reached. */
  get position(): { readonly place: number; readonly last: number } {
    const place = this.frames.findLastIndex(({ moment }) => moment.ticks < this.run.ticks) + 1;
    return { place, last: Math.max(place, this.frames.length - 1) };
  }

  /** Call this before each tick. */
  record(): void {
    const { ticks, game } = this.run;
    const spacing = CLOSEST_SPACING * Math.ceil(pointsOf(game.world) / POINTS_AT_CLOSEST);
    this.forgetAfter(ticks);
    if (ticks - (this.frames.at(-1)?.moment.ticks ?? -Infinity) < spacing) return;
    this.keepPresent();
    if (this.frames.reduce((sum, { points }) => sum + points, 0) <= MOST_POINTS) return;
    // The older half is thinned out, so the start is always there, and the recent past is there in full.
    this.frames = this.frames.filter((_, k, { length }) => k % 2 === 0 || k >= length / 2);
  }

  /** Forgets what lay ahead of a tick, which going on from there makes untrue. */
  forgetAfter(tick: number): void {
    while ((this.frames.at(-1)?.moment.ticks ?? -1) > tick) this.frames.pop();
  }

  seek(place: number): void {
    const { place: from, last } = this.position;
    if (from === last) this.keepPresent();
    this.run.restore(this.frames[clamp(place, 0, last)].moment);
  }

  /** The game at each of the ticks that led up to the moment shown. The run itself is left alone. */
  replay(ticks: number): Iterable<Game> {
    const end = this.run.ticks;
    const moments = this.frames.map(({ moment }) => moment);
    return replayed(moments, Math.max(0, end - ticks), end);
  }

  private keepPresent(): void {
    this.forgetAfter(this.run.ticks - 1);
    this.frames.push({ moment: this.run.save(), points: pointsOf(this.run.game.world) });
  }
}

/** Each snapshot is played on until the next, in a second game. A hand that held something stays where it was meanwhile. */
function* replayed(moments: readonly RunMoment[], from: number, end: number): Generator<Game> {
  let understudy: Game | undefined;
  let original: Game | undefined;
  for (const [k, { ticks, live }] of moments.entries()) {
    const until = Math.min(end, moments.at(k + 1)?.ticks ?? end);
    if (until <= Math.max(from, ticks)) continue;
    const { game, moment, level, bodyIds, jointIds } = live;
    if (!understudy || game !== original) [understudy, original] = [new Game(level), game];
    sharePrints(game.world, understudy.world);
    Object.assign(understudy, { level, bodyIds, jointIds }).restore(moment);
    for (let tick = ticks; tick < until; tick++) {
      understudy.tick(moment.held);
      if (tick >= from) yield understudy;
    }
  }
}
