import { meanPoint, type Point, TICK } from '../../math/index.ts';
import { addBody, drive, rowOf, type World } from '../../physics/index.ts';
import { bodyOutline } from '../outline.ts';
import type { Shape } from '../schema/shape.ts';

/** The tag of the bodies that are platforms, doors and plates. */
const MACHINE_TAG = -3;

/** In metres. */
const ARRIVED = 1e-6;

/** A machine with a solid part, which nothing can push. */
export abstract class Mover {
  readonly body: number;
  /** Where its centre starts. */
  readonly home: Point;
  /** Where it is to be after the next step, as an offset from home. */
  offsetX = 0;
  offsetY = 0;

  constructor(world: World, shape: Shape) {
    const outline = bodyOutline(shape);
    this.body = addBody(world, { outline, material: 'biscuit', driven: true, tag: MACHINE_TAG });
    this.home = meanPoint(outline);
  }

  protected move(world: World, spin = 0): void {
    const row = rowOf(world, this.body);
    const awayX = this.home[0] + this.offsetX - world.bodies.centreX[row];
    const awayY = this.home[1] + this.offsetY - world.bodies.centreY[row];
    if (Math.abs(awayX) + Math.abs(awayY) > ARRIVED) drive(world, this.body, awayX / TICK, awayY / TICK, spin);
    else drive(world, this.body, 0, 0, spin);
  }

  /** Whether it may go on in a direction: it has not jammed short of where it was sent, nor met more than `strength` newtons. */
  protected isFree(world: World, towardX: number, towardY: number, strength: number): boolean {
    const row = rowOf(world, this.body);
    const awayX = this.home[0] + this.offsetX - world.bodies.centreX[row];
    const awayY = this.home[1] + this.offsetY - world.bodies.centreY[row];
    return awayX * towardX + awayY * towardY < 2 * ARRIVED && -this.pressure(world, towardX, towardY) < strength;
  }

  /** The force with which bodies pressed on it in the last tick, along a direction, in newtons. */
  protected pressure({ touches }: World, towardX: number, towardY: number): number {
    let impulse = 0;
    for (let touch = 0; touch < touches.count; touch++) {
      const side = touches.a[touch] === this.body ? 1 : touches.b[touch] === this.body ? -1 : 0;
      impulse += side * touches.impulse[touch] * (touches.normalX[touch] * towardX + touches.normalY[touch] * towardY);
    }
    return impulse / TICK;
  }
}
