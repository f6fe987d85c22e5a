// Between commands, one a tick, and the short list of changes that a level file keeps.
import { KEYS, type RecordedInput } from '../level/index.ts';
import { type Command, IDLE } from './command.ts';

export const keysOf = (command: Command): string => KEYS.filter((key) => command[key]).join(' ');

const commandOf = (keys: string): Command =>
  Object.fromEntries(KEYS.filter((key) => keys.includes(key)).map((key) => [key, true]));

/** A list of inputs that can be read at any tick, added to at its end, and cut short. */
export class Recording {
  readonly inputs: RecordedInput[];

  constructor(inputs: readonly RecordedInput[] = []) {
    this.inputs = inputs.toSorted(([a], [b]) => a - b);
  }

  /** The tick of the last change. */
  get end(): number {
    return this.inputs.at(-1)?.[0] ?? 0;
  }

  /** The command that takes a game on from the given tick. */
  commandAt(tick: number): Command {
    const input = this.inputs.findLast(([from]) => from <= tick);
    if (!input) return IDLE;
    const [from, keys, cut] = input;
    return cut && from === tick ? { ...commandOf(keys), cut } : commandOf(keys);
  }

  /** Notes the command for a tick, and forgets whatever came from that tick on. */
  record(tick: number, command: Command): void {
    while (this.inputs.length > 0 && this.end >= tick) this.inputs.pop();
    const keys = keysOf(command);
    if (command.cut) this.inputs.push([tick, keys, command.cut]);
    else if (keys !== (this.inputs.at(-1)?.[1] ?? '')) this.inputs.push([tick, keys]);
  }
}
