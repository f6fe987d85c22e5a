import { type Level, LevelError, LIMITS, packLevel, readLevel, unpackLevel, writeLevel } from '../../../level/index.ts';
import { thumbnailColours } from '../../../render/index.ts';
import { BLANK_LEVEL } from '../../../sandbox/index.ts';
import { download, notify } from '../../../ui/index.ts';
import type { Collection, Files, Listed } from '../../../ui/sandbox/index.ts';
import { CAMPAIGN } from '../../campaign.ts';
import type { ScreenContext } from '../../screen.ts';
import { Shelf } from './shelf.ts';
import { GALLERY } from './gallery.ts';

/** Edits come in bursts, so saving waits this long after one, in ms. */
const SAVE_DELAY = 600;

const SHIPPED = { gallery: GALLERY, level: CAMPAIGN };

const COLLECTIONS: readonly Collection[] = ['scene', 'gallery', 'level'];

/** The open scene's place in storage and in the address bar. A scene becomes the player's own at its first edit. */
export class Work implements Files {
  /** Called when another scene is opened. */
  onOpen?: (level: Level) => void;
  level: Level = BLANK_LEVEL;
  /** Whether the visit began with a share link. */
  isFromLink = false;

  private readonly shelf: Shelf;
  private id?: string;
  private timer?: number;

  constructor(private readonly context: ScreenContext) {
    this.shelf = new Shelf(context.store);
    this.start();
  }

  /** Opens what the address asks for; failing that, the latest work; failing that, the first of the gallery. */
  private start(): void {
    const { query } = this.context;
    const link = query.get('link');
    this.isFromLink = link !== null && this.tryToRead('The link', () => this.show(unpackLevel(link), { link }));
    if (this.isFromLink) return;
    for (const collection of COLLECTIONS) {
      const id = query.get(collection);
      if (id !== null && this.open(collection, id)) return;
    }
    const latest = this.shelf.list().at(0);
    if (latest && (latest.level.bodies.length > 0 || latest.level.hero)) this.open('scene', latest.id);
    else this.show(GALLERY[0].read(), {});
  }

  edited(level: Level): void {
    this.level = level;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), SAVE_DELAY);
    // The address has to lead to the work from its first edit on.
    if (this.id === undefined) this.flush();
  }

  /** Saves now whatever is waiting to be saved. */
  flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.id = this.shelf.save(this.level, this.id);
    this.context.setQuery(new URLSearchParams({ scene: this.id }));
  }

  list(collection: Collection): Listed[] {
    this.flush();
    const scenes =
      collection === 'scene' ? this.shelf.list() : SHIPPED[collection].map(({ id, read }) => ({ id, level: read() }));
    return scenes.map((scene) => ({ ...scene, colours: thumbnailColours(scene.level) }));
  }

  open(collection: Collection, id: string): boolean {
    this.flush();
    const level =
      collection === 'scene' ? this.shelf.open(id) : SHIPPED[collection].find((each) => each.id === id)?.read();
    if (level) this.show(level, { [collection]: id });
    else if (collection !== 'scene') notify('Squidge has no scene by the name in this address.');
    else notify('That scene is not saved in this browser. To send a scene to someone, use Share.');
    return level !== undefined;
  }

  openBlank(): void {
    this.show(BLANK_LEVEL, {});
  }

  remove(id: string): void {
    this.shelf.remove(id);
    if (id !== this.id) return;
    this.id = undefined;
    this.context.setQuery(new URLSearchParams());
  }

  saveCopy(): void {
    this.flush();
    this.shelf.save({ ...this.level, name: `${this.level.name.slice(0, LIMITS.name - 7)} (copy)` });
  }

  async importFile(file: File): Promise<void> {
    let bytes: Uint8Array;
    try {
      // One byte past the limit is enough for the reader to refuse it.
      bytes = new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
    } catch {
      notify(`${file.name} could not be opened: it is not a file that this browser can read.`);
      return;
    }
    if (this.tryToRead(file.name, () => this.show(readLevel(bytes), {}))) this.edited(this.level);
  }

  exportFile(): void {
    const name =
      this.level.name
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join('-') ?? 'scene';
    download(`${name}.json`, writeLevel(this.level));
  }

  link(): string | undefined {
    try {
      return new URL(`#/sandbox?link=${packLevel(this.level)}`, location.href).href;
    } catch (error) {
      if (error instanceof LevelError) return undefined;
      throw error;
    }
  }

  private show(level: Level, address: Record<string, string | undefined>): void {
    this.flush();
    [this.level, this.id] = [level, address.scene];
    this.context.setQuery(new URLSearchParams(address as Record<string, string>));
    this.onOpen?.(level);
  }

  private tryToRead(source: string, read: () => void): boolean {
    try {
      read();
      return true;
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
      notify(`${source} could not be opened: ${error.message}`);
      return false;
    }
  }
}
