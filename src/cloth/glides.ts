/** Carries pins and fixed balls to their goals in the course of one step, at an even speed, so that contacts see them move. */
export class Glides {
  private readonly byParticle = new Map<
    number,
    { readonly position: Float32Array; readonly goal: readonly number[] }
  >();

  /** `position` is a view of the particle's own. */
  start(particle: number, position: Float32Array, goal: readonly number[]): void {
    this.byParticle.set(particle, { position, goal });
  }

  stop(particle: number): void {
    this.byParticle.delete(particle);
  }

  advance(substepsLeft: number): void {
    if (this.byParticle.size === 0) return;
    for (const { position, goal } of this.byParticle.values()) {
      for (let axis = 0; axis < 3; axis++) position[axis] += (goal[axis] - position[axis]) / substepsLeft;
    }
    if (substepsLeft === 1) this.byParticle.clear();
  }
}
