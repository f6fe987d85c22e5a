import { parse } from 'jsonc-parser';
import { type Level, readLevel, type Theme } from '../level/index.ts';

export interface CampaignLevel {
  /** Its file's name without `.json`: `<world>-<place>-<slug>`, so that ids sort into the order of play. */
  readonly id: string;
  /** From 0. */
  readonly world: number;
  /** As shown to the player: "1–4". */
  readonly number: string;
  readonly read: () => Level;
  /** The same without the checks, which for all the levels at once would hold the map up for a second. */
  readonly glance: () => Level;
}

const files = import.meta.glob<string>('../../levels/*.json', { query: '?raw', import: 'default', eager: true });

export const CAMPAIGN: readonly CampaignLevel[] = Object.keys(files)
  .sort()
  .map((path) => {
    const id = path.slice(path.lastIndexOf('/') + 1, -'.json'.length);
    const [world, place] = id.split('-');
    let level: Level | undefined;
    return {
      id,
      world: Number(world) - 1,
      number: `${world}–${place}`,
      read: () => (level ??= readLevel(files[path])),
      glance: () => ({
        terrain: [],
        bodies: [],
        joints: [],
        ...(parse(files[path]) as Pick<Level, 'format' | 'name'>),
      }),
    };
  });

/** A world is the levels whose ids start with one number, and is known by the theme of the first. */
export const WORLDS: Record<Theme, { readonly name: string; readonly teaches: string }> = {
  pantry: { name: 'Pantry', teaches: 'Roll and jump' },
  drains: { name: 'Drains', teaches: 'Melt' },
  bakery: { name: 'Bakery', teaches: 'Puff' },
  toffee: { name: 'Toffee works', teaches: 'Stick' },
  board: { name: 'Chopping board', teaches: 'Slice' },
  fridge: { name: 'Fridge', teaches: 'Soft ground' },
  funfair: { name: 'Funfair', teaches: 'Crowds and machines' },
};
