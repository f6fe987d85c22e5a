import { DRIVEN, MESH, WHOLE } from '../bodies/tables.ts';
import { HARDENING_STRAIN, RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { goal, limitStrain } from './strain-limit.ts';

/** A body larger than this, in metres, is as quick to wobble as one of this size. Otherwise it would sag into a puddle. */
const LARGEST_SIZE = 2;

/** Mending ends when the particles are this near their goals, as a share of the body's thickness. */
const UNTANGLED_STRAIN = 0.15;

/** A mesh is hardly damped, and would leap with all the strain that was left in it. */
const UNTANGLED_MESH_STRAIN = 0.04;

/** Mending also ends after the time in which a particle could cross the body, since a load may keep it strained. */
export function startUntangling({ bodies }: World, body: number): void {
  bodies.untangling[body] = bodies.restPerimeter[body] / (Math.PI * RECOVERY_SPEED);
}

/** What `fitRotation` found: the centre of mass, and the means of |r|² and of r · R q. */
const fit = { centreX: 0.5, centreY: 0.5, spread: 0.5, agreement: 0.5 };

/**
 * Finds the rotation R that best carries a body's rest offsets q onto its present ones r: (cos, sin) ∝ (Σ m q · r,
 * Σ m q × r). The step keeps it up to date only for a whole body, so call this before reading that of any other.
 */
export function fitRotation({ particles: { x, y, restX, restY, share }, bodies }: World, body: number): void {
  const start = bodies.first[body];
  // Since Σ m q = 0, offsets from any origin give the same rotation. A near one keeps the sums precise.
  const originX = x[start];
  const originY = y[start];
  let sumX = 0;
  let sumY = 0;
  let dot = 0;
  let cross = 0;
  let squares = 0;
  for (let i = start, stop = bodies.end[body]; i < stop; i++) {
    const rx = x[i] - originX;
    const ry = y[i] - originY;
    const weightedX = share[i] * rx;
    const weightedY = share[i] * ry;
    sumX += weightedX;
    sumY += weightedY;
    dot += restX[i] * weightedX + restY[i] * weightedY;
    cross += restX[i] * weightedY - restY[i] * weightedX;
    squares += rx * weightedX + ry * weightedY;
  }
  const agreement = (fit.agreement = Math.sqrt(dot * dot + cross * cross));
  fit.centreX = originX + sumX;
  fit.centreY = originY + sumY;
  fit.spread = squares - sumX * sumX - sumY * sumY;
  // A mirrored disc fits every rotation equally badly, and keeps the one that it had.
  if (agreement > 1e-9 * bodies.restSpread[body]) {
    bodies.cos[body] = dot / agreement;
    bodies.sin[body] = cross / agreement;
  }
}

/**
 * Shape matching (Müller et al. 2005). Each particle is held to its goal by C = r − R q, with the compliance of a spring
 * of frequency ω, so that XPBD moves it (ω h)² / (1 + (ω h)²) of the way. The moves add up to no force and no torque.
 */
export function matchShapes(world: World): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, restX, restY } = particles;
  const { kind, first, end, stiffness, areaGoal, restArea, restSpread, thickness, untangling } = bodies;
  const { h } = solving;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== WHOLE && (!untangling[body] || kind[body] >= DRIVEN)) continue;
    const start = first[body];
    const stop = end[body];
    fitRotation(world, body);

    // The mean of |r − R q|², by expanding the square.
    const scale = untangling[body] ? Math.sqrt(bodies.inflation[body]) : Math.sqrt(areaGoal[body] / restArea[body]);
    const offSquared = Math.max(0, fit.spread + scale * (scale * restSpread[body] - 2 * fit.agreement));
    const strainSquared = offSquared / (thickness[body] * thickness[body]);

    let pull: number;
    if (untangling[body]) {
      // A steady pace, and no spring: dampUntanglingBodies takes this velocity away again.
      pull = Math.min(0.5, (RECOVERY_SPEED * h) / Math.sqrt(offSquared));
      const mended = kind[body] === MESH ? UNTANGLED_MESH_STRAIN : UNTANGLED_STRAIN;
      untangling[body] = strainSquared < mended * mended ? 0 : Math.max(0, untangling[body] - h);
    } else {
      // Like real jelly it hardens as it is strained, so it is soft to the touch and yet bears a heavy load.
      const hardening = 1 + strainSquared / (HARDENING_STRAIN * HARDENING_STRAIN);
      const sizeSquared = Math.min(restArea[body], LARGEST_SIZE * LARGEST_SIZE);
      const omegaHSquared = (hardening * stiffness[body] * stiffness[body] * h * h) / sizeSquared;
      pull = omegaHSquared / (1 + omegaHSquared);
    }

    const { centreX, centreY } = fit;
    const cos = scale * bodies.cos[body];
    const sin = scale * bodies.sin[body];
    let fourthPowers = 0;
    for (let i = start; i < stop; i++) {
      const qx = restX[i];
      const qy = restY[i];
      const offX = centreX + cos * qx - sin * qy - x[i];
      const offY = centreY + sin * qx + cos * qy - y[i];
      x[i] += pull * offX;
      y[i] += pull * offY;
      fourthPowers += (offX * offX + offY * offY) * (offX * offX + offY * offY);
    }

    const deepest = bodies.deepestDent[body];
    if (fourthPowers > deepest * deepest * deepest * deepest && !untangling[body]) {
      goal.centreX = centreX;
      goal.centreY = centreY;
      goal.cos = cos;
      goal.sin = sin;
      limitStrain(world, body);
    }
  }
}
