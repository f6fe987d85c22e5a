import type { ReadonlySignal } from '@preact/signals';
import type { Level } from '../../level/index.ts';
import type { Sandbox } from '../../sandbox/index.ts';
import type { ThumbnailColours } from '../thumbnail.tsx';

export interface Listed {
  readonly id: string;
  readonly level: Level;
  readonly colours: ThumbnailColours;
  /** In milliseconds since 1970, for the player's own scenes. */
  readonly savedAt?: number;
}

/** Where scenes come from: the player's own, the gallery, and the campaign's levels. */
export type Collection = 'scene' | 'gallery' | 'level';

/** Opening, keeping and sharing scenes. */
export interface Files {
  list(collection: Collection): readonly Listed[];
  open(collection: Collection, id: string): void;
  openBlank(): void;
  remove(id: string): void;
  saveCopy(): void;
  importFile(file: File): Promise<void>;
  exportFile(): void;
  /** Nothing, if the level is too large for a link. */
  link(): string | undefined;
}

/** All that the sandbox's panels show and do. There is a new one after each change to the sandbox, which redraws them. */
export interface Desk {
  readonly sandbox: Sandbox;
  readonly stats: ReadonlySignal<string>;
  readonly files: Files;
  readonly view: { zoom(factor: number): void; fit(): void };
  /** These drop things into the top of the view. */
  shower(): void;
  dropWord(): void;
  play(): void;
}
