// Each peer turns a level into { step(), outlines() }, as createSimulation does, with sleeping off.
import Rapier from '@dimforge/rapier2d-compat';
import Matter from 'matter-js';

await Rapier.init();

/** Rapier's polygon soft bodies with shape matching, at its fastest setting: no extra solver iterations. */
export function rapier({ gravity: [x, y], terrain, bodies }) {
  const world = new Rapier.World({ x, y });
  for (const { outline } of terrain) {
    world.createCollider(Rapier.ColliderDesc.convexHull(Float32Array.from(outline.flat())).setFriction(0.5));
  }
  const made = bodies.map(({ outline }) => {
    const description = Rapier.SoftBodyDesc.polygon(outline.flat()).setAdditionalPgsIterations(0);
    return world.createSoftBody(description.setParticleRadius(0.03).setShapeMatching(true).setCanSleep(false));
  });
  return { step: () => world.step(), outlines: () => made.map((body) => Float64Array.from(body.particlePositions())) };
}

/** matter-js is tuned for pixels. */
const PIXELS = 100;

/** matter-js has no soft bodies. Its own recipe for one is a ring of small rigid discs, braced by springs. */
export function matter({ gravity: [x, y], terrain, bodies }) {
  const engine = Matter.Engine.create({ gravity: { x, y, scale: PIXELS / 1e6 } });
  const add = (things) => Matter.Composite.add(engine.world, things);
  for (const { outline } of terrain) {
    const vertices = outline.map((point) => Matter.Vector.create(PIXELS * point[0], PIXELS * point[1]));
    add(Matter.Body.create({ isStatic: true, position: Matter.Vertices.centre(vertices), vertices }));
  }
  const rings = bodies.map(({ outline }) => {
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
  return {
    step: () => Matter.Engine.update(engine, 1000 / 60),
    outlines: () => rings.map((discs) => discs.flatMap(({ position }) => [position.x / PIXELS, position.y / PIXELS])),
  };
}
