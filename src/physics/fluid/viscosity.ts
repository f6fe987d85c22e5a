import { TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import { KERNEL, SHORE } from './kernel.ts';
import { firstLink, links } from './neighbours.ts';
import { shores, standIns } from './shores.ts';
import { DROP_MASS } from './water.ts';

/** The share of its speed relative to a close neighbour, and along a close solid, that a drop loses in a tick. */
const VISCOSITY = 0.015;
const SHORE_VISCOSITY = 0.03;

/** XSPH viscosity: neighbours trade a little of their difference in velocity, which keeps their momentum. */
export function shareVelocities({ water: { x, y, vx, vy, count }, bodies }: World): void {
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

  for (let shore = 0; shore < shores.count; shore++) {
    const distance = shores.firstDistance[shore];
    if (distance < 0 || distance > SHORE) continue;
    const drop = shores.drop[shore];
    const body = shores.body[shore];
    const tangentX = -shores.normalY[shore];
    const tangentY = shores.normalX[shore];
    const share = SHORE_VISCOSITY * (1 - distance / SHORE);
    let change = -share * (tangentX * vx[drop] + tangentY * vy[drop]);
    if (body !== TERRAIN) {
      const arm = (x[drop] - bodies.centreX[body]) * tangentY - (y[drop] - bodies.centreY[body]) * tangentX;
      const surface =
        tangentX * standIns.velocityX[body] + tangentY * standIns.velocityY[body] + arm * standIns.spin[body];
      const give = DROP_MASS * (standIns.inverseMass[body] + arm * arm * standIns.inverseInertia[body]);
      change = (change + share * surface) / (1 + give);
      standIns.velocityX[body] -= DROP_MASS * standIns.inverseMass[body] * change * tangentX;
      standIns.velocityY[body] -= DROP_MASS * standIns.inverseMass[body] * change * tangentY;
      standIns.spin[body] -= DROP_MASS * standIns.inverseInertia[body] * change * arm;
    }
    vx[drop] += change * tangentX;
    vy[drop] += change * tangentY;
  }
}
