// Position Based Fluids (Macklin and Müller 2013), with substeps in place of iterations.
import { TICK } from '../../math/index.ts';
import { TERRAIN } from '../bodies/tables.ts';
import { RECOVERY_SPEED, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { KERNEL, REST_DENSITY, BOUNDARY_REACH, BOUNDARY_DENSITY } from './kernel.ts';
import { linkNeighbours } from './neighbours.ts';
import { seep } from './seepage.ts';
import { findBoundaries, pushWetBodies } from './boundaries.ts';
import { shareVelocities } from './viscosity.ts';
import { DROP_MASS, PACKED_ACROSS } from './water.ts';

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

/** Advances the water by one tick, and gives wet bodies its push. */
export function flow(world: World): void {
  const { water } = world;
  if (water.count === 0) return;
  world.fluid.sums.resize(water.count);
  water.lastX.set(water.x);
  water.lastY.set(water.y);
  linkNeighbours(world);
  findBoundaries(world);
  shareVelocities(world);
  for (let substep = 1; substep <= SUBSTEPS; substep++) {
    predict(world);
    sumNeighbours(world);
    sumBoundaries(world, substep);
    solveDensities(world);
    pushOffBoundaries(world, substep);
    deriveVelocities(world);
  }
  seep(world);
  pushWetBodies(world);
}

function predict({ water: { x, y, vx, vy, count }, bodies, settings: { gravity }, fluid }: World): void {
  const { sums, proxies, wetBodies } = fluid;
  const { startX, startY, density, ownGradientX, ownGradientY, otherGradients } = sums;
  const fallX = H * gravity[0];
  const fallY = H * gravity[1];
  for (let i = 0; i < count; i++) {
    x[i] = (startX[i] = x[i]) + H * (vx[i] + fallX);
    y[i] = (startY[i] = y[i]) + H * (vy[i] + fallY);
    density[i] = ownGradientX[i] = ownGradientY[i] = otherGradients[i] = 0;
  }
  for (let k = 0; k < wetBodies.count; k++) {
    const body = wetBodies.items[k];
    proxies.velocityX[body] += H * proxies.inverseMass[body] * bodies.seepX[body];
    proxies.velocityY[body] += H * proxies.inverseMass[body] * bodies.seepY[body];
    proxies.moveX[body] += H * proxies.velocityX[body];
    proxies.moveY[body] += H * proxies.velocityY[body];
    proxies.turn[body] += H * proxies.spin[body];
  }
}

/** ρᵢ = Σ W(|pᵢ − pⱼ|), with its gradients. */
function sumNeighbours({ water: { x, y, count }, fluid: { sums, links, firstLink } }: World): void {
  const { density, ownGradientX, ownGradientY, otherGradients } = sums;
  const { other, gradientX, gradientY } = links;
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
      const gradient = (-20 / (KERNEL * KERNEL)) * cubed;
      sum += weight;
      density[j] += weight;
      sumX += gradientX[link] = gradient * dx;
      sumY += gradientY[link] = gradient * dy;
      ownGradientX[j] -= gradient * dx;
      ownGradientY[j] -= gradient * dy;
      sumSquares += gradient * gradient * squared;
      otherGradients[j] += gradient * gradient * squared;
    }
    density[i] += sum;
    ownGradientX[i] += sumX;
    ownGradientY[i] += sumY;
    otherGradients[i] += sumSquares;
  }
}

function measureBoundary(
  { water: { x, y }, fluid: { boundaries, proxies } }: World,
  boundary: number,
  substep: number,
): void {
  const drop = boundaries.drop[boundary];
  const body = boundaries.body[boundary];
  const normalX = boundaries.normalX[boundary];
  const normalY = boundaries.normalY[boundary];
  boundaries.distance[boundary] = normalX * x[drop] + normalY * y[drop] - boundaries.offset[boundary];
  boundaries.give[boundary] = 0;
  if (body === TERRAIN) return;
  const arm = boundaries.arm[boundary];
  boundaries.distance[boundary] -=
    normalX * proxies.moveX[body] +
    normalY * proxies.moveY[body] +
    arm * proxies.turn[body] +
    boundaries.swell[boundary] * substep * H;
  boundaries.give[boundary] = DROP_MASS * (proxies.inverseMass[body] + arm * arm * proxies.inverseInertia[body]);
}

