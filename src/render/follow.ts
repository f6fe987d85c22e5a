import type { Game } from '../game/index.ts';
import { clamp, lerp, TICK } from '../math/index.ts';
import type { Camera } from './camera.ts';

/** At least this much of the world is in view, in metres. */
const VIEW_WIDTH = 10.5;
const VIEW_HEIGHT = 9.6;

/** A squarish screen shows this many metres across, as a wide one does, if that leaves this many pixels to the metre. */
const ROOMY = { width: 17, zoom: 60 };

/** A level that would fit the screen at this share of the usual zoom, or more, is always shown whole. */
const WHOLE_AT = 0.6;

/** But not on a screen so small that it would be at fewer pixels to the metre than this. */
const SMALLEST_ZOOM = 42;

/** On a screen that is taller than the level, this share of the room to spare goes below it. */
const SPARE_BELOW = 0.3;

/** How far ahead of the hero the camera looks: a share of the view, and more with speed, in seconds of travel. */
const LEAD = 0.1;
const LEAD_SECONDS = 0.3;

/** How far above the hero the camera looks, as a share of the view: less, or even below, the farther down the jar is. */
const aboveFor = (metresToJar: number) => clamp(0.14 + 0.02 * metresToJar, -0.06, 0.14);

/** The hero may rise or fall this share of the view before the camera follows, so that a jump does not shake it. */
const SLACK = 0.14;

/** However fast the hero goes, it is never farther from the middle than this share of the view. */
const TETHER = 0.38;

// How fast each closes on its goal, in 1/s.
const PAN_RATE = 5;
const LEAD_RATE = 1.6;
const ZOOM_RATE = 4;

/** The room that the hero and a cherry need above their centres, in metres. */
const HEADROOM = { hero: 0.7, cherry: 0.4 };

/** Moves a camera after the hero, a little ahead of it and within the level. */
export class Follower {
  /** Pixels at the foot of the screen that are covered by touch buttons. */
  covered = 0;
  /** Pixels at its head that are covered by panels, behind which neither the hero nor a cherry may hide. */
  overhung = 0;
  private lead = 0;
  private height?: number;
  private placed = false;

  constructor(private readonly camera: Camera) {}

  /** With `whole`, the camera draws back to show all of the level. With `cut`, it does so at once. */
  update(game: Game, blend: number, seconds: number, whole: boolean, cut: boolean): void {
    const { hero, jar, bounds } = game;
    const { camera } = this;
    const { width, height } = camera.screen;
    const ease = (rate: number) => (this.placed ? 1 - Math.exp(-rate * seconds) : 1);
    const usual = Math.min(width / VIEW_WIDTH, height / VIEW_HEIGHT, Math.max(width / ROOMY.width, ROOMY.zoom));
    const fitting = Math.min(usual, this.zoomToFit(game));
    const zoom = whole || !hero || fitting > Math.max(WHOLE_AT * usual, SMALLEST_ZOOM) ? fitting : usual;
    if (cut && Math.abs(camera.zoom / zoom - 1) > 0.01) this.placed = false;
    camera.zoom *= (zoom / camera.zoom) ** ease(ZOOM_RATE);

    const [across, up] = [width / camera.zoom, height / camera.zoom];
    let [x, y] = [(bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2];
    if (hero) {
      const behind = (1 - blend) * TICK;
      const heroY = hero.y - behind * hero.velocityY;
      const lead = clamp(LEAD * across * hero.facing + LEAD_SECONDS * hero.velocityX, -across / 4, across / 4);
      this.lead = lerp(this.lead, lead, ease(LEAD_RATE));
      this.height = clamp(this.height ?? heroY, heroY - SLACK * up, heroY + SLACK * up);
      if (hero.grounded || hero.sticking) this.height = lerp(this.height, heroY, ease(LEAD_RATE));
      x = hero.x - behind * hero.velocityX + this.lead + hero.velocityX / PAN_RATE;
      y = this.height + aboveFor(jar ? jar.y - this.height : 0) * up + Math.min(0, hero.velocityY + 5) / PAN_RATE;
    }
    const floor = bounds[1] - this.covered / camera.zoom;
    const ceiling = Math.max(
      bounds[3],
      Math.max(topOfCherries(game), hero ? hero.y + HEADROOM.hero : -Infinity) + this.overhung / camera.zoom,
    );
    const fence = () => {
      x = keepWithin(x, bounds[0], bounds[2], across, 0.5);
      y = keepWithin(y, floor, ceiling, up, SPARE_BELOW);
    };
    fence();
    [x, y] = [lerp(camera.x, x, ease(PAN_RATE)), lerp(camera.y, y, ease(PAN_RATE))];
    if (hero) {
      x = clamp(x, hero.x - TETHER * across, hero.x + TETHER * across);
      y = clamp(y, hero.y - TETHER * up, hero.y + TETHER * up);
    }
    fence();
    [camera.x, camera.y] = [x, y];
    this.placed = true;
  }

  /** The pixels to the metre at which all of the level is in view. */
  zoomToFit(game: Game): number {
    const [left, bottom, right, top] = game.bounds;
    const { width, height } = this.camera.screen;
    const fit = (pixels: number, metres: number) => Math.max(pixels, 1) / Math.max(metres, 1);
    return Math.min(
      fit(width, right - left),
      fit(height - this.covered, top - bottom),
      fit(height - this.covered - this.overhung, topOfCherries(game) - bottom),
    );
  }
}

const topOfCherries = ({ cherries }: Game) => Math.max(...cherries.map(({ y }) => y)) + HEADROOM.cherry;

/** The nearest centre for a view that stays between two limits. If it is wider, `share` of the excess lies below them. */
function keepWithin(centre: number, low: number, high: number, span: number, share: number): number {
  const excess = span - (high - low);
  return excess > 0 ? low - share * excess + span / 2 : clamp(centre, low + span / 2, high - span / 2);
}
