import type { Point } from '../../math/index.ts';
import { choice, type Figure, slider, WIDE } from '../figure.ts';
import { distance, pointAgainstEdge } from '../method/constraints.ts';
import { type Measure, particle } from '../method/loop.ts';
import { inequality, xpbd } from '../method/projections.ts';
import { norm, plus, times } from '../method/vectors.ts';
import { drag } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { drawFloor, drawPin, drawSweet, findContacts, GRAVITY, percent, pin, sidesOf, SUBSTEP } from './parts.ts';

const KNOTS: Point[] = [
  [-3, 3],
  [-1.1, 1.95],
  [1.1, 1.95],
  [3, 3],
];
const SWEET = 0.36;
const CORD = 0.1;
const RADIUS = SWEET + CORD / 2;

/** Of each edge of the hammock, in m/N. */
const COMPLIANCE = 0.004;

/** A sweet in a hammock of three edges. */
export function edge(): Figure {
  const isMutual = choice('What moves', { 'Both sides': true, 'Only the point': false }, 'Both sides');
  const mass = slider('Pink mass', [0.5, 6, 0.5], 2, (kg) => `${kg} kg`);

  const build = () => {
    const knots = KNOTS.map((at, k) => (k % 3 === 0 ? pin(at) : particle(at, 1)));
    const edges = knots.slice(1).map((b, k) => ({ ends: [knots[k], b], length: distance(knots[k], b, 0).C }));
    const sweet = particle([-1.9, 3.5], mass.value);
    const contacts = (reach: number) =>
      edges
        .map(
          ({ ends }) =>
            () =>
              pointAgainstEdge(sweet, ends, RADIUS),
        )
        .filter((measure) => measure().C < reach);
    const oneSided = ({ C, gradients }: Measure) => inequality({ C, gradients: gradients.slice(0, 1) });
    const nearest = () =>
      contacts(0.05)
        .map((measure) => measure())
        .sort((a, b) => a.C - b.C)
        .at(0);

    return new Miniature({
      view: WIDE,
      particles: [sweet, ...knots],
      handles: [sweet, knots[1], knots[2]],
      gravity: GRAVITY,
      h: SUBSTEP,
      iterations: 1,
      findConstraints() {
        sweet.w = 1 / mass.value;
        return [
          ...edges.map(({ ends: [a, b], length }, k) => ({
            name: `soft edge ${k + 1} of 3`,
            measure: () => distance(a, b, length),
            project: xpbd(COMPLIANCE, SUBSTEP),
          })),
          ...contacts(0.05).map((measure) => ({
            name: 'point against edge',
            measure,
            project: isMutual.value ? inequality : oneSided,
          })),
          ...findContacts([sweet], sidesOf(WIDE, SWEET)),
        ];
      },
      afterStep: () => drag(knots, 1.5 * SUBSTEP),
      reading() {
        const contact = nearest();
        if (!contact) return 'No contact.';
        if (!isMutual.value) return 'The hammock does not feel the sweet at all.';
        const t = norm(contact.gradients[2][1]);
        return `t = ${t.toFixed(2)}, so the two ends share the push ${percent(1 - t)} to ${percent(t)}.`;
      },
      draw(brush, at) {
        drawFloor(brush, WIDE);
        brush.line(knots.map(at), 'cord', { width: CORD });
        for (const [it, gradient] of nearest()?.gradients.slice(0, isMutual.value ? 3 : 1) ?? []) {
          brush.arrow(at(it), plus(at(it), times(1.1, gradient)), 'gradient');
        }
        for (const knot of knots) {
          if (knot.w > 0) drawSweet(brush, at(knot), 0.15, 'blueberry', false);
          else drawPin(brush, at(knot));
        }
        drawSweet(brush, at(sweet), SWEET, 'strawberry');
      },
    });
  };

  return {
    description: 'A sweet slides in a hammock, and pushes down both ends of the edge that it is on.',
    theme: 'drains',
    view: WIDE,
    panes: [{ build }],
    knobs: [isMutual, mass],
    still: 1.05,
    replay: 9,
  };
}
