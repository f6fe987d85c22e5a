import { cos, type Point, sin } from '../../math/index.ts';
import { choice, type Figure, restarting, WIDE } from '../figure.ts';
import { type Measure, particle } from '../method/loop.ts';
import { inequality } from '../method/projections.ts';
import { minus, norm, unit } from '../method/vectors.ts';
import { Miniature } from '../miniature.ts';
import { drawSweet, GRAVITY, remember } from './parts.ts';

const CENTRE: Point = [0, 2.5];
const BOWL = 2.6;
const SWEET = 0.3;

/** The bowl's surface, between its two flat rims. */
const SURFACE: Point[] = [
  [-4, CENTRE[1]],
  ...Array.from({ length: 49 }, (_, k): Point => {
    const angle = (Math.PI * k) / 48;
    return [-BOWL * cos(angle), CENTRE[1] - BOWL * sin(angle)];
  }),
  [4, CENTRE[1]],
];

/** One particle falls into a bowl, in steps that are long enough to see. */
export function loop(): Figure {
  const timeStep = restarting(choice('Time step', { '1/5 s': 1 / 5, '1/10 s': 1 / 10, '1/60 s': 1 / 60 }, '1/5 s'));

  const build = () => {
    const sweet = particle([-1.1, 3.5], 1, [-0.8, 0]);
    /** Above the rim, the bowl's sides go straight up. */
    const clearance = (): Measure => {
      const inward = minus([0, Math.max(CENTRE[1], sweet.p[1])], sweet.p);
      return { C: BOWL - SWEET - norm(inward), gradients: [[sweet, unit(inward)]] };
    };
    const trail: { from: Point; predicted: Point; to?: Point }[] = [];

    return new Miniature({
      view: WIDE,
      particles: [sweet],
      handles: [sweet],
      gravity: GRAVITY,
      iterations: 1,
      pace: 0.5,
      h: timeStep.value,
      findConstraints() {
        remember(trail, { from: sweet.x, predicted: sweet.p }, Math.round(1.8 / timeStep.value));
        return [{ name: 'the bowl', measure: clearance, project: inequality }];
      },
      afterStep() {
        trail[trail.length - 1].to = sweet.x;
      },
      reading: () => `At half speed. The sweet moves at ${norm(sweet.v).toFixed(1)} m/s.`,
      draw(brush, at) {
        brush.ground(SURFACE);
        for (const { from, predicted, to } of trail) {
          if (!to) continue;
          brush.arrow(from, predicted, 'velocity');
          brush.arrow(predicted, to, 'move');
          brush.dot(from, 'white', Math.min(0.055, timeStep.value));
        }
        drawSweet(brush, at(sweet), SWEET, 'strawberry');
      },
    });
  };

  return {
    description: 'A sweet falls into a bowl. Each step predicts a place inside the cake, and is projected back out.',
    theme: 'pantry',
    view: WIDE,
    panes: [{ build }],
    knobs: [timeStep],
    still: 3,
    replay: 8,
  };
}
