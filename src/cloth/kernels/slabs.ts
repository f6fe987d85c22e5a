// A separating-axis test of one cell's corners against another cell, four corners at a time.
import { Records, Vectors } from './arrays';
import { Cell, cellCount, cells } from './cells';
import { positions, previous } from './particles';
import { along, between, cross, dot, greater, length, minus, scaled, unit, xOf, yOf, zOf } from './vector';

/** A cell at one moment, with a lane for each corner. */
@unmanaged
class Pose {
  xs: v128;
  ys: v128;
  zs: v128;
  /** In every lane, the least and the greatest height of a corner along the slab's normal. */
  bottom: v128;
  top: v128;

  @inline
  heights(normal: v128): v128 {
    return along(along(scaled(this.xs, xOf(normal)), this.ys, yOf(normal)), this.zs, zOf(normal));
  }
}

/** The two planes that hold a cell between them. */
@unmanaged
export class Slab {
  normal: v128;
  /** The middle and radius of a ball that held it when the substep began, and how far that middle has moved since. */
  middle: v128;
  move: v128;
  radius: f32;
  /** Whether it is whole, and bent by less than a right angle. */
  isFlat: bool;
}

export let slabs: Records<Slab> = changetype<Records<Slab>>(0);
/** For each cell, where the substep began and then where it is now. */
let poses: Records<Pose> = changetype<Records<Pose>>(0);

export function bindSlabs(records: Records<Slab>, moments: Records<Pose>): void {
  slabs = records;
  poses = moments;
}

/** The wing of a triangle that is torn out may be anywhere, so an end of the diagonal stands in for it. */
function wingOf(cell: Cell, triangle: i32): i32 {
  return cell.triangles & (1 << triangle) ? cell.wingOf(triangle) : cell.from;
}

function fitPose(pose: Pose, cell: Cell, points: Vectors, normal: v128): void {
  const a = points[cell.from];
  const b = points[wingOf(cell, 0)];
  const c = points[cell.to];
  const d = points[wingOf(cell, 1)];
  const xyAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const xyCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  pose.xs = v128.shuffle<f32>(xyAb, xyCd, 0, 1, 4, 5);
  pose.ys = v128.shuffle<f32>(xyAb, xyCd, 2, 3, 6, 7);
  pose.zs = v128.shuffle<f32>(v128.shuffle<f32>(a, b, 2, 6, 3, 7), v128.shuffle<f32>(c, d, 2, 6, 3, 7), 0, 1, 4, 5);
  const heights = pose.heights(normal);
  const opposite = v128.shuffle<f32>(heights, heights, 2, 3, 0, 1);
  const low = f32x4.pmin(heights, opposite);
  const high = f32x4.pmax(heights, opposite);
  pose.bottom = f32x4.pmin(low, v128.shuffle<f32>(low, low, 1, 0, 3, 2));
  pose.top = f32x4.pmax(high, v128.shuffle<f32>(high, high, 1, 0, 3, 2));
}

export function fitSlabs(): void {
  for (let i = 0; i < cellCount; i++) {
    const cell = cells[i];
    const slab = slabs[i];
    const from = previous[cell.from];
    const to = previous[cell.to];
    const wing = previous[wingOf(cell, 0)];
    const otherWing = previous[wingOf(cell, 1)];
    const middle = between(from, to, 0.5);
    slab.normal = unit(cross(minus(wing, otherWing), minus(to, from)));
    slab.middle = middle;
    slab.move = minus(between(positions[cell.from], positions[cell.to], 0.5), middle);
    const toWings = greater(length(minus(wing, middle)), length(minus(otherWing, middle)));
    slab.radius = greater(length(minus(from, middle)), toWings);
    slab.isFlat = cell.triangles === 3 && dot(minus(wing, middle), minus(otherWing, middle)) < 0;
    fitPose(poses[2 * i], cell, previous, slab.normal);
    fitPose(poses[2 * i + 1], cell, positions, slab.normal);
  }
}

/**
 * How far each corner of cell `other` stays above the slab of `cell` all through the substep. `side` −1 asks how far
 * below.
 */
export function clearances(cell: i32, other: i32, side: i32): v128 {
  const normal = slabs[cell].normal;
  const before = poses[2 * other].heights(normal);
  const now = poses[2 * other + 1].heights(normal);
  if (side > 0) return f32x4.pmin(minus(before, poses[2 * cell].top), minus(now, poses[2 * cell + 1].top));
  return f32x4.pmin(minus(poses[2 * cell].bottom, before), minus(poses[2 * cell + 1].bottom, now));
}

/** A bit for each lane that is over `gap`. */
export function clearBy(heights: v128, gap: f32): i32 {
  return i32x4.bitmask(f32x4.gt(heights, f32x4.splat(gap)));
}
