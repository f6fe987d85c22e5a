import type { Colour } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import { choice, type Figure, NARROW, slider } from '../figure.ts';
import { distance } from '../method/constraints.ts';
import { particle, type Projection } from '../method/loop.ts';
import { classic, xpbd } from '../method/projections.ts';
import { minus, mix, plus, times, turned, unit } from '../method/vectors.ts';
import { drag } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { drawFloor, drawPin, drawSweet, findContacts, GRAVITY, pin, sidesOf } from './parts.ts';

const HOOK: Point = [0, 3.3];
const LENGTH = 1;
const SWEET = 0.34;

/** The stretch that is wanted under the 1 kg sweet, in metres. */
const SAG = 1.2;

/** The compliance that gives it, and the k that gives it too, but only with one iteration of 1/60 s. */
const ALPHA = SAG / -GRAVITY[1];
const K = 1 / (1 + ALPHA * 60 * 60);

/** In 1/s. It lets the springs settle, and does not change where. */
const AIR_DRAG = 1.6;

function coil(from: Point, to: Point): Point[] {
  const across = times(0.15, turned(unit(minus(to, from))));
  const zigzag = Array.from({ length: 12 }, (_, k) =>
    plus(mix(from, to, 0.16 + 0.05 * k), times(k % 2 === 0 ? 1 : -1, across)),
  );
  return [from, mix(from, to, 0.13), ...zigzag, mix(from, to, 0.74), to];
}

/** The same spring by classic stiffness and by compliance, under changes that should not matter. */
export function stiffness(): Figure {
  const iterations = slider('Iterations', [1, 12, 1], 3);
  const timeStep = choice('Time step', { '1/60 s': 1 / 60, '1/120 s': 1 / 120, '1/240 s': 1 / 240 }, '1/60 s');

  const spring = (colour: Colour, projection: (h: number) => Projection) => () => {
    const [hook, sweet] = [pin(HOOK), particle([0, HOOK[1] - LENGTH], 1)];
    const measure = () => distance(hook, sweet, LENGTH);
    return new Miniature({
      view: NARROW,
      particles: [hook, sweet],
      handles: [sweet],
      gravity: GRAVITY,
      get h() {
        return timeStep.value;
      },
      get iterations() {
        return iterations.value;
      },
      findConstraints: () => [
        { name: 'the spring', measure, project: projection(timeStep.value) },
        ...findContacts([sweet], sidesOf(NARROW, SWEET)),
      ],
      afterStep: () => drag([sweet], AIR_DRAG * timeStep.value),
      reading: () => `Stretched by ${Math.round(100 * measure().C)} cm.`,
      draw(brush, at) {
        const wanted = HOOK[1] - LENGTH - SAG;
        drawFloor(brush, NARROW);
        brush.line(
          [NARROW[0], NARROW[2]].map((x) => [x, wanted]),
          'move',
          { dashed: true },
        );
        brush.label([NARROW[0] + 0.1, wanted + 0.2], `${100 * SAG} cm`, 'move', 'left');
        brush.line(coil(HOOK, at(sweet)), 'cord', { width: 0.055 });
        drawPin(brush, HOOK);
        drawSweet(brush, at(sweet), SWEET, colour);
      },
    });
  };

  return {
    description:
      'Two sweets hang on springs. More iterations or shorter steps stiffen the classic one, and not XPBD’s.',
    theme: 'bakery',
    view: NARROW,
    panes: [
      { title: 'Classic', build: spring('grape', () => classic(K)) },
      { title: 'XPBD', build: spring('strawberry', (h) => xpbd(ALPHA, h)) },
    ],
    knobs: [iterations, timeStep],
    still: 6,
  };
}
