import {
  type Level,
  LevelError,
  LIMITS,
  readLevel,
  unpackLevel,
  validateLevel,
  writeLevel,
} from '../../../level/index.ts';
import { thumbnailColours } from '../../../render/index.ts';
import { BLANK_LEVEL, History } from '../../../sandbox/index.ts';
import { download, notify } from '../../../ui/index.ts';
import type { Collection, Files, Listed } from '../../../ui/sandbox/index.ts';
import { CAMPAIGN } from '../../campaign.ts';
import { isBackup } from '../../saved-file.ts';
import type { ScreenContext } from '../../screen.ts';
import { isStorageKept } from '../../storage.ts';
import { restoreBackup, writeBackup } from './backup.ts';
import { sceneDatabase } from './database.ts';
import { GALLERY } from './gallery.ts';
import { shareLink } from './share-link.ts';
import { Shelf, type Slot } from './shelf.ts';

/** Edits come in bursts, so saving waits this long after one, in ms. */
const SAVE_DELAY = 600;

const SHIPPED = { gallery: GALLERY, level: CAMPAIGN };

const COLLECTIONS: readonly Collection[] = ['scene', 'gallery', 'level'];

// These last as long as the page, so that undo, and a save that is under way, outlive a visit to another mode.
const histories = new Map<string, { readonly history: History; readonly slot: Slot }>();
let pageShelf: Shelf | undefined;

/** The open scene's place in storage and in the address bar. A scene becomes the player's own at its first edit. */
export class Work implements Files {
  /** Called when another scene is opened. */
  onOpen?: (history: History) => void;
  history = new History(BLANK_LEVEL);
  /** Whether the visit began with a share link. */
  isFromLink = false;

  private readonly shelf: Shelf;
  private slot?: Slot;
  private timer?: number;

  constructor(private readonly context: ScreenContext) {
    this.shelf = pageShelf ??= new Shelf(sceneDatabase, context.store);
  }

  get level(): Level {
    return this.history.current;
  }

  /** Opens what the address asks for; failing that, the latest work; failing that, the first of the gallery. */
  async start(): Promise<void> {
    const { query } = this.context;
    const link = query.get('link');
    this.isFromLink = link !== null && this.tryToRead('The link', () => this.showNew(unpackLevel(link), { link }));
    if (this.isFromLink) return;
    for (const collection of COLLECTIONS) {
      const id = query.get(collection);
      if (id !== null && (await this.open(collection, id))) return;
    }
    const latest = (await this.shelf.list()).at(0);
    const isWanted = latest && (latest.level.bodies.length > 0 || latest.level.hero || histories.has(latest.id));
    if (!(isWanted && (await this.open('scene', latest.id)))) this.showNew(GALLERY[0].read());
  }

  edited(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), SAVE_DELAY);
    // The address has to lead to the work from its first edit on.
    if (!this.slot) this.flush();
  }

  /** Saves now whatever is waiting to be saved, in a way that does not need the page to live on. */
  secure(): void {
    this.flush();
    this.shelf.secure();
  }

  async list(collection: Collection): Promise<Listed[]> {
    this.flush();
    const scenes =
      collection === 'scene'
        ? await this.shelf.list()
        : SHIPPED[collection].map(({ id, read }) => ({ id, level: read() }));
    return scenes.map((scene) => ({ ...scene, colours: thumbnailColours(scene.level) }));
  }

  async open(collection: Collection, id: string): Promise<boolean> {
    if (collection === 'scene') return this.openSaved(id);
    const level = SHIPPED[collection].find((each) => each.id === id)?.read();
    if (level) this.showNew(level, { [collection]: id });
    else notify('Squidge has no scene by the name in this address.');
    return level !== undefined;
  }

  openBlank(): void {
    this.showNew(BLANK_LEVEL);
  }

  remove(id: string): Promise<void> {
    histories.delete(id);
    if (id === this.slot?.id) {
      this.slot = undefined;
      this.context.setQuery(new URLSearchParams());
    }
    return this.shelf.remove(id);
  }

  saveCopy(): Promise<void> {
    this.flush();
    const name = `${this.level.name.slice(0, LIMITS.name - 7)} (copy)`;
    return this.shelf.save({ ...this.level, name }, this.shelf.newSlot());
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
    if (isBackup(bytes)) await this.restore(file);
    else if (this.tryToRead(file.name, () => this.showNew(readLevel(bytes)))) this.edited();
  }

  exportFile(): void {
    download(`${fileName(this.level)}.json`, writeLevel(this.level));
  }

  async backUp(): Promise<void> {
    this.flush();
    const text = await writeBackup({ ...this.context, shelf: this.shelf });
    download(`squidge-backup-${new Date().toISOString().slice(0, 10)}.json`, text);
  }

  async restore(file: File): Promise<void> {
    notify(await restoreBackup(file, { ...this.context, shelf: this.shelf }));
  }

  isKept(): Promise<boolean> {
    return isStorageKept();
  }

  link(): string | undefined {
    return shareLink(this.level, location.href);
  }

  private flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const slot = (this.slot ??= this.shelf.newSlot());
    const { history } = this;
    const note = () => {
      if (slot !== this.slot) return;
      histories.set(slot.id, { history, slot });
      this.context.setQuery(new URLSearchParams({ scene: slot.id }));
    };
    note();
    // The id changes if another tab has saved the scene meanwhile.
    void this.shelf.save(this.level, slot).then(note);
  }

  private async openSaved(id: string): Promise<boolean> {
    this.flush();
    const saved = await this.shelf.open(id);
    if (!saved) {
      notify('That scene is not saved in this browser. To send a scene to someone, use Share.');
      return false;
    }
    const { level, slot } = saved;
    const known = histories.get(slot.id);
    const history = known?.slot.id === slot.id ? known.history : new History(level);
    // What another tab has made of it since is one more step to undo.
    if (writeLevel(validateLevel(history.current)) !== writeLevel(level)) history.record(level);
    this.show(history, { scene: slot.id }, slot);
    return true;
  }

  private showNew(level: Level, address = {}): void {
    this.show(new History(level), address);
  }

  private show(history: History, address: Record<string, string>, slot?: Slot): void {
    this.flush();
    [this.history, this.slot] = [history, slot];
    this.context.setQuery(new URLSearchParams(address));
    this.onOpen?.(history);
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

export const fileName = ({ name }: Level): string =>
  name
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? 'scene';
