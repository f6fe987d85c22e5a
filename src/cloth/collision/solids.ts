import type { Ball } from '../ball.ts';
import type { Heap } from '../heap.ts';
import { MOST_BALLS } from '../particles.ts';
import type { ClothScene } from '../scene.ts';
import { SKIN } from '../settings.ts';

/** The floats of a `Solid` in kernels/contacts.ts. */
const SOLID = { from: 0, to: 4, roll: 8, radius: 12, rollMobility: 13, particle: 14, size: 16 };

/** The ground, the rods and the balls, as the kernels read them. */
export class Solids {
  private readonly tiers: Float32Array;
  private readonly floats: Float32Array;
  private readonly integers: Int32Array;
  private readonly rodCount: number;

  constructor(
    private readonly heap: Heap,
    { ground, rods = [] }: ClothScene,
    private readonly balls: readonly Ball[],
  ) {
    this.tiers = heap.floats(ground.flatMap(({ radius, top, rounding }) => [radius, top, rounding, 0]));
    this.rodCount = rods.length;
    const floats = (this.floats = heap.floats(SOLID.size * (rods.length + MOST_BALLS)));
    this.integers = new Int32Array(floats.buffer, floats.byteOffset, floats.length);
    rods.forEach(({ from, to, radius }, rod) => {
      floats.set(from, SOLID.size * rod + SOLID.from);
      floats.set(to, SOLID.size * rod + SOLID.to);
      floats[SOLID.size * rod + SOLID.radius] = radius;
      this.integers[SOLID.size * rod + SOLID.particle] = -1;
    });
  }

  /** Hands the balls over for a substep. */
  write(substep: { readonly seconds: number }): void {
    const { tiers, floats, balls, rodCount } = this;
    for (let i = 0, at = SOLID.size * rodCount; i < balls.length; i++, at += SOLID.size) {
      for (let axis = 0; axis < 3; axis++) floats[at + SOLID.roll + axis] = balls[i].spin[axis] * substep.seconds;
      floats[at + SOLID.radius] = balls[i].radius;
      floats[at + SOLID.rollMobility] = balls[i].rollMobility;
      this.integers[at + SOLID.particle] = balls[i].particle;
    }
    this.heap.kernels.bindSolids(tiers.byteOffset, tiers.length / 4, floats.byteOffset, rodCount + balls.length, SKIN);
  }

  /** Takes back the spins that friction has given them. */
  read(substep: { readonly seconds: number }): void {
    const { floats, balls } = this;
    for (let i = 0, at = SOLID.size * this.rodCount; i < balls.length; i++, at += SOLID.size) {
      for (let axis = 0; axis < 3; axis++) balls[i].spin[axis] = floats[at + SOLID.roll + axis] / substep.seconds;
    }
  }
}
