// Position Based Fluids (Macklin and Müller 2013), with substeps in place of iterations.
import { TICK } from '../../math/index.ts';
import { TERRAIN } from '../bodies/tables.ts';
import { floats, Table } from '../table.ts';
import { RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { KERNEL, REST_DENSITY, SHORE, SHORE_DENSITY } from './kernel.ts';
import { firstLink, linkNeighbours, links } from './neighbours.ts';
import { seep } from './seepage.ts';
import { findShores, pushWetBodies, shores, standIns, wetBodies } from './shores.ts';
import { shareVelocities } from './viscosity.ts';
import { DROP_MASS, PACKED_ACROSS, type Water } from './water.ts';

/** More make deep water less springy, and cost in proportion. */
const SUBSTEPS = 4;
const H = TICK / SUBSTEPS;

/** Every drop is in several constraints that are solved at once, so each goes only this share of the way. */
const RELAXATION = 0.6;

/** The most crowding that is acted on, as a share of the rest density. It turns a burst into a swell. */
const MOST_CROWDING = 0.2;

/** The share of its way to half a row's distance that a drop is moved from a solid, which so displaces its true area. */
const CUSHION = 0.08;

/** In m/s. Neighbours are found once a tick, so faster drops would pass through each other. */
const TOP_SPEED = 16;

/** By drop, for one substep. */
class Sums extends Table {
  startX = floats();
  startY = floats();
  density = floats();
  /** The gradient of the drop's constraint at the drop itself, and Σ |∇C|² over all the others. */
  ownSlopeX = floats();
  ownSlopeY = floats();
  otherSlopes = floats();
  lambda = floats();
}

const sums = new Sums();

/** Advances the water by one tick, and gives wet bodies its push. */
export function flow(world: World): void {
  const { water } = world;
  if (water.count === 0) return;
  sums.resize(water.count);
  water.lastX.set(water.x);
  water.lastY.set(water.y);
  linkNeighbours(water);
  findShores(world);
  shareVelocities(world);
  for (let substep = 1; substep <= SUBSTEPS; substep++) {
    predict(world);
    sumNeighbours(water);
    sumShores(water, substep);
    solveDensities(water);
    pushOffShores(water, substep);
    deriveVelocities(water);
  }
  seep(world);
  pushWetBodies(world);
}

function predict({ water: { x, y, vx, vy, count }, bodies, settings: { gravity } }: World): void {
  const { startX, startY, density, ownSlopeX, ownSlopeY, otherSlopes } = sums;
  const fallX = H * gravity[0];
  const fallY = H * gravity[1];
  for (let i = 0; i < count; i++) {
    x[i] = (startX[i] = x[i]) + H * (vx[i] + fallX);
    y[i] = (startY[i] = y[i]) + H * (vy[i] + fallY);
    density[i] = ownSlopeX[i] = ownSlopeY[i] = otherSlopes[i] = 0;
  }
  for (let k = 0; k < wetBodies.count; k++) {
    const body = wetBodies.items[k];
    standIns.velocityX[body] += H * standIns.inverseMass[body] * bodies.seepX[body];
    standIns.velocityY[body] += H * standIns.inverseMass[body] * bodies.seepY[body];
    standIns.moveX[body] += H * standIns.velocityX[body];
    standIns.moveY[body] += H * standIns.velocityY[body];
    standIns.turn[body] += H * standIns.spin[body];
  }
}

/** ρᵢ = Σ W(|pᵢ − pⱼ|), with its gradients. */
function sumNeighbours({ x, y, count }: Water): void {
  const { density, ownSlopeX, ownSlopeY, otherSlopes } = sums;
  const { other, slopeX, slopeY } = links;
  const first = firstLink.items;
  for (let i = 0; i < count; i++) {
    let sum = 0;
    let sumX = 0;
    let sumY = 0;
    let sumSquares = 0;
    for (let link = first[i], end = first[i + 1]; link < end; link++) {
      const j = other[link];
      const dx = x[i] - x[j];
      const dy = y[i] - y[j];
      const squared = dx * dx + dy * dy;
      const inside = 1 - Math.sqrt(squared) * (1 / KERNEL);
      // max(inside, 0), with no branch to mispredict.
      const nearness = (inside + Math.abs(inside)) / 2;
      const cubed = nearness * nearness * nearness;
      const weight = cubed * nearness * (5 - 4 * nearness);
      // ∇W = −20 (1 − q)³ (dx, dy) / KERNEL².
      const slope = (-20 / (KERNEL * KERNEL)) * cubed;
      sum += weight;
      density[j] += weight;
      sumX += slopeX[link] = slope * dx;
      sumY += slopeY[link] = slope * dy;
      ownSlopeX[j] -= slope * dx;
      ownSlopeY[j] -= slope * dy;
      sumSquares += slope * slope * squared;
      otherSlopes[j] += slope * slope * squared;
    }
    density[i] += sum;
    ownSlopeX[i] += sumX;
    ownSlopeY[i] += sumY;
    otherSlopes[i] += sumSquares;
  }
}

/** What `measureShore` found: the distance, and the solid's inverse mass along the normal, in units of a drop's. */
const gauge = { distance: 0.5, give: 0.5 };

function measureShore({ x, y }: Water, shore: number, substep: number): void {
  const drop = shores.drop[shore];
  const body = shores.body[shore];
  const normalX = shores.normalX[shore];
  const normalY = shores.normalY[shore];
  gauge.distance = normalX * x[drop] + normalY * y[drop] - shores.offset[shore];
  gauge.give = 0;
  if (body === TERRAIN) return;
  const arm = shores.arm[shore];
  gauge.distance -=
    normalX * standIns.moveX[body] +
    normalY * standIns.moveY[body] +
    arm * standIns.turn[body] +
    shores.swell[shore] * substep * H;
  gauge.give = DROP_MASS * (standIns.inverseMass[body] + arm * arm * standIns.inverseInertia[body]);
}

function sumShores(water: Water, substep: number): void {
  for (let shore = 0; shore < shores.count; shore++) {
    measureShore(water, shore, substep);
    const nearness = shores.firstDistance[shore] < 0 ? 0 : Math.max(0, 1 - gauge.distance / SHORE);
    const slope = (shores.slope[shore] = (-3 * SHORE_DENSITY * nearness * nearness) / SHORE);
    if (nearness === 0) continue;
    const drop = shores.drop[shore];
    sums.density[drop] += SHORE_DENSITY * nearness * nearness * nearness;
    sums.ownSlopeX[drop] += slope * shores.normalX[shore];
    sums.ownSlopeY[drop] += slope * shores.normalY[shore];
    // All the drops round a body push it at once, so each may count on only its share of the body's mass.
    if (gauge.give > 0)
      sums.otherSlopes[drop] += (slope * slope * gauge.give * standIns.shores[shores.body[shore]]) / 4;
  }
}

/** C = ρ − ρ₀ ≤ 0: water resists crowding, and does not pull. Δpᵢ = Σ (λᵢ + λⱼ) ∇W, with λ = −C / Σ |∇C|². */
function solveDensities({ x, y, count }: Water): void {
  const { density, ownSlopeX, ownSlopeY, otherSlopes, lambda } = sums;
  const { other, slopeX, slopeY } = links;
  const first = firstLink.items;
  for (let i = 0; i < count; i++) {
    const crowding = Math.max(0, Math.min(MOST_CROWDING * REST_DENSITY, density[i] - REST_DENSITY));
    lambda[i] =
      (-RELAXATION * crowding) / (ownSlopeX[i] * ownSlopeX[i] + ownSlopeY[i] * ownSlopeY[i] + otherSlopes[i] + 1e-9);
  }
  for (let i = 0; i < count; i++) {
    let moveX = 0;
    let moveY = 0;
    for (let link = first[i], end = first[i + 1]; link < end; link++) {
      const j = other[link];
      const both = lambda[i] + lambda[j];
      moveX += both * slopeX[link];
      moveY += both * slopeY[link];
      x[j] -= both * slopeX[link];
      y[j] -= both * slopeY[link];
    }
    x[i] += moveX;
    y[i] += moveY;
  }
}

/** The pressure on each solid, and then a hard contact, for a lone drop that has no pressure behind it. */
function pushOffShores(water: Water, substep: number): void {
  // Backward, so that the terrain has the last word.
  for (let shore = shores.count - 1; shore >= 0; shore--) {
    const drop = shores.drop[shore];
    measureShore(water, shore, substep);
    const cushion = shores.firstDistance[shore] < 0 ? 0 : CUSHION * Math.max(0, PACKED_ACROSS / 2 - gauge.distance);
    const pressure = sums.lambda[drop] * shores.slope[shore] + cushion / (1 + gauge.give);
    const gap = Math.min(SKIN, shores.firstDistance[shore] + RECOVERY_SPEED * substep * H);
    const push = Math.max(pressure, (gap - gauge.distance) / (1 + gauge.give));
    if (push <= 0) continue;
    const pushX = push * shores.normalX[shore];
    const pushY = push * shores.normalY[shore];
    water.x[drop] += pushX;
    water.y[drop] += pushY;
    const body = shores.body[shore];
    if (body === TERRAIN) continue;
    shores.impulse[shore] += (DROP_MASS * push) / H;
    const share = DROP_MASS * standIns.inverseMass[body];
    const turn = DROP_MASS * standIns.inverseInertia[body] * shores.arm[shore] * push;
    standIns.moveX[body] -= share * pushX;
    standIns.moveY[body] -= share * pushY;
    standIns.turn[body] -= turn;
    standIns.velocityX[body] -= (share * pushX) / H;
    standIns.velocityY[body] -= (share * pushY) / H;
    standIns.spin[body] -= turn / H;
  }
}

function deriveVelocities({ x, y, vx, vy, count }: Water): void {
  const { startX, startY } = sums;
  for (let i = 0; i < count; i++) {
    const moveX = x[i] - startX[i];
    const moveY = y[i] - startY[i];
    const squared = moveX * moveX + moveY * moveY;
    const perSecond = squared > TOP_SPEED * H * TOP_SPEED * H ? TOP_SPEED / Math.sqrt(squared) : 1 / H;
    vx[i] = moveX * perSecond;
    vy[i] = moveY * perSecond;
  }
}
