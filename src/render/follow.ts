import { type Followed, followedOf, type Game, type Hero, HERO_RADIUS, type Jar } from '../game/index.ts';
import { type Box, clamp, direction, lerp, type Point, TICK } from '../math/index.ts';
import type { Camera } from './camera.ts';
import { around, enclosing, Glances, headroomOf, piecesOfHero, topOfPuzzle, viewsOf } from './framing.ts';

/** What the camera is asked for: the hero, all of the level, the full jar, or the hero and a place. */
export type Shot = 'hero' | 'whole' | 'jar' | Point;

/** Close in, the screen is this many heroes high, and at least this many wide. */
const HEROES = { high: 8.8, wide: 4.4 };

/** To show what the puzzle needs, the camera pulls back no farther than this share of the close zoom. */
const WIDEST = 0.42;

/** The room kept in view round the hero's centre, in metres, and ahead of it, in seconds of travel. */
const ELBOW_ROOM = 1.3;
const VEHICLE_ROOM = 4;
const WARNING_SECONDS = 0.7;

/** The hero's rolling speed, in m/s. With less motion, there is always room for it, so that the zoom can hold still. */
const FULL_SPEED = 4.5;

/** With less motion, the zoom cuts once it is out by this share. */
const CUT_AT = 0.25;

/** On a screen that is taller than the level, this share of the room to spare goes below it. */
const SPARE_BELOW = 0.3;

/** How far ahead of the hero the camera looks: a share of the view, and more with speed, in seconds of travel. */
const LEAD = 0.1;
const LEAD_SECONDS = 0.3;

/** How far above the hero the camera looks, as a share of the view: less, or even below, the steeper the way down to the jar. */
const aboveFor = ([, towardJar]: Point) => 0.14 + 0.2 * Math.min(0, towardJar);

/** The hero may rise or fall this share of the view before the camera follows, so that a jump does not shake it. */
const SLACK = 0.14;

// How fast each closes on its goal, in 1/s. A zoom that nobody asked for closes in slowly, so that it does not pump.
const PAN_RATE = 5;
const LEAD_RATE = 1.6;
const ZOOM_RATES = { asked: 4, out: 2.2, in: 0.9 };

/** The share of the screen that the full jar has to itself. The card has the rest: its right, or upright, its foot. */
const JAR_SIDE = 0.55;

/** The room round the full jar, in metres. Above it are its lid and a hat. */
const JAR_MARGIN = { side: 0.5, below: 0.45, above: 1.35 };

/** Moves a camera after the hero: close, a little ahead, within the level, and back far enough to show the puzzle. */
export class Follower {
  /** Pixels at the foot of the screen that are covered by buttons. */
  covered = 0;
  /** Pixels at its head that are covered by panels, behind which neither the hero nor the puzzle may hide. */
  overhung = 0;
  private readonly glances = new Glances();
  private puzzle?: { readonly level: Game['level']; readonly top: number };
  private lead = 0;
  private height?: number;
  private placed = false;
  /** Whether the zoom is on its way back from a shot that was asked for. */
  private returning = false;

  constructor(private readonly camera: Camera) {}

  /** With `cut`, the zoom changes seldom, and at once. */
  update(game: Game, blend: number, seconds: number, shot: Shot, cut: boolean): void {
    const { jar } = game;
    const hero = game.hero ?? vehicleOf(game);
    if (shot === 'jar' && jar) this.closeUp(jar, cut ? 1 : this.ease(ZOOM_RATES.asked, seconds));
    else if (shot === 'whole' || !hero) this.showWhole(game, seconds, cut);
    else this.follow(game, hero, blend, seconds, typeof shot === 'string' ? undefined : shot, cut);
    this.returning ||= shot !== 'hero';
    this.placed = true;
  }

  /** The pixels to the metre at which all of the level is in view. */
  zoomToFit(game: Game): number {
    const [left, bottom, right, top] = game.bounds;
    const { height } = this.camera.screen;
    return Math.min(
      this.zoomToShow([left, bottom, right, this.topOf(game)]),
      Math.max(height - this.covered, 1) / Math.max(top - bottom, 1),
    );
  }

