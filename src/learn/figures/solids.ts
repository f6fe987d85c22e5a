import type { Colour } from '../../level/index.ts';
import { type Box, distance, type Point, subdivide } from '../../math/index.ts';
import { addBody, type MaterialName, outlineOf, rowOf, type World } from '../../physics/index.ts';
import type { Brush } from '../brush.ts';
import { EngineScene, rectangle, walledWorld } from '../engine-scene.ts';
import { choice, type Figure } from '../figure.ts';
import { bestFit, drawFloor } from './parts.ts';

const VIEW: Box = [-1.6, -0.6, 1.6, 4.8];
const POST: Box = [-0.3, 0, 0.3, 1.3];
const BAR = subdivide(rectangle([-1.3, 3, 1.3, 3.5]), 0.2);

type XRay = (brush: Brush, places: Point[], world: World, bar: number) => void;

/** The rest shape at its best fit, and the way from each particle to its goal there. */
const showGoals: XRay = (brush, places) => {
  const goals = bestFit(BAR, places).outline;
  brush.line([...goals, goals[0]], 'gradient', { dashed: true });
  goals.forEach((goal, k) => brush.line([places[k], goal], 'gradient'));
  for (const place of places) brush.dot(place, 'white', 0.04);
};

const showTriangles: XRay = (brush, places, world, bar) => {
  const { bodies, triangles } = world;
  const row = rowOf(world, bar);
  for (let t = bodies.firstTriangle[row]; t < bodies.endTriangle[row]; t++) {
    const corners = [triangles.a[t], triangles.b[t], triangles.c[t], triangles.a[t]].map((corner) => places[corner]);
    brush.line(corners, 'white', { width: 0.02 });
  }
  for (const place of places) brush.dot(place, 'white', 0.04);
};

/** All that a rigid body is: a position and an angle. */
const showFrame: XRay = (brush, places) => {
  const { centre, outline } = bestFit(BAR, places.slice(0, BAR.length));
  const [x, y] = [outline[1][0] - outline[0][0], outline[1][1] - outline[0][1]].map((part) => 4 * part);
  brush.arrow(centre, [centre[0] + x, centre[1] + y], 'plain');
  brush.arrow(centre, [centre[0] - y, centre[1] + x], 'plain');
  brush.dot(centre, 'plain', 0.08);
};

/** The same bar, dropped across a post. */
function dropBar(material: MaterialName) {
  const world = walledWorld(VIEW, POST);
  const bar = addBody(world, { outline: BAR, material });
  return { world, bar };
}

/** The engine's three ways to keep a shape. */
export function solids(): Figure {
  const isXRay = choice('X-ray', { On: true, Off: false }, 'On');

  const pane = (material: MaterialName, colour: Colour, showInside: XRay) => () => {
    const { world, bar } = dropBar(material);
    return new EngineScene({
      world,
      view: VIEW,
      bodies: [bar],
      reading() {
        const outline = outlineOf(world, bar);
        const goals = bestFit(BAR, outline).outline;
        return `${Math.round(100 * Math.max(...goals.map((goal, k) => distance(goal, outline[k]))))} cm out of shape.`;
      },
      draw(brush, placesOf) {
        const places = placesOf(bar);
        brush.ground([
          [POST[0], POST[3]],
          [POST[2], POST[3]],
        ]);
        drawFloor(brush, VIEW);
        brush.jelly(places.slice(0, BAR.length), { colour });
        if (isXRay.value) showInside(brush, places, world, bar);
      },
    });
  };

  return {
    description:
      'Three bars drop across posts. The gummy dents, the jelly droops and flaps, and the biscuit stays straight.',
    theme: 'pantry',
    view: VIEW,
    panes: [
      { title: 'Shape matching', build: pane('gummy', 'lemon', showGoals) },
      { title: 'Mesh', build: pane('jelly', 'strawberry', showTriangles) },
      { title: 'Rigid', build: pane('biscuit', 'orange', showFrame) },
    ],
    knobs: [isXRay],
    still: 0.72,
    replay: 5,
  };
}
