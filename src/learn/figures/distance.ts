import type { Colour } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import { choice, type Figure, restarting, slider, WIDE } from '../figure.ts';
import { formatC } from '../marks.ts';
import { distance } from '../method/constraints.ts';
import { type Particle, particle } from '../method/loop.ts';
import { project } from '../method/projections.ts';
import { mix } from '../method/vectors.ts';
import { drag } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { drawFloor, drawPin, drawSweet, findContacts, GRAVITY, pin, remember, sidesOf, SUBSTEP } from './parts.ts';

const HOOK: Point = [0, 3.6];
const LENGTH = 2.7;
const ROPE_LINKS = 7;

/** In 1/s. It stills the rope's shivers. */
const AIR_DRAG = 0.12;

const BEADS: Colour[] = ['blueberry', 'lemon', 'lime', 'grape'];

const radiusOf = (mass: number) => 0.13 * Math.sqrt(mass);

/** A chain that is held out to the side, from its pin to its free end. */
const chain = (links: number, mass: number): Particle[] => [
  pin(HOOK),
  ...Array.from({ length: links }, (_, k) =>
    particle(mix(HOOK, [0.96 * LENGTH, HOOK[1] - 0.28 * LENGTH], (k + 1) / links), k + 1 < links ? 1 : mass),
  ),
];

/** Two particles that circle their centre of mass, with no momentum. */
function pair(mass: number): Particle[] {
  const [apart, spin] = [1.7, 1.6];
  return [-mass, 1].map((lever, k) => {
    const x = (apart * lever) / (1 + mass);
    return particle([x, 2], k === 0 ? 1 : mass, [0, spin * x]);
  });
}

/** A weightless pair, a pendulum and a rope, all of one kind of constraint. */
export function distances(): Figure {
  const scene = restarting(choice('Scene', { Pair: 0, Pendulum: 1, Rope: ROPE_LINKS }, 'Rope'));
  const mass = slider('Pink mass', [1, 12, 1], 4, (kg) => `${kg} kg`);

  const build = () => {
    const isPair = scene.value === 0;
    const particles = isPair ? pair(mass.value) : chain(scene.value, mass.value);
    const end = particles[particles.length - 1];
    const free = particles.filter(({ w }) => w > 0);
    const length = distance(particles[0], particles[1], 0).C;
    const links = particles.slice(1).map((b, k, all) => ({
      name: all.length > 1 ? `link ${k + 1} of ${all.length}` : 'the link',
      measure: () => distance(particles[k], b, length),
      project,
    }));
    const trail: Point[] = [];

    return new Miniature({
      view: WIDE,
      particles,
      handles: free.toReversed(),
      gravity: isPair ? [0, 0] : GRAVITY,
      h: SUBSTEP / 2,
      iterations: 1,
      findConstraints() {
        end.w = 1 / mass.value;
        return [...links, ...free.flatMap((it) => findContacts([it], sidesOf(WIDE, radiusOf(1 / it.w))))];
      },
      afterStep() {
        if (links.length > 1) drag(free, AIR_DRAG * this.h);
      },
      afterTick: () => remember(trail, end.x, 50),
      reading() {
        const stretch = links.reduce((sum, { measure }) => sum + measure().C, 0);
        if (isPair) return `No gravity. Each correction is shared ${mass.value} to 1.`;
        return `One iteration a step, and the whole is ${formatC(Math.abs(stretch))} off its length.`;
      },
      draw(brush, at) {
        drawFloor(brush, WIDE);
        brush.line(trail, 'white', { width: 0.06 });
        brush.line(particles.map(at), 'cord', { width: 0.07 });
        if (!isPair) drawPin(brush, HOOK);
        free.forEach((it, k) => {
          const colour = it === end ? 'strawberry' : BEADS[k % BEADS.length];
          drawSweet(brush, at(it), radiusOf(it === end ? mass.value : 1), colour, it === end);
        });
      },
    });
  };

  return {
    description: 'Sweets on rigid links: a weightless pair, a pendulum or a rope.',
    theme: 'toffee',
    view: WIDE,
    panes: [{ build }],
    knobs: [scene, mass],
    still: 0.75,
    replay: 25,
  };
}
