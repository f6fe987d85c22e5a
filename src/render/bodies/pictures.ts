import { ImageSource, type TextureSource } from 'pixi.js';
import type { Game } from '../../game/index.ts';
import { type LevelPicture, pictureBytes, printOf } from '../../level/index.ts';
import type { Skin } from './batch.ts';

/** The textures of a level's pictures. Until one is decoded, or if it cannot be, its bodies are plain jelly. */
export class Pictures {
  /** By the picture's data. */
  private readonly textures = new Map<string, TextureSource | undefined>();
  private readonly byId = new Map<string, TextureSource | undefined>();

  /** Call this each frame. */
  update(pictures: readonly LevelPicture[] = []): void {
    this.byId.clear();
    for (const picture of pictures) {
      if (!this.textures.has(picture.data)) void this.decode(picture);
      this.byId.set(picture.id, this.textures.get(picture.data));
    }
  }

  /** Frees the textures of all other pictures. Nothing may still be drawing with them. */
  keepOnly(pictures: readonly LevelPicture[] = []): void {
    if (this.textures.size <= pictures.length) return;
    for (const [data, texture] of this.textures) {
      if (pictures.some((picture) => picture.data === data)) continue;
      this.textures.delete(data);
      texture?.destroy();
    }
  }

  skinOf({ world, level }: Game, body: number): Skin | undefined {
    const tag = world.bodies.tag[body];
    const worn = tag >= 0 ? level.bodies.at(tag)?.picture : undefined;
    const texture = worn && this.byId.get(worn.id);
    const print = texture && printOf(world, body);
    return print && { texture, print };
  }

  private async decode(picture: LevelPicture): Promise<void> {
    const { textures } = this;
    textures.set(picture.data, undefined);
    // The browser is handed bytes, and never an address.
    const file = new Blob([pictureBytes(picture)]);
    const resource = await createImageBitmap(file, { premultiplyAlpha: 'premultiply' }).catch(() => undefined);
    if (!resource || !textures.has(picture.data) || textures.get(picture.data)) return;
    textures.set(picture.data, new ImageSource({ resource, autoGenerateMipmaps: true }));
  }
}
