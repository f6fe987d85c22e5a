import { subdivide } from '../../math/index.ts';
import { addBody, fillWithWater, setTraits, WATER_DENSITY } from '../../physics/index.ts';
import { EngineScene, rectangle, walledWorld } from '../engine-scene.ts';
import { choice, type Figure, slider, WIDE } from '../figure.ts';
import { bestFit, circle, drawFloor, percent } from './parts.ts';

const BALL = circle([0.9, 0.62], 0.58, 18);
const RAFT = subdivide(rectangle([1.7, 0.04, 2.9, 0.44]), 0.25);

/** A wall of water falls on a jelly and a raft. */
export function water(): Figure {
  const isXRay = choice('X-ray', { On: true, Off: false }, 'Off');
  const density = slider('Jelly’s density', [0.3, 2, 0.1], 0.5, percent);

  const build = () => {
    const world = walledWorld(WIDE);
    const ball = addBody(world, { outline: BALL });
    const raft = addBody(world, { outline: RAFT, material: 'foam' });
    fillWithWater(world, rectangle([WIDE[0], 0, -0.3, 3.2]));
    let weighed: number | undefined;

    return new EngineScene({
      world,
      view: WIDE,
      bodies: [ball, raft],
      beforeTick() {
        if (weighed !== density.value) setTraits(world, ball, { density: density.value * WATER_DENSITY });
        weighed = density.value;
      },
      reading: () => `${world.water.count} drops. The jelly is ${percent(density.value)} as dense as the water.`,
      draw(brush, placesOf, drops) {
        const outline = placesOf(ball).slice(0, BALL.length);
        if (isXRay.value) for (const drop of drops) brush.dot(drop, 'velocity', 0.055);
        else brush.water(drops);
        drawFloor(brush, WIDE);
        brush.jelly(placesOf(raft).slice(0, RAFT.length), { colour: 'lemon' });
        brush.jelly(outline, { colour: 'strawberry', smooth: true, face: bestFit(BALL, outline).angle });
      },
    });
  };

  return {
    description: 'A wall of water collapses, and floats a jelly and a raft.',
    theme: 'drains',
    view: WIDE,
    panes: [{ build }],
    knobs: [isXRay, density],
    still: 1.1,
    replay: 14,
  };
}
