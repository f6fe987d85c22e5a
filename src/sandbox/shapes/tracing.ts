// From pixels to the region that they cover.
import { contours } from 'd3-contour';
import { type Colour, COLOURS } from '../../level/index.ts';
import { type Point, type Region, unite } from '../../math/index.ts';

/** Rows from the top, of red, green, blue and alpha from 0 to 255. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** A picture is a cut-out already if this share of it is clear. */
const CLEAR_SHARE = 0.02;

/** A background is plain if this share of the border is within TOLERANCE of one colour, in each channel. */
const PLAIN_SHARE = 0.8;
const TOLERANCE = 28;

/** With less than this share left, the picture was all background. */
const LEAST_SUBJECT = 0.005;

const alphasOf = ({ width, height, data }: Pixels) =>
  Array.from({ length: width * height }, (_, k) => data[4 * k + 3] / 255);

/** In pixels from the bottom left corner, with y up. */
function trace({ width, height }: Pixels, coverage: number[]): Region {
  const { coordinates } = contours().size([width, height]).contour(coverage, 0.5);
  return unite(coordinates.flat().map((ring) => ring.map(([x, y]): Point => [x, height - y])));
}

/** What is not clear. */
export const inkOf = (pixels: Pixels): Region => trace(pixels, alphasOf(pixels));

/** What a picture is of: what is not clear, or else what stands out from a plain background, or else all of it. */
export function subjectOf(pixels: Pixels): Region {
  const alphas = alphasOf(pixels);
  const isCutOut = alphas.filter((alpha) => alpha < 0.5).length > CLEAR_SHARE * alphas.length;
  return trace(pixels, isCutOut ? alphas : (withoutBackground(pixels) ?? alphas));
}

/** Floods in from the border, so that the whites of the eyes stay. */
function withoutBackground({ width, height, data }: Pixels): number[] | undefined {
  const coverage = new Array<number>(width * height).fill(1);
  const border = [...coverage.keys()].filter(
    (k) => k < width || k >= width * (height - 1) || k % width === 0 || k % width === width - 1,
  );
  const median = [0, 1, 2].map((c) => border.map((k) => data[4 * k + c]).sort((a, b) => a - b)[border.length >> 1]);
  const isPlain = (k: number) => median.every((value, c) => Math.abs(data[4 * k + c] - value) <= TOLERANCE);
  const flooded = new Set(border.filter(isPlain));
  if (flooded.size < PLAIN_SHARE * border.length) return undefined;
  for (const k of flooded) {
    coverage[k] = 0;
    const neighbours = [k - width, k + width, k % width > 0 ? k - 1 : -1, (k + 1) % width > 0 ? k + 1 : -1];
    for (const next of neighbours) if (coverage[next] === 1 && isPlain(next)) flooded.add(next);
  }
  return flooded.size < (1 - LEAST_SUBJECT) * coverage.length ? coverage : undefined;
}

/** The hue of each flavour, in degrees. Cola is a dark orange, and is not chosen by hue. */
const HUES = [345, 28, 50, 100, 165, 208, 272];

/** A pixel whose channels differ by less than this is grey. */
const GREY = 40;

/** The flavour that most of the coloured pixels are nearest to, if there are any. */
export function flavourOf({ data }: Pixels): Colour | undefined {
  const votes = HUES.map(() => 0);
  for (let at = 0; at < data.length; at += 4) {
    const [r, g, b] = [data[at], data[at + 1], data[at + 2]];
    const most = Math.max(r, g, b);
    const chroma = most - Math.min(r, g, b);
    if (data[at + 3] < 128 || chroma < GREY) continue;
    const hue = 60 * (most === r ? (g - b) / chroma : most === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma);
    const gaps = HUES.map((other) => Math.abs(((hue - other + 540) % 360) - 180));
    votes[gaps.indexOf(Math.min(...gaps))]++;
  }
  return votes.some(Boolean) ? COLOURS[votes.indexOf(Math.max(...votes))] : undefined;
}
