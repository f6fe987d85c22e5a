import { length, sin, TAU } from '../math/index.ts';
import type { SpherePath, Vector } from './scene.ts';

/** In m/s. Any faster, and a dragged sphere would leap through the sheet. */
const TOP_SPEED = 5;

/** The time in which it covers most of the way to where it is wanted, in seconds. */
const LAG = 0.05;

/** Left under it for the layers of cloth that it may roll over, in metres. */
const CLEARANCE = 0.06;

/** The ball. It sways by itself or follows a hand, and the cloth does not push it back. */
export class Sphere {
  readonly radius: number;
  readonly centre: Float64Array;
  /** How far it moved in the last substep. */
  readonly move = new Float64Array(3);
  /** The middle of its sway. */
  private readonly home: Float64Array;
  private readonly sway = new Float64Array(3);
  private swaySeconds: number;
  private held = false;

  constructor(
    private readonly path: SpherePath,
    private readonly floorRadius = Infinity,
  ) {
    this.radius = path.radius;
    this.swaySeconds = path.lead ?? 0;
    this.findSway();
    this.home = Float64Array.from(path.centre);
    this.centre = this.home.map((value, axis) => value + this.sway[axis]);
  }

  dragTo([x, y, z]: Vector): void {
    const inward = Math.min(1, (this.floorRadius - this.radius - CLEARANCE) / length(x, z));
    this.home.set([x * inward, y, z * inward].map((value, axis) => value - this.sway[axis]));
    this.held = true;
  }

  /** It sways on from where it was left. */
  release(): void {
    this.held = false;
  }

  advance(substep: { readonly seconds: number }): void {
    const { path, centre, move, home, sway } = this;
    const { seconds } = substep;
    if (!this.held) this.swaySeconds += seconds;
    this.findSway();
    for (let axis = 0; axis < 3; axis++) move[axis] = home[axis] + sway[axis] - centre[axis];
    move[1] = Math.max(move[1], Math.min(path.centre[1], this.radius + CLEARANCE) - centre[1]);
    const distance = Math.sqrt(move[0] * move[0] + move[1] * move[1] + move[2] * move[2]);
    const farthest = Math.min(TOP_SPEED * seconds, this.radius / 4);
    const share = Math.min(seconds / (LAG + seconds), farthest / distance);
    for (let axis = 0; axis < 3; axis++) centre[axis] += move[axis] *= share;
  }

  private findSway(): void {
    const { sway, periods } = this.path;
    if (!sway || !periods) return;
    for (let axis = 0; axis < 3; axis++) this.sway[axis] = sway[axis] * sin((TAU * this.swaySeconds) / periods[axis]);
  }
}
