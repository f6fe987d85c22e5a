import { Buffer, BufferUsage, Geometry } from 'pixi.js';
import { capsule } from './shapes.ts';

/** The shader knows these. Further gumballs count down from the first, each with its own colour. */
export const FLAVOURS = { gumball: 0, cherry: 1, cane: 2, air: 3 };

const FLOATS_EACH = 8;

/** Any number of glossy balls and rods, drawn in one call. */
export class Sweets {
  readonly geometry: Geometry;
  private readonly instances = new Buffer({
    data: new Float32Array(FLOATS_EACH),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
  });
  private count = 0;

  constructor(segments: number) {
    const { positions, indices } = capsule(segments);
    const each = { buffer: this.instances, format: 'float32x4', stride: 4 * FLOATS_EACH, instance: true } as const;
    this.geometry = new Geometry({
      attributes: { aPosition: { buffer: positions, format: 'float32x3' }, aFrom: each, aTo: { ...each, offset: 16 } },
      indexBuffer: indices,
    });
  }

  /** A ball is a rod whose ends meet. */
  add(flavour: number, radius: number, from: ArrayLike<number>, to = from): void {
    const at = FLOATS_EACH * this.count++;
    if (at === this.instances.data.length) {
      const larger = new Float32Array(2 * at);
      larger.set(this.instances.data);
      this.instances.data = larger;
    }
    const { data } = this.instances;
    data.set(from, at);
    data[at + 3] = radius;
    data.set(to, at + 4);
    data[at + 7] = flavour;
  }

  /** Hands what was added since the last call to the GPU. Returns whether there is anything to draw. */
  flush(): boolean {
    this.geometry.instanceCount = this.count;
    this.count = 0;
    this.instances.update();
    return this.geometry.instanceCount > 0;
  }
}
