import { Floats, Vectors } from './arrays';

// Each cloth has an instance of the kernels to itself, so these are its own. The balls follow the cloth's particles.
export let positions: Vectors = changetype<Vectors>(0);
export let previous: Vectors = changetype<Vectors>(0);
export let velocities: Vectors = changetype<Vectors>(0);
export let inverseMasses: Floats = changetype<Floats>(0);

export function bindParticles(now: Vectors, before: Vectors, speeds: Vectors, weights: Floats): void {
  positions = now;
  previous = before;
  velocities = speeds;
  inverseMasses = weights;
}
