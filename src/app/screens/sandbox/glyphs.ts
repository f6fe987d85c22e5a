// From a text to its glyphs, drawn by the game's font or by whichever of the device's has them.
import { LIMITS } from '../../../level/index.ts';
import type { Glyph } from '../../../sandbox/index.ts';
import { blankCanvas, encode, pixelsOf } from './drawings.ts';

/** In pixels. */
const EM = 128;
const PADDING = 4;

/** The height that a glyph is matched to the jelly alphabet by, in ems. Emoji and ideographs fill more of theirs. */
const CAPITAL = 0.72;
const SQUARE = 0.95;

const IS_SQUARE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const IS_EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;

/** Some text fonts have emoji of their own, in outline, which would otherwise be found first. */
const EMOJI_FONTS = '"Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", ';

/** A letter of these scripts takes its form from its neighbours, so a word is drawn whole. */
const JOINS = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Gurmukhi}]/u;

function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (JOINS.test(segment) && JOINS.test(clusters.at(-1) ?? '')) clusters[clusters.length - 1] += segment;
    else clusters.push(segment);
  }
  return clusters;
}

/** The browser knows the order in which a mix of directions is read, so it is asked to lay the text out. */
function fromLeftToRight(clusters: readonly string[]): string[] {
  const line = Object.assign(document.createElement('div'), { dir: 'auto' });
  Object.assign(line.style, { position: 'fixed', visibility: 'hidden', whiteSpace: 'pre' });
  const spans = clusters.map((textContent) => Object.assign(document.createElement('span'), { textContent }));
  document.body.appendChild(line).append(...spans);
  const lefts = spans.map((span) => span.getBoundingClientRect().left);
  line.remove();
  return [...clusters.keys()].sort((a, b) => lefts[a] - lefts[b]).map((k) => clusters[k]);
}

function draw(text: string, em = EM): Glyph {
  const isEmoji = IS_EMOJI.test(text);
  const family = `${isEmoji ? EMOJI_FONTS : ''}${getComputedStyle(document.body).fontFamily}`;
  const style = { font: `700 ${em}px ${family}`, fillStyle: 'white' };
  const box = Object.assign(blankCanvas(1, 1), style).measureText(text);
  const [left, top] = [PADDING + box.actualBoundingBoxLeft, PADDING + box.actualBoundingBoxAscent];
  const [width, height] = [left + box.actualBoundingBoxRight + PADDING, top + box.actualBoundingBoxDescent + PADDING];
  if (Math.max(width, height) > LIMITS.pictureSide) return draw(text, 0.75 * em);
  const context = Object.assign(blankCanvas(width, height), style);
  context.fillText(text, left, top);
  const capital = em * (isEmoji || IS_SQUARE.test(text) ? SQUARE : CAPITAL);
  return { text, isEmoji, capital, baseline: height - top, pixels: pixelsOf(context), data: encode(context) };
}

/** Capitals make stouter jellies. Georgian has them too, but few fonts do. */
const inCapitals = (text: string) => text.replace(/\P{sc=Georgian}+/gu, (letters) => letters.toUpperCase());

export const typeset = (text: string): Glyph[] =>
  fromLeftToRight(clustersOf(inCapitals(text))).map((cluster) => draw(cluster));
