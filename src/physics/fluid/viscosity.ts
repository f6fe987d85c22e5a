import { TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import { KERNEL, BOUNDARY_REACH } from './kernel.ts';
import { DROP_MASS } from './water.ts';

/** The share of its speed relative to a close neighbour, and along a close solid, that a drop loses in a tick. */
const VISCOSITY = 0.015;
const BOUNDARY_VISCOSITY = 0.03;

/** XSPH viscosity: neighbours trade a little of their difference in velocity, which keeps their momentum. */
export function shareVelocities({ water: { x, y, vx, vy, count }, bodies, fluid }: World): void {
  const { links, firstLink, boundaries, proxies } = fluid;
  const { other } = links;
  const first = firstLink.items;
  for (let i = 0; i < count; i++) {
    for (let link = first[i], end = first[i + 1]; link < end; link++) {
      const j = other[link];
      const dx = x[i] - x[j];
      const dy = y[i] - y[j];
      const share = VISCOSITY * Math.max(0, 1 - (dx * dx + dy * dy) / (KERNEL * KERNEL));
      const changeX = share * (vx[j] - vx[i]);
      const changeY = share * (vy[j] - vy[i]);
      vx[i] += changeX;
      vy[i] += changeY;
      vx[j] -= changeX;
      vy[j] -= changeY;
    }
  }

  for (let boundary = 0; boundary < boundaries.count; boundary++) {
    const distance = boundaries.firstDistance[boundary];
    if (distance < 0 || distance > BOUNDARY_REACH) continue;
    const drop = boundaries.drop[boundary];
    const body = boundaries.body[boundary];
    const tangentX = -boundaries.normalY[boundary];
    const tangentY = boundaries.normalX[boundary];
    const share = BOUNDARY_VISCOSITY * (1 - distance / BOUNDARY_REACH);
    let change = -share * (tangentX * vx[drop] + tangentY * vy[drop]);
    if (body !== TERRAIN) {
      const arm = (x[drop] - bodies.centreX[body]) * tangentY - (y[drop] - bodies.centreY[body]) * tangentX;
      const surface =
        tangentX * proxies.velocityX[body] + tangentY * proxies.velocityY[body] + arm * proxies.spin[body];
      const give = DROP_MASS * (proxies.inverseMass[body] + arm * arm * proxies.inverseInertia[body]);
      change = (change + share * surface) / (1 + give);
      proxies.velocityX[body] -= DROP_MASS * proxies.inverseMass[body] * change * tangentX;
      proxies.velocityY[body] -= DROP_MASS * proxies.inverseMass[body] * change * tangentY;
      proxies.spin[body] -= DROP_MASS * proxies.inverseInertia[body] * change * arm;
    }
    vx[drop] += change * tangentX;
    vy[drop] += change * tangentY;
  }
}
