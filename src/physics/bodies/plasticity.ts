// Plasticity: strain past a yield becomes part of the rest shape. Dough stays bent by it, and jelly necks before it tears.
import { TICK } from '../../math/index.ts';
import type { World } from '../world.ts';
import { settleRestShape } from './rest-shape.ts';
import { LIQUID, MESH, WHOLE } from './tables.ts';

/** A particle of a whole body that is nearer its goal than this share of the thickness springs back all the way. */
const YIELD_DENT = 0.08;

/** The same for the stretch of a triangle, as a share of its length. Less, and dough would slump under its own weight. */
const YIELD_STRETCH = 0.04;

/** How fast a mesh gives way once it is stretched past its strength, in 1/s. */
const NECKING = 30;

/** A triangle flows no further once it is this many times as mobile as it was made, or it would become a sliver. */
const MOST_SLENDERING = 3;

/** Whether the body's present shape says more about it than its particles' rest offsets do. */
export function hasFlowed({ bodies, triangles }: World, body: number): boolean {
  const strains = triangles.plasticStrain.subarray(bodies.firstTriangle[body], bodies.endTriangle[body]);
  return bodies.kind[body] === LIQUID || (bodies.plasticity[body] > 0 && strains.some((strain) => strain > 0));
}

export function flowPlastically(world: World, parts: number): void {
  const { bodies, order, solving } = world;
  const { plasticity, strength, kind } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (plasticity[body] + strength[body] === 0 || bodies.untangling[body]) continue;
    if (kind[body] === MESH && bodies.healsUntil[body] <= world.ticks) stretchTriangles(world, body, parts);
    else if (kind[body] === WHOLE && plasticity[body] > 0) creepRestShape(world, body, parts);
  }
}

/**
 * With C = Fᵀ F, the vector d = (C₀₀ − C₁₁, 2 C₀₁) / tr C has the length (s⁴ − 1) / (s⁴ + 1) for a stretch s. Past the
 * yield, the rest gradients are shrunk along that stretch and grown across it, which keeps the triangle's rest area.
 */
function stretchTriangles({ particles, triangles, bodies }: World, body: number, parts: number): void {
  const { x, y, restX, restY } = particles;
  const { gradientBX, gradientBY, gradientCX, gradientCY } = triangles;
  const first = bodies.first[body];
  const isDough = bodies.plasticity[body] > 0;
  const borne = 1 + (isDough ? YIELD_STRETCH : bodies.strength[body]);
  const yieldLength = 1 - 2 / (borne * borne * borne * borne + 1);
  const rate = ((isDough ? bodies.plasticity[body] : NECKING) * TICK) / parts;
  for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
    const a = first + triangles.a[t];
    const b = first + triangles.b[t];
    const c = first + triangles.c[t];
    const f00 = (x[b] - x[a]) * gradientBX[t] + (x[c] - x[a]) * gradientCX[t];
    const f01 = (x[b] - x[a]) * gradientBY[t] + (x[c] - x[a]) * gradientCY[t];
    const f10 = (y[b] - y[a]) * gradientBX[t] + (y[c] - y[a]) * gradientCX[t];
    const f11 = (y[b] - y[a]) * gradientBY[t] + (y[c] - y[a]) * gradientCY[t];
    const trace = f00 * f00 + f01 * f01 + f10 * f10 + f11 * f11;
    const along = (f00 * f00 + f10 * f10 - f01 * f01 - f11 * f11) / trace;
    const aslant = (2 * (f00 * f01 + f10 * f11)) / trace;
    const length = Math.sqrt(along * along + aslant * aslant);
    if (!(length > yieldLength) || f00 * f11 <= f01 * f10) continue;

    // (|d| − yield) / (2 (1 − |d|²)) is about the stretch past the yield, as a share.
    const flow = rate * Math.min(0.3, (length - yieldLength) / (2 * (1 - length * yieldLength)));
    const unit = 1 / Math.sqrt(1 - flow * flow);
    const xx = unit * (1 - (flow * along) / length);
    const xy = (-unit * flow * aslant) / length;
    const yy = unit * (1 + (flow * along) / length);
    const bx = xx * gradientBX[t] + xy * gradientBY[t];
    const by = xy * gradientBX[t] + yy * gradientBY[t];
    const cx = xx * gradientCX[t] + xy * gradientCY[t];
    const cy = xy * gradientCX[t] + yy * gradientCY[t];
    triangles.plasticStrain[t] += flow;

    // Each is half of Σ |g|² over the corners, which goes as the sum of the squares of the sides.
    const after = bx * bx + by * by + cx * cx + cy * cy + bx * cx + by * cy;
    const before =
      gradientBX[t] * (gradientBX[t] + gradientCX[t]) +
      gradientBY[t] * (gradientBY[t] + gradientCY[t]) +
      gradientCX[t] * gradientCX[t] +
      gradientCY[t] * gradientCY[t];
    const toBX = restX[b] - restX[a];
    const toBY = restY[b] - restY[a];
    const toCX = restX[c] - restX[a];
    const toCY = restY[c] - restY[a];
    const sidesSquared = toBX * (toBX - toCX) + toBY * (toBY - toCY) + toCX * toCX + toCY * toCY;
    if (4 * triangles.restArea[t] * triangles.restArea[t] * after > MOST_SLENDERING * sidesSquared) continue;
    gradientBX[t] = bx;
    gradientBY[t] = by;
    gradientCX[t] = cx;
    gradientCY[t] = cy;
    triangles.mobility[t] *= after / before;
  }
}

/** In a whole body, each rest offset creeps toward where its particle is held. The rest area stays the same. */
function creepRestShape(world: World, body: number, parts: number): void {
  const { particles, bodies } = world;
  const { x, y, restX, restY } = particles;
  const shrink = Math.sqrt(bodies.restArea[body] / bodies.areaGoal[body]);
  const cos = shrink * bodies.cos[body];
  const sin = shrink * bodies.sin[body];
  const give = YIELD_DENT * bodies.thickness[body];
  const rate = (bodies.plasticity[body] * TICK) / parts;
  let yielded = false;
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    const rx = x[i] - bodies.centreX[body];
    const ry = y[i] - bodies.centreY[body];
    const offX = cos * rx + sin * ry - restX[i];
    const offY = cos * ry - sin * rx - restY[i];
    const off = Math.sqrt(offX * offX + offY * offY);
    if (off <= give) continue;
    restX[i] += rate * (1 - give / off) * offX;
    restY[i] += rate * (1 - give / off) * offY;
    yielded = true;
  }
  if (yielded) settleRestShape(world, body);
}
