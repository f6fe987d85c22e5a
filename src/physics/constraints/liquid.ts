// A drop of liquid is only an outline, which keeps its area and has a surface tension. Its mass sits on that outline,
// so it would slump like a wet sack. A real drop's mass is spread through it, and reaches the outline as pressure.
import { length } from '../../math/index.ts';
import { LIQUID } from '../bodies/tables.ts';
import { edgesCross } from '../collision/crossings.ts';
import type { World } from '../world.ts';

/** How fast the drop comes to feel a change in its acceleration, in 1/s. Faster makes it ring against its contacts. */
const FEELING = 20;

/** The pressure over the density stops growing at this, in m²/s², so that a long drip does not pinch itself off. */
const MOST_HEAD = 4;

/** How firmly particles slide toward the middle of their neighbours, in 1/s². It keeps them evenly spread. */
const EVENNESS = 6000;

/** How fast neighbours' velocities even out, in 1/s. */
const VISCOSITY = 80;

/**
 * Trades the weight of each particle for the hydrostatic pressure ρ (g − a) · r, where a is the drop's own acceleration,
 * so that a falling drop feels none. The pushes add up to nothing, and momentum stays the contacts' business.
 */
export function pressLiquids({ particles, bodies, order, solving, settings, pushes }: World): void {
  const { x, y, vx, vy, next, previous, share } = particles;
  const { kind, laggedX, laggedY } = bodies;
  const { h } = solving;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== LIQUID) continue;
    const first = bodies.first[body];
    const end = bodies.end[body];
    const accelerationX = FEELING * (bodies.velocityX[body] - laggedX[body]);
    const accelerationY = FEELING * (bodies.velocityY[body] - laggedY[body]);
    laggedX[body] += h * accelerationX;
    laggedY[body] += h * accelerationY;
    const feltX = bodies.weight[body] * settings.gravity[0] - accelerationX;
    const feltY = bodies.weight[body] * settings.gravity[1] - accelerationY;

    if (end - first > pushes.capacity) pushes.resize(end - first);
    const { x: pushX, y: pushY } = pushes;
    const rubbing = VISCOSITY * bodies.outlineShare[body];
    let totalX = 0;
    let totalY = 0;
    for (let i = first; i < end; i++) {
      const behind = previous[i];
      const ahead = next[i];
      const head = feltX * (x[i] - bodies.centreX[body]) + feltY * (y[i] - bodies.centreY[body]);
      // Pressure acts on half the chord between the neighbours, turned outward. These are forces over the body's mass.
      const pressure = Math.max(-MOST_HEAD, Math.min(MOST_HEAD, head)) / (2 * bodies.areaGoal[body]);
      const chordX = x[ahead] - x[behind];
      const chordY = y[ahead] - y[behind];
      // Sliding is along that chord, and so leaves the shape alone.
      const offCentre = (x[ahead] + x[behind] - 2 * x[i]) * chordX + (y[ahead] + y[behind] - 2 * y[i]) * chordY;
      const slide = (EVENNESS * share[i] * offCentre) / (chordX * chordX + chordY * chordY + 1e-9);
      totalX += pushX[i - first] = pressure * chordY + slide * chordX + rubbing * (vx[behind] + vx[ahead] - 2 * vx[i]);
      totalY += pushY[i - first] = slide * chordY - pressure * chordX + rubbing * (vy[behind] + vy[ahead] - 2 * vy[i]);
    }
    for (let i = first; i < end; i++) {
      x[i] += h * h * (pushX[i - first] / share[i] - totalX);
      y[i] += h * h * (pushY[i - first] / share[i] - totalY);
    }
  }
}

/**
 * In a splash, a liquid's particles can overtake each other and twist the outline into a loop. They are all alike, so
 * taking those of the loop in the opposite order undoes it (the 2-opt move). Each turn shortens the outline, so it ends.
 */
export function untwistLiquids(world: World): void {
  const { bodies, order, solving } = world;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (bodies.kind[body] !== LIQUID) continue;
    const first = bodies.first[body];
    const end = bodies.end[body];
    const count = end - first;
    // Flat loops can go on swapping places in a crowded corner, so they must not use up the turns of those that cross.
    for (let turns = 0; turns < count * count && untwistOnce(world, first, end, turns < count); turns++) {
      bodies.changedAt[body] = world.ticks;
    }
  }
}

function untwistOnce(world: World, first: number, end: number, flatLoopsToo: boolean): boolean {
  const { next } = world.particles;
  for (let a = first; a < end; a++) {
    if (flatLoopsToo && doublesBack(world, next[a])) {
      reverse(world, next[a], next[next[a]]);
      return true;
    }
    for (let b = a + 2; b < end; b++) {
      if (next[b] === a || !edgesCross(world, a, b)) continue;
      if (!flatLoopsToo && !shortens(world, a, b)) continue;
      if (2 * (b - a) < end - first) reverse(world, next[a], b);
      else reverse(world, next[b], a);
      return true;
    }
  }
  return false;
}

/** Whether joining two edges' starts, and their ends, makes a shorter outline. It does unless they lie along one line. */
function shortens({ particles: { x, y, next } }: World, a: number, b: number): boolean {
  const [afterA, afterB] = [next[a], next[b]];
  const was = length(x[a] - x[afterA], y[a] - y[afterA]) + length(x[b] - x[afterB], y[b] - y[afterB]);
  return length(x[a] - x[b], y[a] - y[b]) + length(x[afterA] - x[afterB], y[afterA] - y[afterB]) < was - 1e-12;
}

/** Whether an edge runs straight back along both its neighbours. Against a flat wall, a loop has no width to cross in. */
function doublesBack({ particles: { x, y, next, previous } }: World, a: number): boolean {
  const b = next[a];
  const edgeX = x[b] - x[a];
  const edgeY = y[b] - y[a];
  const along = edgeX * (x[a] - x[previous[a]]) + edgeY * (y[a] - y[previous[a]]);
  const aside = edgeX * (y[a] - y[previous[a]]) - edgeY * (x[a] - x[previous[a]]);
  return along < -100 * Math.abs(aside) && edgeX * (x[next[b]] - x[b]) + edgeY * (y[next[b]] - y[b]) < 0;
}

function reverse({ particles }: World, from: number, to: number): void {
  const { x, y, vx, vy, lastX, lastY, next, previous } = particles;
  for (let i = from, j = to; i !== j && next[j] !== i; i = next[i], j = previous[j]) {
    for (const column of [x, y, vx, vy, lastX, lastY]) [column[i], column[j]] = [column[j], column[i]];
  }
}
