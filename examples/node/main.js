// With no screen at all: finds a throw that lands a jelly in a basket, by trying each from the same snapshot.
import { createWorld } from 'squidge';

const world = createWorld();
world.addTerrain({ outline: { box: [5, -0.5], width: 40, height: 1 } });
world.addTerrain({ outline: { box: [4, 1.5], width: 0.4, height: 3 }, data: 'the wall' });
for (const x of [8, 10]) world.addTerrain({ outline: { box: [x, 0.6], width: 0.2, height: 1.2 } });
const basket = world.addSensor({ outline: { box: [9, 0.3], width: 1.6, height: 0.6 } });
const ball = world.addBody({ outline: { circle: [0, 0.42], radius: 0.4 } });

const hit = world.raycast(ball.position, [9, 0.5]);
console.log(`The straight way is blocked by ${hit.terrain.data}, ${hit.distance.toFixed(1)} m off.`);

const start = world.snapshot();

/** Returns the hardest blow that the ball took, in m/s, if it ends in the basket. */
function attempt(speed, degrees) {
  world.restore(start);
  const angle = (degrees * Math.PI) / 180;
  ball.applyImpulse([ball.mass * speed * Math.cos(angle), ball.mass * speed * Math.sin(angle)]);
  let hardest = 0;
  for (let tick = 0; tick < 180; tick++) {
    world.step();
    for (const contact of world.contacts()) hardest = Math.max(hardest, contact.speed);
  }
  return basket.bodies.includes(ball) ? hardest : undefined;
}

for (const degrees of [45, 55, 65]) {
  for (const speed of [9, 10, 11]) {
    const blow = attempt(speed, degrees);
    if (blow) console.log(`${speed} m/s at ${degrees}° goes in, and lands at ${blow.toFixed(1)} m/s.`);
  }
}
