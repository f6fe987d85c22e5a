import {
  Buffer,
  BufferImageSource,
  BufferUsage,
  Container,
  Geometry,
  GlProgram,
  Graphics,
  Mesh,
  Shader,
} from 'pixi.js';
import { type Box, clamp } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { artLayer } from '../art.ts';
import { fillRegion } from '../scenery/ground.ts';
import { DEEPEST, WaterField } from './field.ts';
import { sheetShader, sprayShader } from './shaders.ts';
import { SPECK_FLOATS, Spray } from './spray.ts';

/** The texture grows in steps of this many cells, so that it is seldom made anew. */
const TEXTURE_STEP = 64;

const QUAD = [0, 1, 2, 2, 1, 3];
const SHEET_FLOATS = 5;

const vertexBuffer = (data: Float32Array) => new Buffer({ data, usage: BufferUsage.VERTEX });

const fieldTexture = (width: number, height: number) =>
  new BufferImageSource({
    resource: new Uint8Array(4 * width * height),
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'no-premultiply-alpha',
  });

/** Water that is seen through. It is drawn over the bodies, and kept off the ground by a mask. */
export class ClearWater {
  readonly view = new Container();

  private readonly field = new WaterField();
  private readonly spray = new Spray();
  private texture = fieldTexture(TEXTURE_STEP, TEXTURE_STEP);
  private readonly corners = vertexBuffer(new Float32Array(4 * SHEET_FLOATS));
  private readonly specks = vertexBuffer(new Float32Array(SPECK_FLOATS));
  private readonly sheet = new Mesh({
    shader: new Shader({ glProgram: GlProgram.from(sheetShader), resources: { uField: this.texture } }),
    geometry: new Geometry({
      attributes: {
        aPosition: { buffer: this.corners, format: 'float32x2', stride: 4 * SHEET_FLOATS, offset: 0 },
        aPlace: { buffer: this.corners, format: 'float32x3', stride: 4 * SHEET_FLOATS, offset: 8 },
      },
      indexBuffer: QUAD,
    }),
  });
  private readonly drops = new Mesh({
    shader: new Shader({ glProgram: GlProgram.from(sprayShader), resources: {} }),
    geometry: new Geometry({
      attributes: {
        aPosition: { buffer: [-1, -1, 1, -1, -1, 1, 1, 1], format: 'float32x2' },
        aDisc: { buffer: this.specks, format: 'float32x3', stride: 4 * SPECK_FLOATS, offset: 0, instance: true },
        aStretch: { buffer: this.specks, format: 'float32x3', stride: 4 * SPECK_FLOATS, offset: 12, instance: true },
      },
      indexBuffer: QUAD,
    }),
  });
  private readonly ground = new Graphics();
  private masked?: World['terrain'];

  constructor() {
    const wet = new Container({ children: [this.sheet, this.drops] });
    wet.setMask({ mask: this.ground, inverse: true });
    this.view.addChild(artLayer(this.ground), wet);
  }

  update(world: World, blend: number, visible: Box): void {
    const { spray } = this;
    this.view.visible = this.field.update(world, blend, visible);
    if (!this.view.visible) return;
    this.maskGround(world.terrain);
    this.sendField();
    spray.update(world, this.field);
    this.drops.visible = spray.count > 0;
    if (!this.drops.visible) return;
    this.drops.geometry.instanceCount = spray.count;
    this.specks.setDataWithSize(spray.specks, SPECK_FLOATS * spray.count, true);
  }

  destroy(): void {
    for (const { geometry, shader } of [this.sheet, this.drops]) {
      geometry.destroy(true);
      shader?.destroy();
    }
    this.view.destroy({ children: true, context: true });
    this.texture.destroy();
  }

  private maskGround(terrain: World['terrain']): void {
    if (terrain === this.masked) return;
    this.masked = terrain;
    fillRegion(this.ground.clear(), terrain.rings, 'white');
  }

  private sendField(): void {
    const { grid, wetness, depth } = this.field;
    const { columns, rows } = grid;
    const [width, height] = [columns, rows].map((cells) => TEXTURE_STEP * Math.ceil(cells / TEXTURE_STEP));
    const old = this.texture;
    if (width > old.width || height > old.height || 4 * width * height < old.width * old.height) {
      this.texture = fieldTexture(width, height);
      if (this.sheet.shader) this.sheet.shader.resources.uField = this.texture;
      old.destroy();
    }
    const texels = this.texture.resource as Uint8Array;
    for (let row = 0; row < rows; row++) {
      for (
        let column = 0, k = row * columns, at = 4 * row * this.texture.width;
        column < columns;
        column++, k++, at += 4
      ) {
        texels[at] = 255 * wetness[k] + 0.5;
        texels[at + 1] = 255 * clamp(depth[k] / DEEPEST, 0, 1) + 0.5;
      }
    }
    this.texture.update();
    // The quad stops short of the border, past which the texture holds what earlier frames left.
    const vertices = [2, rows - 2].flatMap((up) =>
      [2, columns - 2].flatMap((across) => [...grid.toWorld(across, up), across, up, grid.cell]),
    );
    this.corners.data.set(vertices);
    this.corners.update();
  }
}
