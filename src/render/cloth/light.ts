import { mat4, vec3 } from 'gl-matrix';
import { type Container, type Renderer, RenderTexture } from 'pixi.js';
import { destroyModel, type Model, model } from './materials.ts';
import { screenGeometry } from './shapes.ts';

/** Half the side of the cube that the light sees, in metres. */
const REACH = 3.2;

/** The sun, and the soft shadow map of what stands in its way. */
export class Light {
  readonly direction = vec3.normalize(vec3.create(), [-0.4, 0.72, 0.58]);
  readonly projection = mat4.ortho(new Float32Array(16), -REACH, REACH, -REACH, REACH, -REACH, REACH);
  readonly shadowMap = RenderTexture.create({ width: 192, height: 192, resolution: 1, antialias: false });
  private readonly casters = RenderTexture.create({ width: 256, height: 256, resolution: 1, antialias: false });
  private readonly blur: Model = model('blur', screenGeometry(), { uCasters: this.casters.source });

  constructor() {
    const middle = vec3.fromValues(0, 0.9, 0);
    const view = mat4.lookAt(mat4.create(), middle, vec3.subtract(vec3.create(), middle, this.direction), [0, 1, 0]);
    mat4.multiply(this.projection, this.projection, view);
  }

  cast(renderer: Renderer, casters: Container): void {
    renderer.render({ container: casters, target: this.casters, clearColor: [0, 0, 0, 0] });
    renderer.render({ container: this.blur, target: this.shadowMap });
  }

  destroy(): void {
    this.blur.geometry.destroy(true);
    destroyModel(this.blur);
    this.casters.destroy(true);
    this.shadowMap.destroy(true);
  }
}
