import { isRigid, WHOLE } from '../bodies/tables.ts';
import { HARDENING_STRAIN, RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';

/** A body larger than this, in metres, is as quick to wobble as one of this size. Otherwise it would sag into a puddle. */
const LARGEST_SIZE = 2;

/** Mending ends when the particles are this near their goals, as a share of the body's thickness. With more, a mesh leaps. */
const UNTANGLED_STRAIN = 0.04;

/** Mending also ends after the time in which a particle could cross the body, since a load may keep it strained. */
export function startUntangling({ bodies }: World, body: number): void {
  bodies.untangling[body] = bodies.restPerimeter[body] / (Math.PI * RECOVERY_SPEED);
}

/** Brings a body's `cos` and `sin` up to date. The step does that only for whole and rigid bodies. */
export function fitRotation(world: World, body: number): void {
  if (!isRigid(world.bodies.kind[body])) fitPose(world, body);
}

/**
 * Finds a body's centre of mass, and the rotation R that best carries its rest offsets q onto its present ones r:
 * (cos, sin) ∝ (Σ m q · r, Σ m q × r).
 */
export function fitPose({ particles: { x, y, restX, restY, share }, bodies }: World, body: number): void {
  const start = bodies.first[body];
  // Since Σ m q = 0, offsets from any origin give the same rotation. A near one keeps the sums precise.
  const originX = x[start];
  const originY = y[start];
  let sumX = 0;
  let sumY = 0;
  let dot = 0;
  let cross = 0;
  for (let i = start, stop = bodies.end[body]; i < stop; i++) {
    const rx = x[i] - originX;
    const ry = y[i] - originY;
    const weightedX = share[i] * rx;
    const weightedY = share[i] * ry;
    sumX += weightedX;
    sumY += weightedY;
    dot += restX[i] * weightedX + restY[i] * weightedY;
    cross += restX[i] * weightedY - restY[i] * weightedX;
  }
  const agreement = Math.sqrt(dot * dot + cross * cross);
  bodies.centreX[body] = originX + sumX;
  bodies.centreY[body] = originY + sumY;
  // A mirrored disc fits every rotation equally badly, and keeps the one that it had.
  if (agreement > 1e-9 * bodies.restArea[body]) {
    bodies.cos[body] = dot / agreement;
    bodies.sin[body] = cross / agreement;
  }
}

/**
 * Shape matching (Müller et al. 2005). Each particle is held to its goal by C = r − R q, with the compliance of a spring
 * of frequency ω, so that XPBD moves it (ω h)² / (1 + (ω h)²) of the way. The moves add up to no force and no torque.
 */
export function matchShapes(world: World): void {
  const { particles, bodies, softs, solving } = world;
  const { x, y, restX, restY, share } = particles;
  const { kind, first, end, stiffness, areaGoal, restArea, thickness, untangling } = bodies;
  const { h } = solving;
  for (let k = 0; k < softs.count; k++) {
    const body = softs.items[k];
    if (kind[body] !== WHOLE && !untangling[body]) continue;
    const start = first[body];
    const stop = end[body];
    fitPose(world, body);
    const scale = untangling[body] ? Math.sqrt(bodies.inflation[body]) : Math.sqrt(areaGoal[body] / restArea[body]);
    const centreX = bodies.centreX[body];
    const centreY = bodies.centreY[body];
    const cos = scale * bodies.cos[body];
    const sin = scale * bodies.sin[body];
    let offSquared = 0;
    for (let i = start; i < stop; i++) {
      const offX = centreX + cos * restX[i] - sin * restY[i] - x[i];
      const offY = centreY + sin * restX[i] + cos * restY[i] - y[i];
      offSquared += share[i] * (offX * offX + offY * offY);
    }
    const strainSquared = offSquared / (thickness[body] * thickness[body]);

    let pull: number;
    if (untangling[body]) {
      // A steady pace, and no spring: dampUntanglingBodies takes this velocity away again.
      pull = Math.min(0.5, (RECOVERY_SPEED * h) / Math.sqrt(offSquared));
      untangling[body] = strainSquared < UNTANGLED_STRAIN * UNTANGLED_STRAIN ? 0 : Math.max(0, untangling[body] - h);
    } else {
      // Like real jelly it hardens as it is strained, so it is soft to the touch and yet bears a heavy load.
      const hardening = 1 + strainSquared / (HARDENING_STRAIN * HARDENING_STRAIN);
      const sizeSquared = Math.min(restArea[body], LARGEST_SIZE * LARGEST_SIZE);
      const omegaHSquared = (hardening * stiffness[body] * stiffness[body] * h * h) / sizeSquared;
      pull = omegaHSquared / (1 + omegaHSquared);
    }

    for (let i = start; i < stop; i++) {
      x[i] += pull * (centreX + cos * restX[i] - sin * restY[i] - x[i]);
      y[i] += pull * (centreY + sin * restX[i] + cos * restY[i] - y[i]);
    }
  }
}