  private showWhole(game: Game, seconds: number, cut: boolean): void {
    const { camera } = this;
    const [left, bottom, right, top] = game.bounds;
    const zoom = Math.min(this.closeZoom(game), this.zoomToFit(game));
    camera.zoom *= (zoom / camera.zoom) ** (cut ? 1 : this.ease(ZOOM_RATES.asked, seconds));
    const clearOfPanels = this.topOf(game) + (this.overhung - camera.screen.height / 2) / camera.zoom;
    this.panTo(game, [(left + right) / 2, Math.max((bottom + top) / 2, clearOfPanels)], this.ease(PAN_RATE, seconds));
  }

  private follow(
    game: Game,
    hero: Subject,
    blend: number,
    seconds: number,
    place: Point | undefined,
    cut: boolean,
  ): void {
    const { camera } = this;
    const behind = (1 - blend) * TICK;
    const at: Point = [hero.x - behind * hero.velocityX, hero.y - behind * hero.velocityY];
    const close = this.closeZoom(game);
    const widest = Math.min(close, Math.max(place ? 0 : WIDEST * close, this.zoomToFit(game)));

    const ahead = WARNING_SECONDS * (cut ? FULL_SPEED * hero.facing : hero.velocityX);
    const room = game.hero ? ELBOW_ROOM * Math.max(1, (game.level.hero?.radius ?? 0) / HERO_RADIUS / 2) : VEHICLE_ROOM;
    let wanted = enclosing(around(at, room), around([at[0] + ahead, at[1]], room));
    wanted = (place ? [around(place, 2 * ELBOW_ROOM)] : viewsOf(game, at)).reduce(enclosing, wanted);
    // These are worth pulling back for only if they then come into view.
    for (const extra of cut ? [] : [...this.glances.update(game), ...piecesOfHero(game)]) {
      if (this.zoomToShow(enclosing(wanted, extra)) >= widest) wanted = enclosing(wanted, extra);
    }
    this.zoomTo(clamp(this.zoomToShow(wanted), widest, close), seconds, place !== undefined, cut);

    const [across, up] = [camera.screen.width / camera.zoom, camera.screen.height / camera.zoom];
    const lead = clamp(LEAD * across * hero.facing + LEAD_SECONDS * hero.velocityX, -across / 4, across / 4);
    const settling = this.ease(LEAD_RATE, seconds);
    this.lead = lerp(this.lead, lead, settling);
    this.height = clamp(this.height ?? at[1], at[1] - SLACK * up, at[1] + SLACK * up);
    if (hero.grounded || hero.sticking) this.height = lerp(this.height, at[1], settling);
    const above = aboveFor(game.jar ? direction([at[0], this.height], [game.jar.x, game.jar.y]) : [0, 0]) * up;
    const [x, y] = this.holding(wanted, [at[0] + this.lead, this.height + above]);
    // An eased pan trails a moving goal by its speed over the rate, so it is aimed that far ahead.
    const goal: Point = [x + hero.velocityX / PAN_RATE, y + Math.min(0, hero.velocityY + 3) / PAN_RATE];
    this.panTo(game, goal, this.ease(PAN_RATE, seconds), around(at, headroomOf(game)));
  }

  private closeUp({ x, y, width, height }: Jar, share: number): void {
    const { camera } = this;
    const { screen } = camera;
    const upright = screen.height >= screen.width;
    const [across, down] = [screen.width * (upright ? 1 : JAR_SIDE), screen.height * (upright ? JAR_SIDE : 1)];
    const tall = height + JAR_MARGIN.below + JAR_MARGIN.above;
    const zoom = Math.min(across / (width + 2 * JAR_MARGIN.side), down / tall);
    const middle: Point = [x, y - JAR_MARGIN.below + tall / 2];
    // It is the jar's place on the screen that eases, so that it never swings out of view as the zoom grows.
    const [fromX, fromY] = camera.toScreen(middle);
    camera.zoom *= (zoom / camera.zoom) ** share;
    camera.x = middle[0] - (lerp(fromX, across / 2, share) - screen.width / 2) / camera.zoom;
    camera.y = middle[1] + (lerp(fromY, down / 2, share) - screen.height / 2) / camera.zoom;
  }

