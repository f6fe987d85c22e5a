import { type Game, popsOpen } from '../game/index.ts';
import { type Held, type Level, watchPrints } from '../level/index.ts';
import type { Point } from '../math/index.ts';
import { type Cut, slice } from '../physics/index.ts';
import { type Division, mergeCuts } from './build/cuts.ts';
import { followBuild } from './build/follow.ts';
import { carried, type Linked, type Links, linksToItself, poseOf, toBuild } from './build/links.ts';
import { mergeEdit } from './build/merge.ts';
import { checkEdit } from './check.ts';
import { LiveLevel, type LiveMoment } from './live-level.ts';
import { withRoomForAdditions } from './scene.ts';

/** A run at one moment, with the build that it had then. */
export interface RunMoment {
  readonly ticks: number;
  readonly build: Level;
  readonly links: Links;
  readonly live: LiveMoment;
}

const unmoved = (build: Level): Linked => ({ build, present: build, links: linksToItself(build) });

/** A build in motion. Running never changes the build, and an edit changes what it touches in both. */
export class Run {
  /** Since the start. The game's own count begins again when an edit takes a new game. */
  ticks = 0;

  private readonly live: LiveLevel;
  private links: Links;

  constructor(public build: Level) {
    this.live = new LiveLevel(build);
    this.links = this.located(linksToItself(build));
  }

  get game(): Game {
    return this.live.game;
  }

  tick(held: Held): void {
    this.game.tick(held);
    this.ticks++;
  }

  /** The level as it stands at this moment. Until anything has moved, it is the build itself. */
  present(): Level {
    const { game, links } = this;
    const { bodyIds, jointIds } = game;
    const parents = this.live.capture();
    if (!parents) return game.level;
    const jointLinks = new Map(jointIds.map((id, k) => [id, links.joints[k]]));
    this.links = {
      bodies: game.bodyIds.map((id, k) => {
        const link = links.bodies[parents[k]];
        const isWhole = id === bodyIds[parents[k]] && parents[k] !== parents[k + 1];
        return { ...link, now: poseOf(game.world, id), isPiece: link.isPiece === true || !isWhole };
      }),
      joints: game.jointIds.map((id) => jointLinks.get(id)),
    };
    return game.level;
  }

  /** Throws a LevelError, and changes nothing, if the edit passes a limit. */
  edit(change: (present: Level) => Level): void {
    const linked = this.linked();
    const { build, present } = linked;
    const after = withRoomForAdditions(present, change(present));
    checkEdit(present, after);
    const next = present === build ? unmoved(after) : mergeEdit(linked, after);
    if (next.build !== after) checkEdit(build, next.build);
    this.adopt(next);
  }

  /** A balloon bursts, which is the run's affair: it stays whole in the build. */
  cut(from: Point, to: Point, onPops: () => void): Cut[] {
    const { game } = this;
    const before = this.linked();
    const ids = { bodies: game.bodyIds, joints: game.jointIds };
    watchPrints(game.world);
    const cuts = slice(game.world, from, to).filter((cut) => !popsOpen(game, cut));
    // A popped body's tag says what colour it was only until the bodies are numbered again.
    onPops();
    const after = this.linked();
    const divisions = cuts.flatMap(({ parent, pieces }): Division[] => {
      const kind = ids.bodies.includes(parent) ? 'bodies' : 'joints';
      const [whole, now] = [ids[kind].indexOf(parent), kind === 'bodies' ? game.bodyIds : game.jointIds];
      return whole < 0 ? [] : [{ kind, whole, pieces: pieces.map((id) => now.indexOf(id)).filter((k) => k >= 0) }];
    });
    if (divisions.length > 0) ({ build: this.build, links: this.links } = mergeCuts(before, after, divisions));
    return cuts;
  }

  /** Changes keys that move nothing, such as gravity or the name. */
  configure(setup: Partial<Level>): void {
    const build = { ...this.build, ...setup };
    checkEdit(this.build, build);
    this.live.configure(this.game.level === this.build ? build : { ...this.game.level, ...setup });
    this.build = build;
  }

  /** Goes on as a run of another version of the build. */
  follow(build: Level): void {
    if (build === this.build) return;
    const linked = this.linked();
    this.adopt(linked.present === linked.build ? unmoved(build) : followBuild(linked, build));
  }

  /** Makes the present moment the build. */
  writeDown(): void {
    const present = { ...this.present() };
    this.live.configure((this.build = present));
    this.links = this.located(linksToItself(present));
    this.ticks = 0;
  }

  save(): RunMoment {
    const { ticks, build, links } = this;
    return { ticks, build, links, live: this.live.save() };
  }

  restore({ live, ...fields }: RunMoment): void {
    this.live.restore(live);
    Object.assign(this, fields);
  }

  private linked(): Linked {
    const present = this.present();
    return { build: this.build, present, links: this.links };
  }

  private adopt({ build, present, links }: Linked): void {
    this.live.revise(present);
    this.build = build;
    this.links = this.located(links);
  }

  /** The same frames, stated by the poses that the bodies have in the world. A piece's home is its parent's. */
  private located({ bodies, joints }: Links): Links {
    const { world, bodyIds } = this.game;
    return {
      bodies: bodies.map((link, k) => {
        const now = poseOf(world, bodyIds[k]);
        return { ...link, now, home: link.isPiece ? link.home : carried(now, toBuild(link)) };
      }),
      joints,
    };
  }
}
