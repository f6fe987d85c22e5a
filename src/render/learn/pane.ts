// The lesson's figures scroll with their words, so each pane is a small 2D canvas of its own, in the game's colours.
import type { Player } from '../../learn/index.ts';
import type { Box } from '../../math/index.ts';
import { THEME_LOOKS, type ThemeLook } from '../scenery/themes.ts';
import { CanvasBrush } from './canvas-brush.ts';

/** The skyline's shapes are in pixels. This many make a metre. */
const SKYLINE_SCALE = 170;

function paintBackdrop(
  context: CanvasRenderingContext2D,
  [left, bottom, right, top]: Box,
  look: ThemeLook,
  pane: number,
) {
  const sky = context.createLinearGradient(0, top, 0, 0);
  look.sky.forEach((colour, k) => sky.addColorStop(k, colour));
  context.fillStyle = sky;
  context.fillRect(left - 1, bottom - 1, right - left + 2, top - bottom + 2);

  context.fillStyle = 'rgb(255 255 255 / 26%)';
  for (const radius of pane === 0 ? [1.3, 0.8] : []) {
    context.beginPath();
    context.arc(left + 1.2, top - 1.1, radius, 0, 2 * Math.PI);
    context.fill();
  }

  context.fillStyle = look.distance;
  context.globalAlpha = 0.12;
  for (let x = left + 0.9, k = 2 * pane; x < right; x += 2.3, k++) {
    context.save();
    context.transform(1 / SKYLINE_SCALE, 0, 0, -1 / SKYLINE_SCALE, x, -0.3);
    context.fill(new Path2D(look.skyline[k % look.skyline.length]));
    context.restore();
  }
  context.globalAlpha = 1;
}

export function paintPane(canvas: HTMLCanvasElement, player: Player, pane: number, blend: number): void {
  const { view, theme } = player.figure;
  const [left, , right, top] = view;
  const { clientWidth, clientHeight } = canvas;
  const [width, height] = [clientWidth, clientHeight].map((side) => Math.round(side * devicePixelRatio));
  const context = canvas.getContext('2d');
  if (!context || width === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

  const scale = width / (right - left);
  context.setTransform(scale, 0, 0, -scale, -left * scale, top * scale);
  paintBackdrop(context, view, THEME_LOOKS[theme], pane);
  const brush = new CanvasBrush(context, view, (right - left) / clientWidth, THEME_LOOKS[theme]);
  const scene = player.scenes[pane];
  scene.draw(brush, blend);

  if (player.hand) {
    brush.line([scene.handles()[player.hand.handle], player.hand.target], 'plain', { dashed: true });
    brush.dot(player.hand.target, 'plain', 0.06);
  }
}
