import type { Fabric } from '../fabric.ts';
import { type Heap, LANES } from '../heap.ts';
import type { Particles } from '../particles.ts';

/** The gap kept between layers, as a share of that between particles. Thicker is safer and slower, and looks padded. */
const THICKNESS = 0.5;

/** In metres. A coarse sheet would otherwise float its layers a hand apart. */
const GREATEST_THICKNESS = 0.08;

/** Pairs within this share of the thickness of touching are listed too, since other contacts may push them shut. */
const MARGIN = 0.25;

/** How fast layers that are too near, or crossed, are drawn apart, in m/s. */
const RECOVERY_SPEED = 1;

/** These bound the work when a sheet has been crushed to a point. */
const PAIRS_PER_CELL = 60;
const MOST_CROSSINGS = 1500;

/** The sizes of the kernels' records: `Patch` in integers, and the others in bytes. */
const PATCH_SIZE = 24;
const BYTES = { slab: 64, pose: 80, crossing: 96 };

/** The contacts of the cloth with itself. The kernels tree.ts, self-contacts.ts and untangle.ts find them. */
export class SelfContacts {
  readonly thickness: number;
  /** How many edges passed through triangles when they were last looked for. */
  crossings = 0;
  private readonly step: number;
  private readonly searchedAt: Float32Array;

  constructor(
    fabric: Fabric,
    private readonly particles: Particles,
    seconds: number,
  ) {
    const { heap } = particles;
    const cells = fabric.torn.length / 2;
    this.thickness = Math.min((THICKNESS * (fabric.columnGap + fabric.rowGap)) / 2, GREATEST_THICKNESS);
    this.step = Math.min(RECOVERY_SPEED * seconds, this.thickness / 4);
    this.searchedAt = heap.floats(particles.positions);
    const patches = plantTree(heap, fabric);
    const rest = heap.floats(layFlat(fabric));
    const pairs = heap.reserve(8 * PAIRS_PER_CELL * cells);
    heap.kernels.bindTree(patches.byteOffset, 2 * cells - 1, rest.byteOffset, pairs, PAIRS_PER_CELL * cells);
    heap.kernels.bindSlabs(heap.reserve(BYTES.slab * cells), heap.reserve(2 * BYTES.pose * cells));
    const marks = heap.integers(Math.ceil(fabric.particleCount / 4));
    heap.kernels.bindCrossings(heap.reserve(BYTES.crossing * (MOST_CROSSINGS + 1)), MOST_CROSSINGS, marks.byteOffset);
  }

  /** Whether the cloth has moved so far since the last search that there may be contacts which it did not list. */
  private isStale(): boolean {
    const { heap, count } = this.particles;
    return heap.kernels.spreadSince(this.searchedAt.byteOffset, count) >= MARGIN * this.thickness;
  }

  /** Unless `isThorough`, it keeps a list that is still good, and looks for crossings only if there were some. */
  find(isThorough: boolean): void {
    const { heap, positions } = this.particles;
    const { kernels } = heap;
    const { thickness, step, searchedAt } = this;
    const mayCross = isThorough || this.crossings > 0;
    if (!mayCross && !this.isStale()) {
      kernels.renewSelfContacts();
      return;
    }
    searchedAt.set(positions);
    kernels.findPairs((1 + MARGIN) * thickness);
    kernels.fitSlabs();
    if (mayCross) this.crossings = kernels.untangle(step);
    kernels.findSelfContacts(thickness, MARGIN * thickness, step);
  }
}

/** Where each particle lies at rest. A pillow's panels slope apart from their seam, so that neither lies on the other. */
function layFlat({ particleCount, resolution, columns, rows, columnGap, rowGap, cut }: Fabric): Float32Array {
  const rest = new Float32Array(LANES * particleCount);
  for (let particle = 0; particle < particleCount; particle++) {
    const [x, y] = [columns[particle] * columnGap, rows[particle] * rowGap];
    const fromSeam = cut.closed ? Math.min(x, y, cut.width - x, cut.length - y) : 0;
    rest.set([x, y, (particle < resolution * resolution ? 0.5 : -0.5) * fromSeam], LANES * particle);
  }
  return rest;
}

/** Halves each panel, again and again, down to its cells. */
function plantTree(heap: Heap, { resolution, panels }: Fabric): Int32Array {
  const side = resolution - 1;
  const patches = heap.integers(PATCH_SIZE * (2 * panels.length * side * side - 1));
  let count = 0;
  const add = (...fields: number[]) => {
    patches.set(fields, PATCH_SIZE * count);
    return count++;
  };
  const plant = (panel: number, left: number, top: number, right: number, bottom: number): number => {
    // The second panel's columns are numbered well clear of the first's, so that no two of their patches adjoin.
    const bounds = [left + 2 * panel * side, top, right + 2 * panel * side, bottom];
    if (right - left === 1 && bottom - top === 1) return add(left + side * (top + side * panel), -1, ...bounds);
    const [column, row] = [(left + right) >> 1, (top + bottom) >> 1];
    return right - left > bottom - top
      ? add(plant(panel, left, top, column, bottom), plant(panel, column, top, right, bottom), ...bounds)
      : add(plant(panel, left, top, right, row), plant(panel, left, row, right, bottom), ...bounds);
  };
  const roots = panels.map((_, panel) => plant(panel, 0, 0, side, side));
  if (roots.length > 1) add(...roots, 0, 0, 3 * side, side);
  return patches;
}
