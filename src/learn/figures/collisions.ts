import type { Colour } from '../../level/index.ts';
import { type Figure, NARROW } from '../figure.ts';
import type { Projection } from '../method/loop.ts';
import { inequality, project } from '../method/projections.ts';
import { dampShape, drag } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { Blob, drawFloor, findContacts, GRAVITY, sidesOf, SUBSTEP } from './parts.ts';

/** A particle that is nearer to the floor than this, in metres, gets a contact. */
const REACH = 0.04;

const drop = (colour: Colour, projection: Projection) => () => {
  const blob = new Blob([0, 2.6], 0.7, 12, 0.014);
  const [floor, ...walls] = sidesOf(NARROW);
  const touching = () => blob.ring.filter(({ p }) => p[1] < REACH);
  return new Miniature({
    view: NARROW,
    particles: blob.ring,
    handles: blob.ring,
    gravity: GRAVITY,
    h: SUBSTEP / 2,
    iterations: 1,
    // The floor comes first, so that Step reaches it at once.
    findConstraints: () => [
      ...findContacts(blob.ring, [floor], REACH, projection),
      blob.keepArea(),
      ...blob.keepEdges(SUBSTEP / 2),
      ...findContacts(blob.ring, walls),
    ],
    afterStep() {
      dampShape(blob.ring, 0.5 * this.h);
      drag(blob.ring, 0.15 * this.h);
    },
    reading: () => `Contacts with the floor: ${touching().length}.`,
    draw(brush, at) {
      drawFloor(brush, NARROW);
      blob.draw(brush, blob.ring.map(at), colour);
      for (const it of touching()) brush.dot(at(it), 'plain', 0.07);
    },
  });
};

/** The floor as an inequality, and as an equality. */
export const collisions = (): Figure => ({
  description: 'Two jellies drop. One bounces off the floor, and the other is glued to it.',
  theme: 'board',
  view: NARROW,
  panes: [
    { title: 'C ≥ 0', build: drop('strawberry', inequality) },
    { title: 'C = 0', build: drop('orange', project) },
  ],
  knobs: [],
  still: 1.2,
  replay: 5,
});
