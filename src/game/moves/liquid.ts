// A body's mass sits on its outline, so with no shape to keep it would slump like a wet sack. A liquid's mass is spread
// through it, and reaches the outline as pressure. The forces here make up the difference. They add up to nothing, so
// the hero's momentum is still the solver's business.
import { clamp, TICK } from '../../math/index.ts';
import { rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** The share of the weight that becomes pressure. The rest stays on the outline, and drags a thin tail along. */
const LIQUID_SHARE = 0.85;

/** The pressure stops growing at this depth times gravity, in m²/s², so that a long drip does not pinch off. */
const MOST_HEAD = 5;

/** Stiffnesses between neighbours, in 1/s². Past about 900 in all, one step a tick would be unstable. */
const SPACING = 400;
const BENDING = 12;
const TENSION = 200;

/** The outline may stretch to this many times its length before its tension starts, which grows for 1.5 more. */
const SLACK = 2;

/** In 1/s. */
const VISCOSITY = 10;

/** The change of each particle's velocity in a second, as x, y, x, y, ... */
let changes = new Float64Array(0);

export function flowAsLiquid(world: World, hero: Hero): void {
  const { bodies, settings } = world;
  const { x, y, vx, vy, next, previous } = world.particles;
  const row = rowOf(world, hero.body);
  const first = bodies.first[row];
  const count = bodies.end[row] - first;
  if (changes.length < 2 * count) changes = new Float64Array(2 * count);
  const fieldX = settings.gravity[0] + hero.push * hero.upY;
  const fieldY = settings.gravity[1] - hero.push * hero.upX;

  let around = 0;
  for (let i = first; i < first + count; i++) {
    const edgeX = x[next[i]] - x[i];
    const edgeY = y[next[i]] - y[i];
    around += Math.sqrt(edgeX * edgeX + edgeY * edgeY);
  }
  const tension =
    TENSION * clamp(around / bodies.restPerimeter[row] / Math.sqrt(bodies.inflation[row]) - SLACK, 0, 1.5);

  let sumX = 0;
  let sumY = 0;
  for (let k = 0; k < count; k++) {
    const i = first + k;
    const a = previous[i];
    const b = next[i];
    const chordX = x[b] - x[a];
    const chordY = y[b] - y[a];
    // The pressure ρ g · r acts on half the chord, turned outward: ½ (chordY, −chordX).
    const head = fieldX * (x[i] - bodies.centreX[row]) + fieldY * (y[i] - bodies.centreY[row]);
    const pressure = (LIQUID_SHARE * clamp(head, -MOST_HEAD, MOST_HEAD) * count) / (2 * bodies.areaGoal[row]);
    // Sliding toward the middle of the chord keeps the particles evenly spread, and leaves the shape alone.
    const offX = x[a] + x[b] - 2 * x[i];
    const offY = y[a] + y[b] - 2 * y[i];
    const slide = (SPACING * (offX * chordX + offY * chordY)) / (chordX * chordX + chordY * chordY + 1e-9);
    // The fourth difference resists a kink, and hardly resists a long curve.
    const kinkX = x[previous[a]] + x[next[b]] - 2 * x[i] - 4 * offX;
    const kinkY = y[previous[a]] + y[next[b]] - 2 * y[i] - 4 * offY;
    const dragX = VISCOSITY * (vx[a] + vx[b] - 2 * vx[i]);
    const dragY = VISCOSITY * (vy[a] + vy[b] - 2 * vy[i]);
    sumX += changes[2 * k] = pressure * chordY + slide * chordX + tension * offX - BENDING * kinkX + dragX;
    sumY += changes[2 * k + 1] = -pressure * chordX + slide * chordY + tension * offY - BENDING * kinkY + dragY;
  }
  for (let k = 0; k < count; k++) {
    vx[first + k] += hero.melted * TICK * (changes[2 * k] - sumX / count);
    vy[first + k] += hero.melted * TICK * (changes[2 * k + 1] - sumY / count);
  }
}
