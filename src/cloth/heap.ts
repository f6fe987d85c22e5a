import base64 from 'virtual:cloth-kernels';

/** The `byteOffset` of an array on the heap. */
type At = number;

/** What kernels/index.ts exports. Each is described where it is written. */
interface Kernels {
  bindParticles(positions: At, previous: At, velocities: At, inverseMasses: At): void;
  predict(velocities: At, first: number, end: number, seconds: number, fall: number, topSpeed: number): void;
  deriveVelocities(velocities: At, first: number, end: number, seconds: number): void;
  drag(velocities: At, count: number, share: number): void;
  dampDeformation(velocities: At, count: number, share: number): void;
  dampLinks(velocities: At, ends: At, count: number, share: number): void;

  projectLinks(
    links: At,
    count: number,
    multipliers: At,
    isFirst: boolean,
    isLast: boolean,
    share: number,
    softness: number,
  ): void;
  projectHinges(hinges: At, count: number, multipliers: At, isFirst: boolean, isLast: boolean, softness: number): void;
  limitStretch(links: At, count: number, share: number, slop: number, isTether: boolean): number;
  handDown(families: At, count: number, toUnsolved: number): void;

  bindCells(cells: At, count: number, diagonal: number): void;
  bindSolids(tiers: At, tierCount: number, solids: At, solidCount: number, skin: number): void;
  findClothContacts(count: number, span: number, runs: At): void;
  findBallContacts(friction: number, restitution: number): void;
  keepOutside(particle: number): void;

  bindTree(patches: At, count: number, rest: At, pairs: At, mostPairs: number): void;
  bindSlabs(slabs: At, poses: At): void;
  bindCrossings(crossings: At, most: number, marks: At): void;
  findPairs(reach: number): void;
  fitSlabs(): void;
  untangle(step: number): number;
  findSelfContacts(gap: number, near: number, step: number): void;
  spreadSince(since: At, count: number): number;
  renewSelfContacts(): void;

  clearContacts(contacts: At, friction: number): void;
  allowContacts(most: number): void;
  projectContacts(): number;
  restitute(): void;
}

const PAGE = 65536;

/** The floats in a vector: x, y, z, and a 0 that fills a SIMD register. */
export const LANES = 4;

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
  } catch (cause) {
    throw new Error('The cloth needs WebAssembly with SIMD, which is missing or forbidden here.', { cause });
  }
}

/** Whether this host can run the kernels. */
export function canRunCloth(): boolean {
  try {
    compiled ??= compile();
    return true;
  } catch {
    return false;
  }
}

/**
 * One cloth's own memory and instance of the kernels. It is a stack, and never grows: growing would empty every view
 * of it. Pages that are never touched cost nothing.
 */
export class Heap {
  readonly kernels: Kernels;
  /** Where the next array starts. Setting it back frees all that was made since. The first page is the kernels'. */
  top = PAGE;
  private readonly buffer: ArrayBuffer;

  constructor(bytes: number) {
    const pages = 1 + Math.ceil(bytes / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = memory.buffer;
    this.kernels = new WebAssembly.Instance((compiled ??= compile()), { env: { memory } })
      .exports as unknown as Kernels;
  }

  /** So many zeros, or a copy of the given values. */
  floats(contents: number | ArrayLike<number>): Float32Array {
    return this.array(Float32Array, contents);
  }

  integers(contents: number | ArrayLike<number>): Int32Array {
    return this.array(Int32Array, contents);
  }

  /** Room that only the kernels use, and write before they read. */
  reserve(bytes: number): At {
    const start = this.top;
    this.top += 16 * Math.ceil(bytes / 16);
    if (this.top > this.buffer.byteLength) throw new RangeError('The cloth has used up its memory.');
    return start;
  }

  private array<View extends Float32Array | Int32Array>(
    kind: new (buffer: ArrayBuffer, start: number, length: number) => View,
    contents: number | ArrayLike<number>,
  ): View {
    const length = typeof contents === 'number' ? contents : contents.length;
    const view = new kind(this.buffer, this.reserve(4 * length), length);
    if (typeof contents === 'number') view.fill(0);
    else view.set(contents);
    return view;
  }
}
