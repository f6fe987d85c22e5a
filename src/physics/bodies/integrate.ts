import type { World } from '../world.ts';

/** v += h g, then p = x + h v: where each particle would go if nothing held it. */
export function predictPositions({ particles, bodies, softs, solving, settings }: World): void {
  const { x, y, vx, vy, startX, startY } = particles;
  const { first, end, weight } = bodies;
  const { h } = solving;
  const gravityX = settings.gravity[0];
  const gravityY = settings.gravity[1];
  for (let k = 0; k < softs.count; k++) {
    const body = softs.items[k];
    const fallX = h * weight[body] * gravityX;
    const fallY = h * weight[body] * gravityY;
    for (let i = first[body], stop = end[body]; i < stop; i++) {
      x[i] = (startX[i] = x[i]) + h * (vx[i] + fallX);
      y[i] = (startY[i] = y[i]) + h * (vy[i] + fallY);
    }
  }
}

/**
 * Puts pinned particles back. Gravity and shape matching move every particle, which keeps their loops short;
 * undoing a pinned particle's move is the force of its pin.
 */
export function holdPins({ particles, bodies, softs }: World): void {
  const { x, y, startX, startY, inverseMass } = particles;
  const { pinCount } = bodies;
  for (let k = 0; k < softs.count; k++) {
    const body = softs.items[k];
    if (pinCount[body] === 0) continue;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      if (inverseMass[i] > 0) continue;
      x[i] = startX[i];
      y[i] = startY[i];
    }
  }
}

/**
 * v = (p − x) / h. Projections act at the predicted positions, h v away from where the particles were, so each substep
 * takes h Σ v × Δv from a body's angular momentum, about (ω h)² of it. That sum is noted, for dampShapes to pay back.
 */
export function deriveVelocities({ particles, bodies, softs, solving, settings }: World): void {
  const { x, y, vx, vy, startX, startY, share } = particles;
  const { first, end, weight, velocityX, velocityY, peakSpeed, owedSpin } = bodies;
  const { h } = solving;
  const perSecond = 1 / h;
  const gravityX = settings.gravity[0];
  const gravityY = settings.gravity[1];
  for (let k = 0; k < softs.count; k++) {
    const body = softs.items[k];
    const fallX = h * weight[body] * gravityX;
    const fallY = h * weight[body] * gravityY;
    const meanX = velocityX[body];
    const meanY = velocityY[body];
    // All sums are weighted by mass, and relative to the body's velocity before this substep.
    let sumX = 0;
    let sumY = 0;
    let turned = 0;
    let eighthPowers = 0;
    for (let i = first[body], stop = end[body]; i < stop; i++) {
      const oldX = vx[i] - meanX;
      const oldY = vy[i] - meanY;
      const newX = (vx[i] = (x[i] - startX[i]) * perSecond) - meanX - fallX;
      const newY = (vy[i] = (y[i] - startY[i]) * perSecond) - meanY - fallY;
      const ownShare = share[i];
      const weightedX = ownShare * newX;
      const weightedY = ownShare * newY;
      sumX += weightedX;
      sumY += weightedY;
      turned += oldX * weightedY - oldY * weightedX;
      const squared = newX * newX + newY * newY;
      eighthPowers += squared * squared * (squared * squared);
    }
    velocityX[body] = meanX + fallX + sumX;
    velocityY[body] = meanY + fallY + sumY;
    // The 8-norm is a close upper bound on the greatest speed, and needs no branch that the processor would mispredict.
    peakSpeed[body] = Math.sqrt(Math.sqrt(Math.sqrt(eighthPowers)));
    owedSpin[body] += h * turned;
  }
}
