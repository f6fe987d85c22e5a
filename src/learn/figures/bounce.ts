import type { Colour } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import { type Figure, NARROW, restarting, slider } from '../figure.ts';
import { plane } from '../method/constraints.ts';
import { particle } from '../method/loop.ts';
import { dot, norm } from '../method/vectors.ts';
import { type Contact, rebound } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { drawFloor, drawSweet, findContacts, GRAVITY, remember, sidesOf, SUBSTEP } from './parts.ts';

const SWEET = 0.28;
const SIDES = sidesOf(NARROW, SWEET);

/** Gravity adds g h in every step, so a sweet that bounced at that speed would never lie still. */
const SLOWEST = 2 * -GRAVITY[1] * SUBSTEP;

/** An elastic bounce beside an inelastic one. */
export function bounce(): Figure {
  const twoPlaces = (value: number) => value.toFixed(2);
  const restitution = restarting(slider('Restitution', [0, 0.95, 0.05], 0.8, twoPlaces));
  const friction = restarting(slider('Friction', [0, 0.5, 0.01], 0.02, twoPlaces));

  const toss = (colour: Colour, isElastic: boolean) => () => {
    const sweet = particle([-1.25, 3], 1, [1, 0]);
    const trail: Point[] = [];
    let contacts: Contact[] = [];
    return new Miniature({
      view: NARROW,
      particles: [sweet],
      handles: [sweet],
      gravity: GRAVITY,
      h: SUBSTEP,
      iterations: 1,
      findConstraints() {
        const struck = SIDES.filter(({ n, d }) => plane(sweet, n, d).C < 0);
        contacts = struck.map(({ n }) => ({ it: sweet, n, closing: Math.max(0, -dot(sweet.v, n)) }));
        return findContacts([sweet], struck);
      },
      velocityPass: {
        get name() {
          return contacts.length > 0 ? 'Velocity pass: restitution and friction' : 'Velocity pass: no contact';
        },
        run() {
          const surface = {
            restitution: isElastic ? restitution.value : 0,
            friction: friction.value,
            slowest: SLOWEST,
          };
          for (const contact of contacts) rebound(contact, surface);
        },
      },
      afterTick: () => remember(trail, sweet.x, 240),
      reading: () => `e = ${twoPlaces(isElastic ? restitution.value : 0)}, at ${norm(sweet.v).toFixed(1)} m/s.`,
      draw(brush, at) {
        drawFloor(brush, NARROW);
        brush.line([...trail.slice(0, -1), at(sweet)], 'faint', { width: 0.035 });
        drawSweet(brush, at(sweet), SWEET, colour);
      },
    });
  };

  return {
    description: 'Two sweets are tossed. One bounces lower each time, and the other lands dead and slides.',
    theme: 'bakery',
    view: NARROW,
    panes: [
      { title: 'Elastic', build: toss('strawberry', true) },
      { title: 'Inelastic', build: toss('mint', false) },
    ],
    knobs: [restitution, friction],
    still: 2.4,
    replay: 6,
  };
}
