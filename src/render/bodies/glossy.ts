import { Buffer, BufferImageSource, BufferUsage, Geometry, GlProgram, Mesh, Shader } from 'pixi.js';
import { BODIES_ACROSS, BodyBatch, type BodyFrame, FACT_TEXELS, VERTEX_FLOATS } from './batch.ts';
import { fragment, vertex } from './shader.ts';

const FACTS_WIDTH = BODIES_ACROSS * FACT_TEXELS;

const factsTexture = (facts: Float32Array) =>
  new BufferImageSource({
    resource: facts,
    width: FACTS_WIDTH,
    height: facts.length / (4 * FACTS_WIDTH),
    format: 'rgba32float',
    scaleMode: 'nearest',
    alphaMode: 'no-premultiply-alpha',
  });

/** All the bodies, as one mesh and one draw call. */
export class GlossyBodies {
  private readonly batch = new BodyBatch();
  private readonly vertices = new Buffer({ data: this.batch.vertices, usage: BufferUsage.VERTEX });
  private readonly indices = new Buffer({ data: this.batch.indices, usage: BufferUsage.INDEX });
  private facts = factsTexture(this.batch.facts);
  private readonly shader = new Shader({
    glProgram: GlProgram.from({ name: 'bodies', vertex, fragment }),
    resources: { uFacts: this.facts },
  });
  private readonly geometry = new Geometry({
    attributes: {
      aPosition: { buffer: this.vertices, format: 'float32x2', stride: 4 * VERTEX_FLOATS, offset: 0 },
      aDetail: { buffer: this.vertices, format: 'float32x3', stride: 4 * VERTEX_FLOATS, offset: 8 },
      aRest: { buffer: this.vertices, format: 'float32x2', stride: 4 * VERTEX_FLOATS, offset: 20 },
    },
    indexBuffer: this.indices,
  });
  readonly view = new Mesh({ geometry: this.geometry, shader: this.shader });

  update(frame: BodyFrame): void {
    const { batch } = this;
    batch.build(frame);
    this.view.visible = batch.indexCount > 0;
    if (!this.view.visible) return;
    this.geometry.indexCount = batch.indexCount;
    this.vertices.setDataWithSize(batch.vertices, batch.vertexCount * VERTEX_FLOATS, true);
    this.indices.setDataWithSize(batch.indices, batch.indexCount, true);
    if (this.facts.resource !== batch.facts) {
      const outgrown = this.facts;
      this.shader.resources.uFacts = this.facts = factsTexture(batch.facts);
      outgrown.destroy();
    }
    this.facts.update();
  }

  destroy(): void {
    this.view.destroy();
    this.geometry.destroy(true);
    this.shader.destroy();
    this.facts.destroy();
  }
}
