import type * as v from 'valibot';
import type { Keys } from '../machines/keys.ts';
import { type LevelMachine, MACHINE_KEYS } from '../machines/list.ts';
import { byKind, record, word } from './values.ts';

const mapValues = <From, To>(object: Readonly<Record<string, From>>, change: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const anyKindOf = (kinds: Readonly<Record<string, Keys>>): v.GenericSchema =>
  byKind(mapValues(kinds, (keys, kind) => record({ kind: word([kind]), ...mapValues(keys, ({ schema }) => schema) })));

export const machine = anyKindOf(MACHINE_KEYS) as v.GenericSchema<unknown, LevelMachine>;
