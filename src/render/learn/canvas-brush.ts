import type { Brush, Ink, JellyLook, Stroke } from '../../learn/index.ts';
import { type Box, clamp, distance, perimeter, type Point, type Polygon, resampleLine } from '../../math/index.ts';
import type { ThemeLook } from '../scenery/themes.ts';
import type { Tile } from '../scenery/tiles.ts';
import { paintJelly } from './jelly.ts';
import { waterOutline } from './water.ts';

/** The three that the equations use are also in src/ui/learn/page.css. */
const INKS: Record<Ink, string> = {
  plain: '#55283a',
  faint: 'rgb(85 40 58 / 30%)',
  white: '#ffffff',
  cord: '#8a4a36',
  velocity: '#1565b8',
  move: '#c2185b',
  gradient: '#1c7527',
};

const PAPER = '#fffdfb';

/** The depth of the icing, and the space between its drips, in metres. */
const ICING = 0.15;
const DRIP_SPACING = 0.62;

const swatches = new Map<Tile, HTMLCanvasElement>();

/** One repeat of a ground's pattern. */
function swatchOf(tile: Tile): HTMLCanvasElement {
  const known = swatches.get(tile);
  if (known) return known;
  const canvas = Object.assign(document.createElement('canvas'), { width: tile.size, height: tile.size });
  const context = canvas.getContext('2d');
  if (context) {
    context.fillStyle = tile.colour;
    context.fillRect(0, 0, tile.size, tile.size);
    tile.paint(context, tile.size);
  }
  swatches.set(tile, canvas);
  return canvas;
}

function polyline(points: readonly Point[]): Path2D {
  const path = new Path2D();
  for (const [x, y] of points) path.lineTo(x, y);
  return path;
}

/** Draws on a context that is already in metres, with y up. */
export class CanvasBrush implements Brush {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly view: Box,
    /** The size of a CSS pixel, in metres. */
    private readonly pixel: number,
    private readonly look: ThemeLook,
  ) {
    context.lineCap = context.lineJoin = 'round';
  }

  ground(surface: readonly Point[]): void {
    const { context, look } = this;
    const [first, last, bottom] = [surface[0], surface[surface.length - 1], this.view[1] - 1];
    const body = polyline([[first[0], bottom], ...surface, [last[0], bottom]]);
    const pattern = context.createPattern(swatchOf(look.ground), 'repeat');
    pattern?.setTransform(new DOMMatrix().scale(0.007, -0.007));
    context.fillStyle = pattern ?? look.ground.colour;
    context.fill(body);

    context.save();
    context.clip(body);
    const count = Math.ceil((perimeter(surface) - distance(first, last)) / DRIP_SPACING) + 2;
    resampleLine(surface, count).forEach(([x, y], k) => {
      const drip = polyline([
        [x, y],
        [x, y - ICING - 0.05 - 0.06 * ((k * k) % 3)],
      ]);
      this.stroke(drip, look.topping, 0.13);
    });
    this.stroke(polyline(surface), look.topping, 2 * ICING);
    context.restore();
    this.stroke(body, look.edge, this.pixel);
  }

  jelly(outline: Polygon, look: JellyLook): void {
    paintJelly(this.context, outline, look);
  }

  water(drops: readonly Point[]): void {
    const outline = waterOutline(drops, this.view);
    const depths = this.context.createLinearGradient(0, 2, 0, 0);
    depths.addColorStop(0, 'rgb(128 205 245 / 85%)');
    depths.addColorStop(1, 'rgb(66 156 226 / 90%)');
    this.context.fillStyle = depths;
    this.context.fill(outline, 'evenodd');
    this.stroke(outline, '#f2fbff', 0.035);
  }

  card([left, bottom]: Point, [right, top]: Point): void {
    this.context.fillStyle = PAPER;
    this.context.fillRect(left - 0.1, bottom - 0.1, right - left + 0.2, top - bottom + 0.1);
  }

  line(points: readonly Point[], ink: Ink, { width = 1.5 * this.pixel, dashed = false }: Stroke = {}): void {
    this.context.setLineDash(dashed ? [5 * this.pixel, 5 * this.pixel] : []);
    this.stroke(polyline(points), INKS[ink], width);
    this.context.setLineDash([]);
  }

  arrow(from: Point, to: Point, ink: Ink): void {
    const length = distance(from, to);
    if (length < 2 * this.pixel) return;
    const head = Math.min(0.13, 0.45 * length) / length;
    const [backX, backY] = [head * (from[0] - to[0]), head * (from[1] - to[1])];
    const barb = (side: number): Point => [to[0] + backX - side * backY, to[1] + backY + side * backX];
    const path = polyline([from, to]);
    path.addPath(polyline([barb(0.6), to, barb(-0.6)]));
    const width = Math.min(0.04, 0.25 * length);
    // The pale edge keeps it legible over cake and jelly.
    this.stroke(path, 'rgb(255 255 255 / 75%)', width + 2.5 * this.pixel);
    this.stroke(path, INKS[ink], width);
  }

  dot(at: Point, ink: Ink, radius = 0.055): void {
    if (ink === 'white') this.disc(at, INKS.plain, radius + this.pixel);
    this.disc(at, INKS[ink], radius);
  }

  label([x, y]: Point, text: string, ink: Ink = 'plain', align: CanvasTextAlign = 'center'): void {
    const { context, pixel } = this;
    context.save();
    context.transform(pixel, 0, 0, -pixel, x, y);
    context.font = `500 ${clamp(0.18 / pixel, 12, 16)}px 'Fredoka Variable', system-ui, sans-serif`;
    Object.assign(context, {
      textAlign: align,
      textBaseline: 'middle',
      strokeStyle: PAPER,
      lineWidth: 5,
      fillStyle: INKS[ink],
    });
    context.strokeText(text, 0, 0);
    context.fillText(text, 0, 0);
    context.restore();
  }

  private stroke(path: Path2D, colour: string, width: number): void {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
    this.context.stroke(path);
  }

  private disc([x, y]: Point, colour: string, radius: number): void {
    this.context.fillStyle = colour;
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }
}
