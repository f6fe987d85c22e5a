import type { JellyLook } from '../../learn/index.ts';
import { boundingBox, meanPoint, type Polygon, signedArea } from '../../math/index.ts';
import { TINTS } from '../bodies/looks.ts';

const PUPIL = '#431530';

const css = (colour: number) => `#${colour.toString(16).padStart(6, '0')}`;

/** Straight sides, or a Catmull-Rom curve through the points. */
function pathOf(outline: Polygon, smooth: boolean): Path2D {
  const path = new Path2D();
  const reach = smooth ? 1 / 6 : 0;
  path.moveTo(...outline[0]);
  outline.forEach(([bx, by], k) => {
    const [[ax, ay], [cx, cy], [dx, dy]] = [outline.length - 1, 1, 2].map(
      (ahead) => outline[(k + ahead) % outline.length],
    );
    path.bezierCurveTo(
      bx + reach * (cx - ax),
      by + reach * (cy - ay),
      cx - reach * (dx - bx),
      cy - reach * (dy - by),
      cx,
      cy,
    );
  });
  path.closePath();
  return path;
}

function oval(
  context: CanvasRenderingContext2D,
  colour: string,
  x: number,
  y: number,
  wide: number,
  tall = wide,
  tilt = 0,
) {
  context.fillStyle = colour;
  context.beginPath();
  context.ellipse(x, y, wide, tall, tilt, 0, 2 * Math.PI);
  context.fill();
}

/** For a jelly of radius 1 at the origin. */
function paintFace(context: CanvasRenderingContext2D): void {
  for (const x of [-0.27, 0.27]) {
    oval(context, 'white', x, 0.08, 0.22, 0.27);
    oval(context, PUPIL, x + 0.05, 0.1, 0.125);
    oval(context, 'white', x + 0.01, 0.15, 0.045);
  }
  Object.assign(context, { strokeStyle: PUPIL, lineWidth: 0.08 });
  context.beginPath();
  context.moveTo(-0.17, -0.33);
  context.quadraticCurveTo(0, -0.52, 0.17, -0.33);
  context.stroke();
}

/** A darker rim, a glowing core, and a highlight that stays toward the light. */
export function paintJelly(
  context: CanvasRenderingContext2D,
  outline: Polygon,
  { colour, smooth = false, face }: JellyLook,
) {
  const { rim, flesh, core } = TINTS[colour];
  const path = pathOf(outline, smooth);
  const [x, y] = meanPoint(outline);
  const [left, bottom, right, top] = boundingBox(outline);
  const radius = Math.sqrt(Math.abs(signedArea(outline)) / Math.PI);
  const glow = context.createRadialGradient(x + 0.12 * radius, y - 0.3 * radius, 0, x, y, 1.15 * radius + 0.01);
  glow.addColorStop(0, css(core));
  glow.addColorStop(1, css(flesh));
  context.fillStyle = glow;
  context.fill(path);

  context.save();
  context.clip(path);
  if (face !== undefined || smooth) {
    const [shineX, shineY] = [x - 0.24 * (right - left), y + 0.3 * (top - bottom)];
    oval(context, 'rgb(255 255 255 / 85%)', shineX, shineY, 0.22 * radius, 0.11 * radius, 0.65);
  }
  if (face !== undefined) {
    context.translate(x, y);
    context.rotate(face);
    context.scale(Math.min(radius, 0.8), Math.min(radius, 0.8));
    paintFace(context);
  }
  context.restore();

  Object.assign(context, { strokeStyle: css(rim), lineWidth: Math.min(0.045, 0.02 + 0.06 * radius) });
  context.stroke(path);
}
