// A textured character in a world that is drawn in the game's own look: contacts, sensors, a platform and a motor.
import { Application, Assets, Graphics } from 'pixi.js';
import { createTicker, createWorld } from 'squidge';
import { createView } from 'squidge/pixi';

const world = createWorld({ theme: 'bakery' });
world.addTerrain({ outline: { box: [-6, -5], width: 24, height: 10, round: 0.4 } });
world.addTerrain({ outline: { box: [8, -6], width: 6, height: 8 } });
world.addTerrain({ outline: { box: [22, -5], width: 24, height: 10, round: 0.4 } });
for (const x of [-12, 28]) world.addTerrain({ outline: { box: [x, 3], width: 14, height: 8, round: 0.4 } });
world.addWater({ outline: { box: [8, -1.2], width: 4, height: 1.6 } });
for (const y of [0.35, 1.05]) world.addBody({ outline: { box: [-3, y], width: 0.7, height: 0.7 } });

const lift = world.addBody({
  outline: { box: [12.5, -0.2], width: 2, height: 0.4 },
  material: 'biscuit',
  driven: true,
});
const mill = world.addBody({ outline: { star: [17, 1.6], radius: 1.2, arms: 4 }, colour: 'grape' });
world.addJoint({ kind: 'motor', body: mill, at: [17, 1.6], speed: -1.5 });

// The outline follows the picture's, ears and all. The texture is stretched over the box round it.
// prettier-ignore
const rightHalf = [[0.24, 0.03], [0.43, 0.13], [0.56, 0.31], [0.6, 0.54], [0.57, 0.87], [0.53, 1.2], [0.35, 1.1], [0.17, 0.99]];
const head = [[0, 0], ...rightHalf, ...rightHalf.map(([x, y]) => [-x, y]).reverse()];
const cat = world.addBody({ outline: head, stiffness: 30, friction: 2 });

const app = new Application();
const held = new Set();
onkeydown = ({ key }) => held.add(key);
onkeyup = ({ key }) => held.delete(key);
onblur = () => held.clear();

for (const at of [
  [3, 0.6],
  [8, 1.2],
  [12.5, 4.5],
  [20, 0.6],
]) {
  const coin = new Graphics().circle(0, 0, 16).fill('#ffd22e').stroke({ color: '#c4920a', width: 4 });
  world.addSensor({ outline: { circle: at, radius: 0.25 }, data: { at, coin } });
}

const isStanding = (body) => body.contacts().some(({ normal }) => normal[1] > 0.5);

let ticks = 0;
const advance = createTicker(() => {
  const steer = held.has('ArrowRight') - held.has('ArrowLeft');
  const [across, up] = cat.velocity;
  if (steer) cat.set({ velocity: [across + 0.08 * (5 * steer - across), up], spin: -6 * steer });
  const isSwimming = cat.position[1] < 0.2 && up < 1;
  if (held.has('ArrowUp') && (isSwimming || isStanding(cat))) cat.set({ velocity: [cat.velocity[0], 6] });
  lift.set({ velocity: [0, 1.3 * Math.sin(ticks++ / 60)] });

  world.step();

  for (const sensor of world.sensors) {
    if (!sensor.entered.includes(cat)) continue;
    sensor.data.coin.destroy();
    sensor.remove();
  }
});

async function play() {
  await app.init({ resizeTo: window, antialias: true, resolution: devicePixelRatio, autoDensity: true });
  document.body.append(app.canvas);
  const fur = await Assets.load(new URL('cat.svg', import.meta.url).href);
  const view = createView(world, app.renderer, { zoom: 70, texture: (body) => (body === cat ? fur : undefined) });
  app.stage.addChild(view.container, ...world.sensors.map(({ data }) => data.coin));

  app.ticker.add(({ elapsedMS }) => {
    const blend = advance(elapsedMS / 1000);
    view.centre = [cat.positionAt(blend)[0] + 1, 2];
    view.draw(blend);
    for (const { data } of world.sensors) data.coin.position.set(...view.toScreen(data.at));
    const left = world.sensors.length;
    document.querySelector('output').value = left > 0 ? `Coins left: ${left}` : 'You have them all!';
  });
}

play();
