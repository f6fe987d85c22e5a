import { signal } from '@preact/signals';
import type { Point } from '../game/index.ts';
import { MENU_BUTTONS, type PadBindings, type PadControl } from './pad-bindings.ts';
import { inputName, readInputs } from './pad-inputs.ts';

/** How far an axis must lean to count as a button, and the knife's stick to count at all. */
const LEAN = 0.45;
const DEAD_ZONE = 0.15;

/** Bindings are kept by the make of pad. */
export interface PadModel {
  readonly id: string;
  /** Whether the browser has put its buttons and axes in the standard order. */
  readonly standard: boolean;
}

export type PadPress = PadControl | keyof typeof MENU_BUTTONS;

interface Connection extends PadModel {
  readonly hats: Set<number>;
  inputs: ReadonlyMap<string, number>;
  down: readonly PadPress[];
}

interface Listener {
  /** What was pushed already when the listening began: the button that asked for it, and triggers at rest. */
  readonly ignored: Set<string>;
  readonly hear: (input: string) => void;
}

/** All the connected gamepads, read as one. */
export class Pad {
  down: ReadonlySet<PadPress> = new Set();
  /** What went down since the last poll. A menu that uses them empties this. */
  pressed: PadPress[] = [];
  /** The knife's stick, with y down. */
  aim: Point = [0, 0];
  /** The pad that was used last, while any is connected. */
  readonly model = signal<PadModel | undefined>(undefined);

  private connections: (Connection | undefined)[] = [];
  private listener?: Listener;
  private forbidden = false;

  constructor(private readonly bindingsOf: (model: PadModel) => PadBindings) {}

  /** The names of a control's inputs, on the pad that was used last. */
  namesOf(control: PadControl): string[] {
    const model = this.model.value;
    return model ? this.bindingsOf(model)[control].map((input) => inputName(input, model.standard)) : [];
  }

  /** Gives the inputs that are pushed on the pad in use to `hear`, and not to the game. Returns the way to stop. */
  listen(hear: (input: string) => void): () => void {
    const inputs = this.connections.find((connection) => connection === this.model.peek())?.inputs ?? [];
    this.listener = { hear, ignored: new Set([...inputs].filter(([, push]) => push > LEAN).map(([input]) => input)) };
    return () => (this.listener = undefined);
  }

  poll(): void {
    const isListening = this.listener !== undefined;
    const pressed = new Set<PadPress>();
    let used = this.model.peek();
    this.aim = [0, 0];
    this.connections = this.connected().map((pad, slot) => {
      if (!pad) return undefined;
      const known = this.connections.at(slot);
      const connection = known?.id === pad.id ? known : connect(pad);
      const { inputs, down } = connection;
      connection.inputs = readInputs(pad, connection.hats);
      // Before the bindings are read, so that a new one is down already, and is never a press.
      if (connection === used) this.tellListener(inputs, connection.inputs);
      this.readControls(connection);
      for (const control of isListening ? [] : connection.down.filter((each) => !down.includes(each))) {
        pressed.add(control);
        used = connection;
      }
      return connection;
    });
    const present = this.connections.filter((connection) => connection !== undefined);
    this.model.value = present.find((connection) => connection === used) ?? present.at(0);
    this.down = new Set(present.flatMap(({ down }) => down));
    this.pressed = [...pressed];
  }

  private connected(): (Gamepad | null)[] {
    try {
      return this.forbidden ? [] : [...navigator.getGamepads()];
    } catch {
      // The page is not served securely, or its host forbids gamepads. Neither changes while it is open.
      this.forbidden = true;
      return [];
    }
  }

  private readControls(connection: Connection): void {
    const bindings = { ...this.bindingsOf(connection), ...MENU_BUTTONS };
    const push = (control: PadPress) =>
      Math.max(0, ...bindings[control].map((input) => connection.inputs.get(input) ?? 0));
    // A stick that leans more to the side is not also up or down.
    const sideways = Math.max(push('left'), push('right'));
    connection.down = (Object.keys(bindings) as PadPress[]).filter(
      (control) => push(control) > LEAN && !(['up', 'down'].includes(control) && push(control) <= sideways),
    );
    const aim: Point = [push('aimRight') - push('aimLeft'), push('aimDown') - push('aimUp')];
    if (Math.hypot(...aim) > DEAD_ZONE) this.aim = aim;
  }

  private tellListener(before: ReadonlyMap<string, number>, now: ReadonlyMap<string, number>): void {
    if (!this.listener) return;
    const { ignored, hear } = this.listener;
    for (const input of ignored) if ((now.get(input) ?? 0) <= LEAN) ignored.delete(input);
    // A trigger reads 0 until it is first touched, and then leaps to near -1. So an axis must be seen moving outward.
    const pushed = [...now].find(([input, push]) => {
      const earlier = before.get(input) ?? 0;
      return !ignored.has(input) && push > Math.max(LEAN, earlier) && (earlier > 0 || push === 1);
    });
    if (pushed) hear(pushed[0]);
  }
}

function connect({ id, mapping }: Gamepad): Connection {
  return { id, standard: mapping === 'standard', hats: new Set(), inputs: new Map(), down: [] };
}
