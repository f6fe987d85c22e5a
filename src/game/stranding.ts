// A vehicle cannot hop out of trouble as a hero can, and is never lost. This notices one that can go no farther.
import { distance, type Point } from '../math/index.ts';
import { followedRow } from './followed.ts';
import type { Game } from './game.ts';

/** A vehicle that stays within this many metres has gone nowhere, however it rocks. */
const NOWHERE = 1.5;

/** A sound vehicle gets somewhere in less than this, one way or the other. */
const TRYING_TICKS = 75;

/** One that is on its back for this long is not in the middle of a somersault. */
const CAPSIZED_TICKS = 90;

/** The heights of the wheels that keys turn on the body in a row. */
function wheelsOf({ level, world: { bodies } }: Game, row: number): number[] {
  const { id } = level.bodies[bodies.tag[row]];
  return level.joints.flatMap((joint) => {
    if (joint.kind !== 'motor' || joint.other !== id || !joint.forward) return [];
    const tag = level.bodies.findIndex((body) => body.id === joint.body);
    const wheel = bodies.tag.subarray(0, bodies.count).indexOf(tag);
    return wheel < 0 ? [] : bodies.centreY[wheel];
  });
}

export class Stranding {
  private spot?: Point;
  private lastTick = 0;
  /** For how many ticks each has been so, at this spot: in the present stretch, or in one that was long enough. */
  private ticks = { left: 0, right: 0, capsized: 0 };

  /** Call this after each tick. Returns where the followed vehicle lies, if it is stuck or on its back. */
  update(game: Game): Point | undefined {
    const row = game.status === 'playing' ? followedRow(game) : -1;
    const wheels = row < 0 ? [] : wheelsOf(game, row);
    if (wheels.length === 0) return undefined;
    const at: Point = [game.world.bodies.centreX[row], game.world.bodies.centreY[row]];
    if (!this.spot || distance(at, this.spot) > NOWHERE || game.ticks <= this.lastTick) {
      this.spot = at;
      this.ticks = { left: 0, right: 0, capsized: 0 };
    }
    this.lastTick = game.ticks;

    const { ticks } = this;
    const { left = false, right = false } = game.held;
    if (ticks.left < TRYING_TICKS) ticks.left = left && !right ? ticks.left + 1 : 0;
    if (ticks.right < TRYING_TICKS) ticks.right = right && !left ? ticks.right + 1 : 0;
    ticks.capsized = Math.min(...wheels) > at[1] ? ticks.capsized + 1 : 0;
    return Math.min(ticks.left, ticks.right) >= TRYING_TICKS || ticks.capsized >= CAPSIZED_TICKS ? at : undefined;
  }
}
