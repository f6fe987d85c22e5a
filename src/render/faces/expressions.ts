// The onlookers' features, painted once. As sprites, a whole flock of faces is one draw call.
import { CanvasSource, Texture } from 'pixi.js';
import { INK } from './face.ts';
import type { Mood } from './feelings.ts';

/** Each is painted on a square this many centimetres wide, about the face's middle, and this many pixels. */
const SIZE = 50;
const PIXELS = 256;

export type Expressions = Record<Mood | 'pupils' | 'bow', Texture>;

/** An SVG path in centimetres, with its fill, its stroke, or both. */
interface Mark {
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
}

const oval = (x: number, y: number, wide: number, tall = wide) =>
  `M${x - wide} ${y}a${wide} ${tall} 0 0 1 ${2 * wide} 0a${wide} ${tall} 0 0 1 ${-2 * wide} 0z`;
const pair = (apart: number, y: number, wide: number, tall = wide, x = 0) =>
  oval(x - apart, y, wide, tall) + oval(x + apart, y, wide, tall);
const line = (path: string): Mark => ({ path, stroke: INK });
const whites = (tall: number): Mark => ({ path: pair(11, -4, 8.5, tall), fill: 'white' });

const CHEEKS: Mark = { path: pair(18, 9, 5, 3.2), fill: '#ff5c8a73' };
const SMILE = line('M-5 10q5 6 10 0');
const RIBBON = { fill: '#e3204a', stroke: 'white' };

function paint(...marks: Mark[]): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: PIXELS, height: PIXELS });
  const pen = canvas.getContext('2d');
  if (!pen) return Texture.EMPTY;
  pen.setTransform(PIXELS / SIZE, 0, 0, PIXELS / SIZE, PIXELS / 2, PIXELS / 2);
  Object.assign(pen, { lineWidth: 3, lineCap: 'round', lineJoin: 'round' });
  for (const { path, fill = 'transparent', stroke = 'transparent' } of marks) {
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke });
    pen.fill(new Path2D(path));
    pen.stroke(new Path2D(path));
  }
  const source = new CanvasSource({ resource: canvas, resolution: PIXELS / SIZE, autoGenerateMipmaps: true });
  return new Texture({ source, defaultAnchor: { x: 0.5, y: 0.5 } });
}

let painted: Expressions | undefined;

/** They last as long as the page, and are shared by every scene. */
export const expressions = (): Expressions =>
  (painted ??= {
    watching: paint(CHEEKS, whites(10), SMILE),
    blinking: paint(CHEEKS, line('M-18 -3q7 5 14 0M4 -3q7 5 14 0'), SMILE),
    worried: paint(CHEEKS, whites(12), line('M-19 -17l11 -4M19 -17l-11 -4'), { path: oval(0, 15, 4, 5), fill: INK }),
    flinching: paint(CHEEKS, line('M-18 -10l11 6l-11 6M18 -10l-11 6l11 6M-9 13q3 -4 6 0t6 0t6 0')),
    cheering: paint(
      CHEEKS,
      line('M-18 -1q7 -12 14 0M4 -1q7 -12 14 0'),
      { path: 'M-8 7h16q-1 13 -8 13q-7 0 -8 -13z', fill: INK },
      { path: oval(0, 16, 4, 2.8), fill: '#ff8fae' },
    ),
    pupils: paint({ path: pair(11, -4, 4.8), fill: INK }, { path: pair(11, -5.8, 1.6, 1.6, -1.5), fill: 'white' }),
    bow: paint(
      { path: 'M0 0L-16 -10q-4 10 0 20zM0 0L16 -10q4 10 0 20z', ...RIBBON },
      { path: oval(0, 0, 5), ...RIBBON },
    ),
  });
