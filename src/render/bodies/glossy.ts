import {
  Buffer,
  BufferImageSource,
  BufferUsage,
  Container,
  Geometry,
  GlProgram,
  Mesh,
  Shader,
  Texture,
  type TextureSource,
} from 'pixi.js';
import { BODIES_ACROSS, BodyBatch, type BodyFrame, FACT_TEXELS, isInView, VERTEX_FLOATS } from './batch.ts';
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

/** All the bodies: one draw call for the plain ones, and then one for each picture. */
export class GlossyBodies {
  readonly view = new Container();
  private readonly plain = new BodyMesh();
  private readonly printed = new Map<TextureSource, BodyMesh>();

  constructor() {
    this.view.addChild(this.plain.view);
  }

  update(frame: BodyFrame): void {
    const textures = texturesOf(frame);
    const wearing = (texture?: TextureSource): BodyFrame => ({
      ...frame,
      shows: (body) => textures.get(body) === texture && frame.shows(body),
    });
    this.plain.update(wearing());
    const worn = new Set(textures.values());
    for (const [texture, mesh] of this.printed) if (!worn.has(texture) && this.printed.delete(texture)) mesh.destroy();
    for (const texture of worn) {
      const mesh = this.printed.get(texture) ?? new BodyMesh(texture);
      if (!mesh.view.parent) this.view.addChild(mesh.view);
      this.printed.set(texture, mesh);
      mesh.update(wearing(texture));
    }
  }

  destroy(): void {
    for (const mesh of [this.plain, ...this.printed.values()]) mesh.destroy();
    this.view.destroy();
  }
}

/** By row, for the bodies in view that wear one. */
function texturesOf(frame: BodyFrame): Map<number, TextureSource> {
  const textures = new Map<number, TextureSource>();
  for (let body = 0; body < frame.world.bodies.count; body++) {
    const skin = frame.skinOf?.(body);
    if (skin && isInView(frame, body)) textures.set(body, skin.texture);
  }
  return textures;
}

/** Bodies that share a texture, as one mesh. */
class BodyMesh {
  private readonly batch = new BodyBatch();
  private readonly vertices = new Buffer({ data: this.batch.vertices, usage: BufferUsage.VERTEX });
  private readonly indices = new Buffer({ data: this.batch.indices, usage: BufferUsage.INDEX });
  private facts = factsTexture(this.batch.facts);
  private readonly shader = new Shader({
    glProgram: GlProgram.from({ name: 'bodies', vertex, fragment }),
    resources: { uFacts: this.facts, uPicture: Texture.WHITE.source },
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

  constructor(picture?: TextureSource) {
    if (picture) this.shader.resources.uPicture = picture;
  }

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
