import { clamp, signedArea } from '../../math/index.ts';
import { choice, type Figure, slider, WIDE } from '../figure.ts';
import { area } from '../method/constraints.ts';
import { plus } from '../method/vectors.ts';
import { dampShape, drag } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { Blob, drawFloor, findContacts, GRAVITY, percent, sidesOf, SUBSTEP } from './parts.ts';

/** How fast the goal follows the knobs, as a share of the rest area a second. A jump would all become velocity. */
const SWELLING = 2;

/** A decagon that keeps its area, with the gradient at each corner. */
export function areas(): Figure {
  const isKept = choice('Area constraint', { On: true, Off: false }, 'On');
  const inflation = slider('Goal', [0.4, 1.8, 0.05], 1, percent);

  const build = () => {
    const blob = new Blob([0, 2.3], 1.1, 10, 0.03);
    const share = () => signedArea(blob.ring.map(({ p }) => p)) / blob.restArea;
    let goal = 1;
    return new Miniature({
      view: WIDE,
      particles: blob.ring,
      handles: blob.ring,
      gravity: GRAVITY,
      h: SUBSTEP,
      iterations: 1,
      findConstraints: () => [
        ...(isKept.value ? [blob.keepArea(goal)] : []),
        ...blob.keepEdges(SUBSTEP),
        ...findContacts(blob.ring, sidesOf(WIDE)),
      ],
      afterStep() {
        const most = SWELLING * SUBSTEP;
        goal = isKept.value ? clamp(inflation.value, goal - most, goal + most) : share();
        dampShape(blob.ring, 1.2 * SUBSTEP);
        drag(blob.ring, 0.4 * SUBSTEP);
      },
      reading: () => `The area is ${percent(share())} of what it was. The green arrows are the gradients.`,
      draw(brush, at) {
        drawFloor(brush, WIDE);
        for (const [it, gradient] of area(blob.ring, 0).gradients)
          brush.arrow(at(it), plus(at(it), gradient), 'gradient');
        blob.draw(brush, blob.ring.map(at), 'strawberry', false);
      },
    });
  };

  return {
    description: 'A jelly of ten particles keeps its area. An arrow at each corner points out of it.',
    theme: 'pantry',
    view: WIDE,
    panes: [{ build }],
    knobs: [isKept, inflation],
    still: 0.62,
    replay: 9,
  };
}