function sumBoundaries(world: World, substep: number): void {
  const { boundaries, proxies, sums } = world.fluid;
  for (let boundary = 0; boundary < boundaries.count; boundary++) {
    measureBoundary(world, boundary, substep);
    const nearness =
      boundaries.firstDistance[boundary] < 0 ? 0 : Math.max(0, 1 - boundaries.distance[boundary] / BOUNDARY_REACH);
    const density = BOUNDARY_DENSITY * boundaries.weight[boundary];
    const gradient = (boundaries.gradient[boundary] = (-3 * density * nearness * nearness) / BOUNDARY_REACH);
    if (nearness === 0) continue;
    const drop = boundaries.drop[boundary];
    sums.density[drop] += density * nearness * nearness * nearness;
    sums.ownGradientX[drop] += gradient * boundaries.normalX[boundary];
    sums.ownGradientY[drop] += gradient * boundaries.normalY[boundary];
    // All the drops round a body push it at once, so each may count on only its share of the body's mass.
    if (boundaries.give[boundary] > 0)
      sums.otherGradients[drop] +=
        (gradient * gradient * boundaries.give[boundary] * proxies.boundaries[boundaries.body[boundary]]) / 4;
  }
}

/** C = ρ − ρ₀ ≤ 0: water resists crowding, and does not pull. Δpᵢ = Σ (λᵢ + λⱼ) ∇W, with λ = −C / Σ |∇C|². */
function solveDensities({ water: { x, y, count }, fluid: { sums, links, firstLink } }: World): void {
  const { density, ownGradientX, ownGradientY, otherGradients, lambda } = sums;
  const { other, gradientX, gradientY } = links;
  const first = firstLink.items;
  for (let i = 0; i < count; i++) {
    const crowding = Math.max(0, Math.min(MOST_CROWDING * REST_DENSITY, density[i] - REST_DENSITY));
    lambda[i] =
      (-RELAXATION * crowding) /
      (ownGradientX[i] * ownGradientX[i] + ownGradientY[i] * ownGradientY[i] + otherGradients[i] + 1e-9);
  }
  for (let i = 0; i < count; i++) {
    let moveX = 0;
    let moveY = 0;
    for (let link = first[i], end = first[i + 1]; link < end; link++) {
      const j = other[link];
      const both = lambda[i] + lambda[j];
      moveX += both * gradientX[link];
      moveY += both * gradientY[link];
      x[j] -= both * gradientX[link];
      y[j] -= both * gradientY[link];
    }
    x[i] += moveX;
    y[i] += moveY;
  }
}

/** The pressure on each solid, and then a hard contact, for a lone drop that has no pressure behind it. */
function pushOffBoundaries(world: World, substep: number): void {
  const { water } = world;
  const { boundaries, proxies, sums } = world.fluid;
  // Backward, so that the terrain has the last word.
  for (let boundary = boundaries.count - 1; boundary >= 0; boundary--) {
    const drop = boundaries.drop[boundary];
    measureBoundary(world, boundary, substep);
    const cushion =
      boundaries.firstDistance[boundary] < 0
        ? 0
        : CUSHION * Math.max(0, PACKED_ACROSS / 2 - boundaries.distance[boundary]);
    const pressure = sums.lambda[drop] * boundaries.gradient[boundary] + cushion / (1 + boundaries.give[boundary]);
    const gap = Math.min(SKIN, boundaries.firstDistance[boundary] + RECOVERY_SPEED * substep * H);
    const push = Math.max(pressure, (gap - boundaries.distance[boundary]) / (1 + boundaries.give[boundary]));
    if (push <= 0) continue;
    const pushX = push * boundaries.normalX[boundary];
    const pushY = push * boundaries.normalY[boundary];
    water.x[drop] += pushX;
    water.y[drop] += pushY;
    const body = boundaries.body[boundary];
    if (body === TERRAIN) continue;
    boundaries.impulse[boundary] += (DROP_MASS * push) / H;
    const share = DROP_MASS * proxies.inverseMass[body];
    const turn = DROP_MASS * proxies.inverseInertia[body] * boundaries.arm[boundary] * push;
    proxies.moveX[body] -= share * pushX;
    proxies.moveY[body] -= share * pushY;
    proxies.turn[body] -= turn;
    proxies.velocityX[body] -= (share * pushX) / H;
    proxies.velocityY[body] -= (share * pushY) / H;
    proxies.spin[body] -= turn / H;
  }
}

function deriveVelocities({ water: { x, y, vx, vy, count }, fluid: { sums } }: World): void {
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