  private zoomTo(zoom: number, seconds: number, asked: boolean, cut: boolean): void {
    const { camera } = this;
    const error = zoom / camera.zoom;
    const isAsked = asked || this.returning;
    const rate = isAsked ? ZOOM_RATES.asked : error > 1 ? ZOOM_RATES.in : ZOOM_RATES.out;
    if (cut && Math.abs(error - 1) > (isAsked ? 0.01 : CUT_AT)) this.placed = false;
    if (!cut || !this.placed) camera.zoom *= error ** this.ease(rate, seconds);
    if (Math.abs(error - 1) < 0.05) this.returning = false;
  }

  /** However far it is from its goal, it keeps `tether` in view. */
  private panTo(game: Game, goal: Point, share: number, tether?: Box): void {
    const { camera } = this;
    const [x, y] = this.fenced(game, goal);
    const eased: Point = [lerp(camera.x, x, share), lerp(camera.y, y, share)];
    [camera.x, camera.y] = this.fenced(game, tether ? this.holding(tether, eased) : eased);
  }

  /** The nearest centre from which a box is clear of the panels, or failing that, in the middle between them. */
  private holding([left, bottom, right, top]: Box, [x, y]: Point): Point {
    const { zoom, screen } = this.camera;
    return [
      keepAround(x, left, right, screen.width / zoom),
      keepAround(y, bottom - this.covered / zoom, top + this.overhung / zoom, screen.height / zoom),
    ];
  }

  /** The nearest centre that keeps the view within the level. */
  private fenced(game: Game, [x, y]: Point): Point {
    const { zoom, screen } = this.camera;
    const { hero } = game;
    // A vehicle from the sandbox may be driven out of its scene's bounds.
    const vehicle = hero ? undefined : followedOf(game);
    const bounds =
      vehicle && !game.jar
        ? enclosing(game.bounds, around([vehicle.x, vehicle.y + VEHICLE_ROOM / 2], VEHICLE_ROOM))
        : game.bounds;
    const highest = Math.max(this.topOf(game), hero ? hero.y + headroomOf(game) : -Infinity);
    const [floor, ceiling] = [bounds[1] - this.covered / zoom, Math.max(bounds[3], highest + this.overhung / zoom)];
    return [
      keepWithin(x, bounds[0], bounds[2], screen.width / zoom, 0.5),
      keepWithin(y, floor, ceiling, screen.height / zoom, SPARE_BELOW),
    ];
  }

  private topOf({ level, bounds }: Game): number {
    if (this.puzzle?.level !== level) this.puzzle = { level, top: topOfPuzzle(level, bounds) };
    return this.puzzle.top;
  }

  private closeZoom({ level }: Game): number {
    const { width, height } = this.camera.screen;
    const size = 2 * Math.min(level.hero?.radius ?? HERO_RADIUS, HERO_RADIUS);
    return Math.max(Math.min(height / HEROES.high, width / HEROES.wide), 1) / size;
  }

  private zoomToShow([left, bottom, right, top]: Box): number {
    const { width, height } = this.camera.screen;
    const fit = (pixels: number, metres: number) => Math.max(pixels, 1) / Math.max(metres, 1);
    return Math.min(fit(width, right - left), fit(height - this.covered - this.overhung, top - bottom));
  }

  private ease(rate: number, seconds: number): number {
    return this.placed ? 1 - Math.exp(-rate * seconds) : 1;
  }
}

type Subject = Followed & Pick<Hero, 'facing' | 'grounded' | 'sticking'>;

/** A followed body stands in for the hero. It faces neither way, and is always followed up and down. */
function vehicleOf(game: Game): Subject | undefined {
  const followed = followedOf(game);
  return followed && { ...followed, facing: 0, grounded: true, sticking: false };
}

/** The nearest centre for a view that stays between two limits. If it is wider, `share` of the excess lies below them. */
function keepWithin(centre: number, low: number, high: number, span: number, share: number): number {
  const excess = span - (high - low);
  return excess > 0 ? low - share * excess + span / 2 : clamp(centre, low + span / 2, high - span / 2);
}

/** The nearest centre for a view that takes in both limits. If it is too narrow, it lies midway. */
const keepAround = (centre: number, low: number, high: number, span: number) =>
  span < high - low ? (low + high) / 2 : clamp(centre, high - span / 2, low + span / 2);
