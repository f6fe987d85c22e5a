import type { World } from '../world.ts';

/** How many times stiffer a firm body is past the limit. */
const HARDER = 250;

/** The stiffness, in m/s, from which a body counts as firm. The limit fades fast below it, so that slime can flow. */
const FIRM = 40;

/** Where shape matching has put the rest shape. The rotation includes the scale. */
export const goal = { centreX: 0.5, centreY: 0.5, cos: 0.5, sin: 0.5 };

/**
 * Strain limiting: C = d − |p − goal| ≥ 0, stiffly. Without it, a heavy corner pinches a thin arm right through. Only
 * some particles are moved, so the rest of the body takes up the reaction, and both momenta are kept.
 */
export function limitDents({ particles: { x, y, restX, restY }, bodies, solving: { h } }: World, body: number): void {
  const { centreX, centreY, cos, sin } = goal;
  const first = bodies.first[body];
  const end = bodies.end[body];
  const deepest = bodies.deepestDent[body];
  const stiffnessSquared = bodies.stiffness[body] * bodies.stiffness[body];
  const firmness = Math.min(1, stiffnessSquared / (FIRM * FIRM));
  const omegaHSquared = (HARDER * firmness * firmness * firmness * stiffnessSquared * h * h) / bodies.restArea[body];
  const share = omegaHSquared / (1 + omegaHSquared);

  let sumX = 0;
  let sumY = 0;
  let moment = 0;
  let spread = 0;
  for (let i = first; i < end; i++) {
    const rx = x[i] - centreX;
    const ry = y[i] - centreY;
    const offX = cos * restX[i] - sin * restY[i] - rx;
    const offY = sin * restX[i] + cos * restY[i] - ry;
    const offSquared = offX * offX + offY * offY;
    spread += rx * rx + ry * ry;
    if (offSquared <= deepest * deepest) continue;
    const pull = share * (1 - deepest / Math.sqrt(offSquared));
    x[i] += pull * offX;
    y[i] += pull * offY;
    sumX += pull * offX;
    sumY += pull * offY;
    moment += pull * (rx * offY - ry * offX);
  }

  if (sumX === 0 && sumY === 0 && moment === 0) return;
  const backX = sumX / (end - first);
  const backY = sumY / (end - first);
  const turn = moment / spread;
  for (let i = first; i < end; i++) {
    const rx = x[i] - centreX - backX;
    const ry = y[i] - centreY - backY;
    x[i] += turn * ry - backX;
    y[i] -= turn * rx + backY;
  }
}
