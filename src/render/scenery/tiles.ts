// The repeating patterns that ground is filled with.
import { CanvasSource, type FillStyle, Matrix, Texture } from 'pixi.js';
import { seededRandom } from '../../math/index.ts';

type Brush = CanvasRenderingContext2D;

export interface Tile {
  /** The side of the square that repeats, in centimetres. */
  readonly size: number;
  readonly colour: string;
  readonly paint: (brush: Brush, size: number) => void;
}

function grid(size: number, across: number, down: number, paint: (x: number, y: number, row: number) => void): void {
  for (let row = -1; row <= down; row++) {
    for (let column = -1; column <= across; column++) paint((column * size) / across, (row * size) / down, row);
  }
}

function dot(brush: Brush, colour: string, x: number, y: number, radius: number): void {
  brush.fillStyle = colour;
  brush.beginPath();
  brush.arc(x, y, radius, 0, 2 * Math.PI);
  brush.fill();
}

function block(brush: Brush, colour: string, x: number, y: number, width: number, height: number, round: number) {
  brush.fillStyle = colour;
  brush.beginPath();
  brush.roundRect(x, y, width, height, round);
  brush.fill();
}

function line(brush: Brush, colour: string, width: number, path: string): void {
  Object.assign(brush, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' });
  brush.stroke(new Path2D(path));
}

function wave(brush: Brush, colour: string, width: number, size: number, y: number, height: number, phase = 0): void {
  const points = Array.from({ length: 67 }, (_, k) => {
    const along = (k - 1) / 64;
    return `${along * size} ${y + height * Math.sin(2 * Math.PI * along + phase)}`;
  });
  line(brush, colour, width, `M${points.join('L')}`);
}

function crumbs(brush: Brush, colour: string, size: number, across: number, radius: number): void {
  const random = seededRandom(across);
  const cell = size / across;
  for (let k = 0; k < across * across; k++) {
    const [x, y] = [(k % across) + 0.2 + 0.6 * random(), Math.floor(k / across) + 0.2 + 0.6 * random()];
    dot(brush, colour, x * cell, y * cell, radius * (0.45 + 0.55 * random()));
  }
}

export const TILES = {
  sponge: {
    size: 640,
    colour: '#ebb46c',
    paint(brush, size) {
      crumbs(brush, '#d89c53', size, 11, 5.5);
      crumbs(brush, '#f5cb8c', size, 8, 3.5);
      wave(brush, '#f6d39c', 20, size, 420, 7, 3.6);
      wave(brush, '#dd5f6c', 17, size, 100, 6, 1);
    },
  },
  tiles: {
    size: 320,
    colour: '#8c9fe0',
    paint(brush, size) {
      block(brush, '#c3cdf2', 0, 0, size, size, 0);
      const shades = ['#8c9fe0', '#96a9e7', '#8396da'];
      grid(size, 3, 6, (x, y, row) => {
        const left = x + (row & 1 ? size / 6 : 0);
        const shade = (Math.round((3 * x) / size) + 2 * row + (row & 1) + 9) % 3;
        block(brush, shades[shade], left + 2, y + 2, size / 3 - 4, size / 6 - 4, 8);
        line(brush, '#ffffff40', 4, `M${left + 14} ${y + 12}h26`);
      });
    },
  },
  gingerbread: {
    size: 480,
    colour: '#c47a42',
    paint(brush, size) {
      crumbs(brush, '#ad6532', size, 9, 5);
      grid(size, 6, 2, (x, y) => {
        line(brush, '#efcfa5', 6, `M${x} ${y + 90}q40 56 80 0`);
        dot(brush, '#efcfa5', x + 40, y + 88, 6);
      });
    },
  },
  chocolate: {
    size: 200,
    colour: '#66372a',
    paint(brush, size) {
      grid(size, 2, 2, (x, y) => {
        block(brush, '#582d22', x + 8, y + 12, 86, 84, 12);
        block(brush, '#87503a', x + 6, y + 6, 84, 82, 12);
        block(brush, '#774230', x + 13, y + 13, 77, 75, 10);
      });
    },
  },
  wood: {
    size: 640,
    colour: '#d9a468',
    paint(brush, size) {
      const random = seededRandom(5);
      for (let y = 0; y < size; y += 160) {
        block(brush, y % 320 ? '#d29a5d' : '#deac72', -10, y, size + 20, 160, 0);
        for (const down of [32, 62, 98, 130]) wave(brush, '#b9804455', 3.5, size, y + down, 9, 6 * random());
        line(brush, '#b27a40', 5, `M0 ${y + 2.5}h${size}`);
        const knot = 60 + random() * (size - 120);
        line(brush, '#b98044', 4, `M${knot} ${y + 80}q26 -22 52 0q-26 22 -52 0`);
      }
    },
  },
  ripple: {
    size: 560,
    colour: '#9a6fc0',
    paint(brush, size) {
      crumbs(brush, '#7a50a4', size, 7, 8);
      for (const [k, y] of [90, 280, 460].entries()) {
        wave(brush, '#9064b7', 44, size, y + 14, 30, 2 * k);
        wave(brush, '#b48fd6', 16, size, y, 34, 2 * k + 0.4);
      }
      crumbs(brush, '#dcc6f0', size, 5, 4);
    },
  },
  awning: {
    size: 280,
    colour: '#358598',
    paint(brush, size) {
      grid(size, 2, 1, (x, y) => block(brush, '#2d7689', x, y, size / 4, size, 0));
      grid(size, 2, 2, (x, y, row) => {
        const [left, top] = [x + (row & 1 ? 35 : 105), y + 70];
        brush.fillStyle = '#68b3bd';
        brush.fill(new Path2D(`M${left} ${top - 15}q3 12 15 15q-12 3 -15 15q-3 -12 -15 -15q12 -3 15 -15z`));
        dot(brush, '#f3d58a', x + (row & 1 ? 105 : 35), top, 4);
      });
    },
  },
  ice: {
    size: 160,
    colour: '#c9f0ff',
    paint(brush) {
      line(brush, '#ffffff', 9, 'M18 62l40 -40M100 146l34 -34');
      line(brush, '#ffffff', 4, 'M44 60l22 -22M96 126l18 -18');
      line(brush, '#9edbf7', 4, 'M104 58l30 -30M22 136l24 -24');
    },
  },
  springs: {
    size: 80,
    colour: '#ff8fb8',
    paint(brush, size) {
      grid(size, 2, 2, (x, y) => line(brush, '#fff0f6', 8, `M${x} ${y + 28}l20 -16l20 16`));
    },
  },
  honeycomb: {
    size: 72,
    colour: '#d9860b',
    paint(brush, size) {
      grid(size, 2, 2, (x, y, row) => {
        brush.fillStyle = '#ffbe2e';
        brush.fill(new Path2D(`M${x + (row & 1 ? 18 : 0)} ${y - 3}l15.5 10v22l-15.5 10l-15.5 -10v-22z`));
      });
    },
  },
  rollers: {
    size: 50,
    colour: '#7d7391',
    paint(brush) {
      dot(brush, '#a79fba', 25, 25, 15);
      dot(brush, '#554b69', 25, 25, 5);
    },
  },
} satisfies Record<string, Tile>;

/** Tiles are few, so each is kept for the life of the page. */
const fills = new Map<Tile, FillStyle>();

export function tileFill(tile: Tile): FillStyle {
  const fill = fills.get(tile) ?? paintTile(tile);
  fills.set(tile, fill);
  return fill;
}

function paintTile({ size, colour, paint }: Tile): FillStyle {
  const pixels = Math.min(1024, 2 ** Math.ceil(Math.log2(2 * size)));
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  const brush = canvas.getContext('2d');
  if (!brush) return { color: colour };
  brush.scale(pixels / size, pixels / size);
  block(brush, colour, 0, 0, size, size, 0);
  paint(brush, size);
  const source = new CanvasSource({ resource: canvas, addressMode: 'repeat', autoGenerateMipmaps: true });
  const matrix = new Matrix().scale(size / pixels, size / pixels);
  return { texture: new Texture({ source }), textureSpace: 'global', matrix };
}
