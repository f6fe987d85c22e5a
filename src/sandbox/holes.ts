// Cutting a drawn shape out of bodies and out of the ground.
import {
  bodyRings,
  type Level,
  type LevelBody,
  type LevelJoint,
  LIMITS,
  type Shape,
  terrainOutline,
} from '../level/index.ts';
import {
  anticlockwise,
  areaOf,
  boundingBox,
  contains,
  cornersOf,
  distanceToRegionEdge,
  grow,
  isIn,
  perimeter,
  type Point,
  type Polygon,
  type Region,
  signedArea,
  withHoles,
  within,
  without,
} from '../math/index.ts';
import { withRoomFor } from './scene.ts';
import { cast } from './shapes/casting.ts';
import { STILL } from './shapes/motion.ts';
import { tidyPoint } from './shapes/tidy.ts';

/** What is left is a crumb, and goes too, if it has less than this many m². */
const CRUMB = 0.01;

// In metres.
const THINNEST_WALL = 0.08;
const WIDEST_SPACING = 0.22;
const SEAM_OVERLAP = 0.05;

/** Each island of a region, as its outline and then its holes. The largest comes first. */
function islandsOf(region: Region): Region[] {
  const rings = region.filter((ring) => Math.abs(signedArea(ring)) > CRUMB);
  const outlines = rings.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(b) - signedArea(a));
  const ownerOf = (hole: Polygon) => outlines.findLast((outline) => contains(outline, hole[0]));
  return outlines.map((outline) => [
    outline,
    ...rings.filter((ring) => signedArea(ring) < 0 && ownerOf(ring) === outline),
  ]);
}

const overlaps = (region: Region, hole: Polygon) => areaOf(within(region, [hole])) > CRUMB / 10;

/** Terrain has no holes, so ground round a cave is a piece above and a piece below. No seam then crosses a floor. */
function solidPieces(region: Region): Polygon[] {
  return islandsOf(region).flatMap((island) => {
    if (island.length === 1) return [island[0].map(tidyPoint)];
    const [left, bottom, right, top] = boundingBox(island[0]);
    const [, floor, , roof] = boundingBox(island[1]);
    const [seam, overlap] = [(floor + roof) / 2, Math.min(SEAM_OVERLAP, (roof - floor) / 4)];
    const halves = [cornersOf([left, seam - overlap, right, top]), cornersOf([left, bottom, right, seam + overlap])];
    return halves.flatMap((half) => solidPieces(within(island, [half])));
  });
}

/** Digs a shape out of the terrain. The level's bounds take in the pit, or a hero who went down it would be lost. */
export function dug(level: Level, shape: Shape): Level {
  const hole = anticlockwise(terrainOutline(shape));
  const pit: Point[] = [];
  const terrain = level.terrain.flatMap((piece) => {
    const ground = withHoles(terrainOutline(piece.outline));
    if (!overlaps(ground, hole)) return [piece];
    pit.push(...within(ground, [hole]).flat());
    return solidPieces(without(ground, [hole])).map((outline) => ({ ...piece, outline }));
  });
  return pit.length === 0 ? level : withRoomFor({ ...level, terrain }, pit);
}

const regionOf = (body: LevelBody): Region => {
  const [outline, ...holes] = bodyRings(body);
  return withHoles(outline, holes);
};

const holds = (region: Region, point: Point) =>
  isIn(region, point) || distanceToRegionEdge(region, point) < WIDEST_SPACING;

/** What is left of a body, largest piece first. A hole that would take all of it leaves it alone. */
function piecesOf(body: LevelBody, shape: Shape): LevelBody[] {
  const [region, hole] = [regionOf(body), anticlockwise(terrainOutline(shape))];
  if (!overlaps(region, hole)) return [body];
  const { holes = [] } = body;
  if (holes.length < LIMITS.holes && without(grow([hole], THINNEST_WALL), region).length === 0) {
    return [{ ...body, outline: STILL.shape(body.outline), holes: [...holes, shape] }];
  }
  const spacing = Math.min(WIDEST_SPACING, perimeter(region[0]) / region[0].length);
  const pieces = islandsOf(without(region, [hole])).map((island, k): LevelBody => {
    const [outline, ...holes] = cast(island, spacing);
    const pins = body.pins?.filter((pin) => holds(island, pin)) ?? [];
    return {
      ...body,
      ...(k > 0 && { id: undefined, followed: undefined }),
      outline,
      holes: holes.length > 0 ? holes : undefined,
      pins: pins.length > 0 ? pins : undefined,
    };
  });
  return pieces.length > 0 ? pieces : [body];
}

/** Cuts a shape out of the wanted bodies. A joint stays if the largest piece has the point that it holds. */
export function pierced(level: Level, shape: Shape, wanted: (body: LevelBody) => boolean = () => true): Level {
  const pieces = level.bodies.map((body) => (wanted(body) ? piecesOf(body, shape) : [body]));
  const changed = pieces.flatMap(([largest], index) => (largest === level.bodies[index] ? [] : [largest]));
  if (changed.length === 0) return level;
  const losesHold = (name: string | undefined, point: Point) =>
    name !== undefined && changed.some((body) => body.id === name && !holds(regionOf(body), point));
  const isCutOff = (joint: LevelJoint) =>
    losesHold(joint.body, joint.at) || losesHold(joint.other, 'to' in joint ? joint.to : joint.at);
  return {
    ...level,
    bodies: [...pieces.map(([largest]) => largest), ...pieces.flatMap((each) => each.slice(1))],
    joints: level.joints.filter((joint) => !isCutOff(joint)),
  };
}
