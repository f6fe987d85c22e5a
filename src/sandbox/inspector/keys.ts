import { type Key, KEYS } from '../../level/index.ts';
import { type Field, menu } from './field.ts';

/** Each action with its usual key, since "melt" alone says nothing of a crane. */
export const KEY_NAMES: Record<Key, string> = {
  left: '← left',
  right: '→ right',
  jump: '↑ jump',
  down: '↓ down',
  melt: 'Z melt',
  puff: 'X puff',
  stick: 'C stick',
};

/** Binds something to one of the player's keys, or to none. */
export const keyMenu = <Result>(label: string, key: Key | undefined, set: (key?: Key) => Result): Field<Result> =>
  menu(label, key ? KEY_NAMES[key] : 'none', ['none', ...Object.values(KEY_NAMES)], (name) =>
    set(KEYS.find((each) => KEY_NAMES[each] === name)),
  );
