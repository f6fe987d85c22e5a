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
export function limitStrain(
  { particles: { x, y, restX, restY, share }, bodies, solving: { h } }: World,
  body: number,
): void {
  const { centreX, centreY, cos, sin } = goal;
  const first = bodies.first[body];
  const end = bodies.end[body];
  const deepest = bodies.deepestDent[body];
  const stiffnessSquared = bodies.stiffness[body] * bodies.stiffness[body];
  const firmness = Math.min(1, stiffnessSquared / (FIRM * FIRM));
  const omegaHSquared = (HARDER * firmness * firmness * firmness * stiffnessSquared * h * h) / bodies.restArea[body];
  const closing = omegaHSquared / (1 + omegaHSquared);

  let backX = 0;
  let backY = 0;
  let moment = 0;
  let spread = 0;
  for (let i = first; i < end; i++) {
    const rx = x[i] - centreX;
    const ry = y[i] - centreY;
    const offX = cos * restX[i] - sin * restY[i] - rx;
    const offY = sin * restX[i] + cos * restY[i] - ry;
    const offSquared = offX * offX + offY * offY;
    spread += share[i] * (rx * rx + ry * ry);
    if (offSquared <= deepest * deepest) continue;
    const pull = closing * (1 - deepest / Math.sqrt(offSquared));
    x[i] += pull * offX;
    y[i] += pull * offY;
    backX += share[i] * pull * offX;
    backY += share[i] * pull * offY;
    moment += share[i] * pull * (rx * offY - ry * offX);
  }

  if (backX === 0 && backY === 0 && moment === 0) return;
  const turn = moment / spread;
  for (let i = first; i < end; i++) {
    const rx = x[i] - centreX - backX;
    const ry = y[i] - centreY - backY;
    x[i] += turn * ry - backX;
    y[i] -= turn * rx + backY;
  }
}
