// From a picture, or a glyph of a font, to a body's figure.
import type { Colour, LevelPicture } from '../../level/index.ts';
import { boundingBox, clamp, hashOf, perimeter, type Point, type Region } from '../../math/index.ts';
import { cast } from './casting.ts';
import type { Figure } from './stamps.ts';
import { tidy, tidyPoint } from './tidy.ts';
import { flavourOf, inkOf, type Pixels, subjectOf } from './tracing.ts';

/** A picture twice over: to trace, and as a level holds it. */
export interface Drawing {
  readonly pixels: Pixels;
  readonly data: string;
}

/** One letter, sign or emoji, or a word of joined script, in white unless it has colours of its own. */
export interface Glyph extends Drawing {
  readonly text: string;
  readonly isEmoji: boolean;
  /** In pixels: the height of a capital, and of the baseline above the bottom. */
  readonly capital: number;
  readonly baseline: number;
}

/** A figure, with the picture that it wears and the colour that suits that. */
export interface Cutout extends Figure {
  readonly wears?: LevelPicture;
  readonly colour?: Colour;
}

/** Named by its content, so that a scene holds it once, and no two scenes mean different pictures by one name. */
export const named = (data: string): LevelPicture => ({
  id: `picture-${hashOf(data.length, (k) => data.charCodeAt(k)).toString(36)}`,
  data,
});

/** From pixels to metres. */
type Placing = (point: Point) => Point;

const placed = (region: Region, place: Placing): Region => region.map((ring) => ring.map(place));

const figureOf = ([outline, ...holes]: Region): Figure => ({ outline, holes: holes.length > 0 ? holes : undefined });

function wearing(rings: Region, { pixels, data }: Drawing, place: Placing): Cutout {
  const [[left, bottom], [right, top]] = [place([0, 0]), place([pixels.width, pixels.height])];
  const wears = named(data);
  const at = tidyPoint([(left + right) / 2, (bottom + top) / 2]);
  const picture = { id: wears.id, at, width: tidy(right - left), height: tidy(top - bottom) };
  return { ...figureOf(rings), picture, wears, colour: flavourOf(pixels) };
}

/** The jelly left round a picture, so that the rim does not cover its edge, in spacings. */
const MARGIN = 0.3;

/** Centred on the origin, and `size` metres along its longer side. There is none if the picture is blank. */
export function pictureCutout(drawing: Drawing, size: number): Cutout | undefined {
  const subject = subjectOf(drawing.pixels);
  if (subject.length === 0) return undefined;
  const [left, bottom, right, top] = boundingBox(subject.flat());
  const scale = size / Math.max(right - left, top - bottom);
  const place: Placing = ([x, y]) => [scale * (x - (left + right) / 2), scale * (y - (bottom + top) / 2)];
  const spacing = clamp(size / 15, 0.12, 0.4);
  return wearing(cast(placed(subject, place), spacing, MARGIN * spacing), drawing, place);
}

/** A glyph whose casting keeps less of its edge than this could not be read, and so is printed on the jelly. */
const LEGIBLE = 0.72;

const edgeOf = (region: Region) => region.reduce((sum, ring) => sum + perimeter(ring), 0);

/** With its baseline at y = 0, and capitals `height` metres tall. A space has none. */
export function glyphCutout(glyph: Glyph, height: number): Cutout | undefined {
  const scale = height / glyph.capital;
  const place: Placing = ([x, y]) => [scale * x, scale * (y - glyph.baseline)];
  const ink = placed(inkOf(glyph.pixels), place);
  if (ink.length === 0) return undefined;
  const spacing = Math.max(0.1, height / 10);
  if (flavourOf(glyph.pixels)) return wearing(cast(ink, spacing, MARGIN * spacing), glyph, place);
  const rings = cast(ink, spacing, 0.12 * spacing);
  if (edgeOf(rings) > LEGIBLE * edgeOf(ink) && !glyph.isEmoji) return figureOf(rings);
  return wearing(cast(ink, 1.3 * spacing, 0.9 * spacing), glyph, place);
}
