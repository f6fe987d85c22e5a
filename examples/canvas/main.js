// Grabbing, slicing, a rope and water, drawn on a 2D canvas.
import { createTicker, createWorld } from 'squidge';

const canvas = document.querySelector('canvas');
const pen = canvas.getContext('2d');
// 80 pixels to the metre, with y up and the origin near the bottom.
pen.setTransform(80, 0, 0, -80, 480, 560);

const world = createWorld();
world.addTerrain({ outline: { box: [0, -0.5], width: 14, height: 1 } });
world.addTerrain({ outline: { box: [2.2, 0.6], width: 0.4, height: 1.6, round: 0.2 } });
for (const x of [-6.3, 6.3]) world.addTerrain({ outline: { box: [x, 20], width: 1, height: 40 } });
world.addWater({ outline: { box: [4.1, 0.5], width: 3.4, height: 1 } });

// `data` is ours to use. Here it is a colour, which the pieces of a cut inherit.
world.addBody({ outline: { box: [-3.5, 1.5], width: 1.4, height: 2.6, round: 0.2 }, data: '#ff4f8f' });
world.addBody({
  outline: { circle: [-0.5, 3], radius: 0.9 },
  holes: [{ circle: [-0.5, 3], radius: 0.4 }],
  data: '#7fd43e',
});
const star = world.addBody({ outline: { star: [4, 3.8], radius: 0.8 }, data: '#ffd22e' });
world.addJoint({ kind: 'rope', body: star, at: [4, 4.4], to: [4, 7] });

const start = world.snapshot();
let grab, stroke;

function pointOf({ offsetX, offsetY }) {
  const scale = canvas.width / canvas.clientWidth;
  const { x, y } = pen
    .getTransform()
    .inverse()
    .transformPoint({ x: scale * offsetX, y: scale * offsetY });
  return [x, y];
}

function letGo() {
  grab?.remove();
  grab = stroke = undefined;
}

canvas.onpointerdown = (event) => {
  const point = pointOf(event);
  letGo();
  canvas.setPointerCapture(event.pointerId);
  grab = world.bodyAt(point)?.grab(point);
  if (!grab) stroke = [point, point];
};
canvas.onpointermove = (event) => {
  grab?.moveTo(pointOf(event));
  if (stroke) stroke[1] = pointOf(event);
};
canvas.onpointerup = () => {
  if (stroke) world.slice(...stroke);
  letGo();
};
canvas.onpointercancel = letGo;
document.querySelector('button').onclick = () => {
  letGo();
  world.restore(start);
};

function paint(lines, { fill, width = 0.05 }) {
  pen.beginPath();
  for (const line of lines) {
    pen.moveTo(line[0], line[1]);
    for (let k = 2; k < line.length; k += 2) pen.lineTo(line[k], line[k + 1]);
    if (fill) pen.closePath();
  }
  Object.assign(pen, { fillStyle: fill, strokeStyle: '#5a3346', lineWidth: width, lineJoin: 'round' });
  if (fill) pen.fill();
  pen.stroke();
}

function draw(blend) {
  pen.clearRect(-6, -0.5, 12, 7.5);
  const { x, y } = world.water();
  pen.beginPath();
  for (let k = 0; k < x.length; k++) pen.roundRect(x[k] - 0.12, y[k] - 0.12, 0.24, 0.24, 0.12);
  pen.fillStyle = '#7cc4f2';
  pen.fill();
  for (const piece of world.terrain) paint([piece.outline()], { fill: '#e6ab62' });
  for (const joint of world.joints) paint([joint.points(blend)], { width: 0.08 });
  for (const body of world.bodies) paint([body.outline(blend), ...body.holes(blend)], { fill: body.data });
  if (stroke) paint([stroke.flat()], { width: 0.03 });
}

const advance = createTicker(world.step);
let last;
requestAnimationFrame(function frame(now) {
  draw(advance((now - (last ?? now)) / 1000));
  last = now;
  requestAnimationFrame(frame);
});
