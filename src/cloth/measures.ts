import { LANES } from './heap.ts';
import { squaredDistance } from './particles.ts';
import { GRAVITY } from './settings.ts';
import type { ClothSimulation } from './simulation.ts';

/** The constraint error: how far the threads are from their rest length, as a mean share of it. */
export function meanStrain({ fabric, particles }: ClothSimulation): number {
  let sum = 0;
  let count = 0;
  for (const edge of fabric.edges) {
    if (edge.bias || !fabric.holds(edge)) continue;
    const length = Math.sqrt(squaredDistance(particles.positions, edge.from, edge.to));
    sum += Math.abs(length / edge.restLength - 1);
    count++;
  }
  return count > 0 ? sum / count : 0;
}

/** The energy of motion and of height above the floor, in joules. What stretched springs hold is not counted. */
export function energy({ particles }: ClothSimulation): number {
  const { positions, velocities, mass } = particles;
  let sum = 0;
  for (let i = 0; i < velocities.length; i++) sum += (velocities[i] * velocities[i]) / 2;
  for (let i = 1; i < positions.length; i += LANES) sum += GRAVITY * positions[i];
  return mass * sum;
}
