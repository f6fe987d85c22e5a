// Each peer turns a level into { step(), outlines() }, as createSimulation does, with sleeping off.
import Rapier from '@dimforge/rapier2d-compat';
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import Matter from 'matter-js';
import { figureOf } from '../scenes/verdict.js';

await Rapier.init();

const rapierWith =
  (describe) =>
  ({ gravity: [x, y], terrain, bodies }) => {
    const world = new Rapier.World({ x, y });
    for (const { outline } of terrain) {
      world.createCollider(Rapier.ColliderDesc.convexHull(Float32Array.from(outline.flat())).setFriction(0.5));
    }
    const made = bodies.map(({ outline }) => {
      const description = Rapier.SoftBodyDesc.polygon(outline.flat()).setAdditionalPgsIterations(0);
      return world.createSoftBody(describe(description.setParticleRadius(0.03).setCanSleep(false), outline));
    });
    return {
      step: () => world.step(),
      outlines: () => made.map((body) => Float64Array.from(body.particlePositions())),
    };
  };

/** Rapier's polygon soft bodies with shape matching, at its fastest setting: no extra solver iterations. */
export const rapier = rapierWith((description) => description.setShapeMatching(true));

/** Rapier's own elastic mesh, about as firm as our jelly, on the fewest triangles: those between the outline's points. */
export const rapierMesh = rapierWith((description, outline) => {
  const material = new Rapier.SoftBodyMaterial();
  Object.assign(material, { youngModulus: 350, poissonRatio: 0.45, elasticDampingRatio: 0.4 });
  return description
    .setShapeMatching(false)
    .setMass(figureOf(outline.flat()).area)
    .setCells(cellsOf(outline))
    .setCellModel(Rapier.SoftBodyCellModel.NeoHookean)
    .setMaterial(material)
    .setEdges([])
    .setBendEdges([]);
});

/** The Delaunay triangles that lie inside an outline, anticlockwise. */
function cellsOf(outline) {
  const delaunay = Delaunator.from([...outline, [-1e4, -1e4], [1e4, -1e4], [0, 1e4]]);
  new Constrainautor(
    delaunay,
    outline.map((_, k) => [k, (k + 1) % outline.length]),
  );
  const triangles = Array.from({ length: delaunay.triangles.length / 3 }, (_, k) =>
    [...delaunay.triangles.subarray(3 * k, 3 * k + 3)].reverse(),
  );
  const isInside = (corners) =>
    corners.every((corner) => corner < outline.length) &&
    figureOf(outline.flat()).depthOf(figureOf(corners.flatMap((corner) => outline[corner])).centre) > 1e-6;
  return triangles.filter(isInside).flat();
}

/** Rapier's rigid bodies, as it comes. Each outline is an upright box. */
export function rapierRigid({ gravity: [x, y], terrain, bodies }) {
  const world = new Rapier.World({ x, y });
  const addBox = (description, outline) => {
    const { left, bottom, right, top } = figureOf(outline.flat());
    const body = world.createRigidBody(description.setTranslation((left + right) / 2, (bottom + top) / 2));
    world.createCollider(Rapier.ColliderDesc.cuboid((right - left) / 2, (top - bottom) / 2).setFriction(0.6), body);
    return body;
  };
  for (const { outline } of terrain) addBox(Rapier.RigidBodyDesc.fixed(), outline);
  const made = bodies.map(({ outline }) => addBox(Rapier.RigidBodyDesc.dynamic().setCanSleep(false), outline));
  // A box's centre stands for its outline.
  return { step: () => world.step(), outlines: () => made.map((body) => Object.values(body.translation())) };
}

/** matter-js is tuned for pixels. */
const PIXELS = 100;

function matterBody(outline, options) {
  const vertices = outline.map((point) => Matter.Vector.create(PIXELS * point[0], PIXELS * point[1]));
  return Matter.Body.create({ position: Matter.Vertices.centre(vertices), vertices, ...options });
}

function matterWorld({ gravity: [x, y], terrain }, updates = 1) {
  const engine = Matter.Engine.create({ gravity: { x, y, scale: PIXELS / 1e6 } });
  const add = (things) => Matter.Composite.add(engine.world, things);
  add(terrain.map(({ outline }) => matterBody(outline, { isStatic: true })));
  const step = () => {
    for (let update = 0; update < updates; update++) Matter.Engine.update(engine, 1000 / 60 / updates);
  };
  return { add, step };
}

const inMetres = ({ x, y }) => [x / PIXELS, y / PIXELS];

/** The rigid bodies of matter-js, with so many of its updates in a step. */
export function matterRigid(level, updates) {
  const { add, step } = matterWorld(level, updates);
  const made = level.bodies.map(({ outline }) => matterBody(outline, { friction: 0.6 }));
  add(made);
  return { step, outlines: () => made.map(({ vertices }) => vertices.flatMap(inMetres)) };
}

/** matter-js has no soft bodies. Its own recipe for one is a ring of small rigid discs, braced by springs. */
export function matter(level) {
  const { add, step } = matterWorld(level);
  const rings = level.bodies.map(({ outline }) => {
    const options = { collisionFilter: { group: Matter.Body.nextGroup(true) }, frictionAir: 0, inertia: Infinity };
    const discs = outline.map((point) => Matter.Bodies.circle(PIXELS * point[0], PIXELS * point[1], 9, options));
    add(discs);
    for (const skip of [1, 3, discs.length >> 1]) {
      add(
        discs.map((bodyA, k) =>
          Matter.Constraint.create({ bodyA, bodyB: discs[(k + skip) % discs.length], stiffness: 0.5 }),
        ),
      );
    }
    return discs;
  });
  return { step, outlines: () => rings.map((discs) => discs.flatMap(({ position }) => inMetres(position))) };
}
