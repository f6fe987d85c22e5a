import type { Game } from '../game/index.ts';
import { type Box, clamp, distance, lerp, type Point, type Polygon, subdivide } from '../math/index.ts';
import { bodyAt, isInTerrain, rowOf } from '../physics/index.ts';
import type { Camera } from '../render/index.ts';

// In pixels: the marker's own radius, the distance between the places tried for it, and how far it keeps from the hero.
const RADIUS = 24;
const SPACING = 16;
const CLEAR_OF_HERO = 1.5 * RADIUS;

/** A step in from the screen's edge is this share of a step along it. */
const INWARD = 0.3;

const CORNERS: Polygon = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** How fast it glides to its place, in 1/s. */
const RATE = 9;

/** The marker that points to a jar which is off the screen. It stands at the screen's edge, in the open air. */
export class Signpost {
  private at?: Point;

  constructor(private readonly camera: Camera) {}

  /** `frame` is the part of the screen that it may stand in, as least x, least y, most x and most y. */
  update(game: Game, frame: Box, seconds: number): { at: Point; way: number } | undefined {
    const { camera } = this;
    const { jar } = game;
    const [x, y] = jar ? camera.toScreen([jar.x, jar.y + jar.height / 2]) : [1, 1];
    if (x > 0 && x < camera.screen.width && y > 0 && y < camera.screen.height) return (this.at = undefined);
    const goal = this.findPlace(game, frame, [x, y]);
    const [from, share] = [this.at ?? goal, 1 - Math.exp(-RATE * seconds)];
    const eased: Point = [lerp(from[0], goal[0], share), lerp(from[1], goal[1], share)];
    this.at = this.isOpen(game, eased) ? eased : goal;
    return { at: this.at, way: Math.atan2(y - this.at[1], x - this.at[0]) };
  }

  /** Of the open places in the frame, the nearest to where the way to the jar leaves it. */
  private findPlace(game: Game, [left, top, right, bottom]: Box, [x, y]: Point): Point {
    const exit: Point = [clamp(x, left, right), clamp(y, top, bottom)];
    if (this.isOpen(game, exit)) return exit;
    const farthest = Math.hypot(right - left, bottom - top);
    // It would rather slide along its edge than come away from it.
    const [wide, high] = Math.abs(x - exit[0]) > Math.abs(y - exit[1]) ? [INWARD, 1] : [1, INWARD];
    for (let reach = SPACING; reach < farthest / INWARD; reach += Math.max(SPACING, reach / 8)) {
      const ring = CORNERS.map(([across, down]): Point => [
        exit[0] + across * wide * reach,
        exit[1] + down * high * reach,
      ]);
      const open = subdivide(ring, Math.max(SPACING, reach / 8))
        .filter(([across, down]) => across >= left && across <= right && down >= top && down <= bottom)
        .sort((a, b) => distance(a, this.at ?? exit) - distance(b, this.at ?? exit))
        .find((place) => this.isOpen(game, place));
      if (open) return open;
    }
    return exit;
  }

  private isOpen({ world, bounds, hero }: Game, place: Point): boolean {
    const { camera } = this;
    const [x, y] = camera.toWorld(place);
    const reach = RADIUS / camera.zoom;
    if (hero && distance([x, y], [hero.x, hero.y]) < 0.5 + CLEAR_OF_HERO / camera.zoom) return false;
    const body = bodyAt(world, [x, y], reach);
    if (body !== undefined && world.bodies.rooted[rowOf(world, body)]) return false;
    // Beyond the bounds the ground is only drawn, as it stands at their edge.
    const isGround = (across: number, up: number) =>
      isInTerrain(world, [clamp(across, bounds[0], bounds[2]), clamp(up, bounds[1] + 0.05, bounds[3])]);
    return ![
      isGround(x, y),
      isGround(x, y - reach),
      isGround(x, y + reach),
      isGround(x - reach, y),
      isGround(x + reach, y),
    ].includes(true);
  }
}
