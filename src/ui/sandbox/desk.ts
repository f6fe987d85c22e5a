import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChild, RefObject } from 'preact';
import type { Key, Level } from '../../level/index.ts';
import type { Finding, Mark, Sandbox, Time } from '../../sandbox/index.ts';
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
  list(collection: Collection): Promise<readonly Listed[]>;
  open(collection: Collection, id: string): Promise<unknown>;
  openBlank(): void;
  remove(id: string): Promise<void>;
  saveCopy(): Promise<void>;
  importFile(file: File): Promise<void>;
  exportFile(): void;
  /** Progress, settings and every scene, to a file and back. */
  backUp(): Promise<void>;
  restore(file: File): Promise<void>;
  /** Whether the browser has agreed never to clear its storage by itself. */
  isKept(): Promise<boolean>;
  /** Nothing, if the level is too large for a link. */
  link(): string | undefined;
}

/** The keys that the scene has bound. */
export interface Driving {
  /** Those that are down, with spaces between. */
  readonly held: ReadonlySignal<string>;
  /** What to press on the device in use, or nothing for touch. */
  nameOf(key: Key): string | undefined;
}

export interface Clipboard {
  readonly isEmpty: boolean;
  copy(): void;
  paste(): void;
}

export interface Verdict extends Finding {
  readonly isSearching: boolean;
}

/** Asking whether the puzzle can be won. */
export interface Solver {
  readonly verdict: ReadonlySignal<Verdict | undefined>;
  ask(): void;
  stop(): void;
  /** Plays the way that was found. */
  watch(): void;
}

/** All that the sandbox's panels show and do. There is a new one after each change to the sandbox, which redraws them. */
export interface Desk {
  readonly sandbox: Sandbox;
  readonly stats: ReadonlySignal<string>;
  readonly time: ReadonlySignal<Time>;
  readonly files: Files;
  readonly driving: Driving;
  readonly clipboard: Clipboard;
  readonly solver: Solver;
  /** The marks that are shown, each at its place on the screen. */
  readonly labels: ReadonlySignal<readonly Omit<Mark, 'lines'>[]>;
  /** What is printed on the key at a place of the keyboard. */
  readonly keyName: (code: string) => string;
  /** Shows nothing until a new version of the game is ready. */
  readonly updateOffer: ComponentChild;
  readonly view: { zoom(factor: number): void; fit(): void; look(way: number): void };
  /** Takes the element that fills what the panels leave of the screen. */
  readonly room: RefObject<HTMLDivElement | null>;
  /** These drop things into the top of the view. */
  shower(): void;
  dropWord(): void;
  dropPicture(file: File): void;
  play(): void;
  readonly isFilming: ReadonlySignal<boolean>;
  /** While a clip is being filmed, this gives it up. */
  saveClip(): void;
}
