// The keys of a level that are not the game's rules.
import * as v from 'valibot';
import { RANGES } from '../../physics/index.ts';
import { LIMITS } from '../limits.ts';
import { THEMES } from '../themes.ts';
import { body, joint, pool, terrainPiece } from './things.ts';
import { list, number, optional, pair, text, wanted, word } from './values.ts';

export const FORMAT = 2;

export const worldKeys = {
  $schema: optional(text(LIMITS.text), 'Where an editor finds the JSON Schema.'),
  format: v.picklist([1, FORMAT], wanted(`1 or ${FORMAT}`)),
  name: v.optional(text(), 'Untitled'),
  notes: optional(text(LIMITS.text), 'Shown to whoever opens the level.'),
  theme: optional(word(THEMES), 'The palette and the backdrop. The pantry unless given.'),
  gravity: optional(pair(RANGES.gravity), 'In m/s², with y up. [0, -9.81] unless given.'),
  airDrag: optional(number(RANGES.drag), 'How fast the air slows everything, in 1/s. None unless given.'),
  terrain: v.optional(list(terrainPiece), []),
  bodies: v.optional(list(body), []),
  joints: v.optional(list(joint), []),
  water: optional(list(pool, LIMITS.pools), 'Pools and drops.'),
};
