import type { Particles } from './particles.ts';
import type { ClothSettings } from './settings.ts';

/** How fast damped motion dies, in 1/s. More settles a sheet sooner, and makes it move as if wet. */
export const DAMPING_RATE = 1.2;

/** Takes `share` of some part of the velocities away. */
type Damper = (particles: Particles, velocities: Float64Array, strength: { readonly share: number }) => void;

/** Slows everything, as thick air would: even a fall. */
const drag: Damper = (_, velocities, { share }) => {
  for (let i = 0; i < velocities.length; i++) velocities[i] *= 1 - share;
};

/**
 * Slows only what is not rigid motion: v += k (v̄ + ω × r − v), with r from the centre of mass and ω = I⁻¹ Σ r × v.
 * Flapping dies, and both momenta stay exactly. The masses are equal, so they cancel.
 */
const keepMomentum: Damper = ({ count, positions }, velocities, { share }) => {
  let centreX = 0,
    centreY = 0,
    centreZ = 0;
  let driftX = 0,
    driftY = 0,
    driftZ = 0;
  for (let at = 0; at < positions.length; at += 3) {
    centreX += positions[at];
    centreY += positions[at + 1];
    centreZ += positions[at + 2];
    driftX += velocities[at];
    driftY += velocities[at + 1];
    driftZ += velocities[at + 2];
  }
  centreX /= count;
  centreY /= count;
  centreZ /= count;

  let momentX = 0,
    momentY = 0,
    momentZ = 0;
  // The inertia tensor. Its small start keeps it invertible when all the particles are in line.
  let xx = 1e-9,
    yy = 1e-9,
    zz = 1e-9,
    xy = 0,
    xz = 0,
    yz = 0;
  for (let at = 0; at < positions.length; at += 3) {
    const x = positions[at] - centreX;
    const y = positions[at + 1] - centreY;
    const z = positions[at + 2] - centreZ;
    momentX += y * velocities[at + 2] - z * velocities[at + 1];
    momentY += z * velocities[at] - x * velocities[at + 2];
    momentZ += x * velocities[at + 1] - y * velocities[at];
    xx += y * y + z * z;
    yy += x * x + z * z;
    zz += x * x + y * y;
    xy -= x * y;
    xz -= x * z;
    yz -= y * z;
  }
  // Cramer's rule.
  const minorX = yy * zz - yz * yz;
  const minorY = xz * yz - xy * zz;
  const minorZ = xy * yz - xz * yy;
  const determinant = xx * minorX + xy * minorY + xz * minorZ;
  if (!(determinant > 0)) return;
  const spinX = (minorX * momentX + minorY * momentY + minorZ * momentZ) / determinant;
  const spinY = (minorY * momentX + (xx * zz - xz * xz) * momentY + (xy * xz - xx * yz) * momentZ) / determinant;
  const spinZ = (minorZ * momentX + (xy * xz - xx * yz) * momentY + (xx * yy - xy * xy) * momentZ) / determinant;

  driftX /= count;
  driftY /= count;
  driftZ /= count;
  for (let at = 0; at < positions.length; at += 3) {
    const x = positions[at] - centreX;
    const y = positions[at + 1] - centreY;
    const z = positions[at + 2] - centreZ;
    velocities[at] += share * (driftX + spinY * z - spinZ * y - velocities[at]);
    velocities[at + 1] += share * (driftY + spinZ * x - spinX * z - velocities[at + 1]);
    velocities[at + 2] += share * (driftZ + spinX * y - spinY * x - velocities[at + 2]);
  }
};

export const DAMPERS: Record<ClothSettings['damping'], Damper | undefined> = {
  none: undefined,
  drag,
  momentum: keepMomentum,
};
