import { Container, Mesh, MeshGeometry, type Texture } from 'pixi.js';
import type { Body } from '../../library/index.ts';
import { lerp } from '../../math/index.ts';

/** Bodies that wear a program's own textures. Each is a plain Pixi mesh, so atlases, transparency and WebGPU all work. */
export class TexturedBodies {
  readonly view = new Container();
  private readonly meshes = new Map<Body, Mesh>();

  update(textures: ReadonlyMap<Body, Texture>, blend: number): void {
    for (const body of this.meshes.keys()) if (!textures.has(body)) this.forget(body);
    for (const [body, texture] of textures) {
      const { x, y, lastX, lastY, triangles, uvs } = body.mesh();
      const mesh = this.meshes.get(body) ?? this.make(body, texture, x.length);
      const { geometry } = mesh;
      const { positions } = geometry;
      for (let k = 0; k < x.length; k++) {
        positions[2 * k] = lerp(lastX[k], x[k], blend);
        positions[2 * k + 1] = lerp(lastY[k], y[k], blend);
      }
      geometry.getBuffer('aPosition').update();
      if (geometry.uvs !== uvs) [geometry.uvs, geometry.indices] = [uvs, triangles];
      mesh.texture = texture;
    }
  }

  destroy(): void {
    for (const body of this.meshes.keys()) this.forget(body);
    this.view.destroy();
  }

  private make(body: Body, texture: Texture, particles: number): Mesh {
    const geometry = new MeshGeometry({ positions: new Float32Array(2 * particles) });
    const mesh = this.view.addChild(new Mesh({ geometry, texture }));
    this.meshes.set(body, mesh);
    return mesh;
  }

  private forget(body: Body): void {
    const mesh = this.meshes.get(body);
    const geometry = mesh?.geometry;
    mesh?.destroy();
    geometry?.destroy(true);
    this.meshes.delete(body);
  }
}
