// What makes a held jelly keep up and stretch. Under a grab alone it lags, and is too firm to give.
import type { Game } from '../game/index.ts';
import { distance, length, lerp, type Point, TICK } from '../math/index.ts';
import { grab, hasBody, kick, MATERIALS, MESH, moveGrab, releaseGrab, rowOf, setTraits } from '../physics/index.ts';

/** A grab closes on its target gradually, so it is aimed where the finger will be in this many ticks. */
const LEAD = 2;

/** The share of its stiffness that a jelly keeps in the hand. */
const GIVE = 0.45;

/** How fast the air slows a held jelly, in 1/s, so that it trails behind the part that is held. */
const TRAIL = 8;

/** A pull at the middle is even, so the grip slips by this share of the finger's travel until it is out of the core. */
const SLIP = 0.25;

/** In thicknesses from the centre. A ball's thickness is its radius. */
const CORE = 0.6;

/** A button comes up a moment after the hand has stopped, so a throw has the greatest speed of this many ticks. */
const THROW_TICKS = 3;

const along = (a: Point, b: Point, share: number): Point => [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];

/** What would stay bent, or tear, keeps its own firmness, and so does soft ground. */
const isStretchy = ({ world: { bodies } }: Game, row: number) =>
  bodies.tag[row] >= 0 &&
  bodies.kind[row] === MESH &&
  !bodies.rooted[row] &&
  bodies.plasticity[row] + bodies.strength[row] === 0;

/** Softens each jelly that is held, and gives every other its own stiffness. */
export function softenHeld(game: Game): void {
  const { world, level } = game;
  const { bodies, grabs } = world;
  const held = grabs.body.subarray(0, grabs.count);
  for (let row = 0; row < bodies.count; row++) {
    if (bodies.tag[row] < 0) continue;
    const { material = 'jelly', stiffness: own = MATERIALS[material].stiffness } = level.bodies[bodies.tag[row]];
    const stiffness =
      held.includes(row) && isStretchy(game, row)
        ? Math.max(GIVE * own, Math.min(own, MATERIALS.slime.stiffness))
        : own;
    if (stiffness !== bodies.stiffness[row]) setTraits(world, bodies.id[row], { stiffness });
  }
}

/** A finger's hold on a body. */
export class Grip {
  private grab: number;
  /** Where the finger was at the last tick. */
  private last: Point;
  private velocities: Point[] = [];

  constructor(
    private readonly game: Game,
    private readonly body: number,
    private at: Point,
  ) {
    this.grab = grab(game.world, body, (this.last = at));
    softenHeld(game);
  }

  move(to: Point): void {
    moveGrab(this.game.world, this.grab, (this.at = to));
  }

  /** Call this before each step. */
  pull(): void {
    const { body, last, at } = this;
    const { world } = this.game;
    this.last = at;
    if (hasBody(world, body)) this.drawOut(last, at);
    moveGrab(world, this.grab, along(last, at, 1 + LEAD));
  }

  private drawOut(from: Point, to: Point): void {
    const { game, body } = this;
    const { world } = game;
    const row = rowOf(world, body);
    const { velocityX, velocityY, centreX, centreY, thickness } = world.bodies;
    this.velocities = [...this.velocities.slice(1 - THROW_TICKS), [velocityX[row], velocityY[row]]];
    if (!isStretchy(game, row)) return;
    kick(world, body, -TRAIL * TICK * velocityX[row], -TRAIL * TICK * velocityY[row]);
    if (from === to || distance(from, [centreX[row], centreY[row]]) > CORE * thickness[row]) return;
    releaseGrab(world, this.grab);
    this.grab = grab(world, body, along(from, to, Math.min(SLIP, (CORE * thickness[row]) / distance(from, to))));
  }

  throw(): void {
    const { world } = this.game;
    if (!hasBody(world, this.body)) return;
    const row = rowOf(world, this.body);
    const now: Point = [world.bodies.velocityX[row], world.bodies.velocityY[row]];
    const [x, y] = this.velocities.reduce((best, each) => (length(...each) > length(...best) ? each : best), now);
    kick(world, this.body, x - now[0], y - now[1]);
  }

  release(): void {
    releaseGrab(this.game.world, this.grab);
    softenHeld(this.game);
  }
}
