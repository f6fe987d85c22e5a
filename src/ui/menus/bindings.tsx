import { useSignal, useSignalEffect } from '@preact/signals';
import { ACTION_LABELS, type ActionName } from '../action-labels.ts';

const KEY_LABELS = Object.fromEntries(
  Object.entries(ACTION_LABELS).map(([action, { label }]) => [action, label]),
) as Record<ActionName, string>;

const PAD_LABELS = {
  ...KEY_LABELS,
  slice: 'Slice',
  aimLeft: 'Aim left',
  aimRight: 'Aim right',
  aimUp: 'Aim up',
  aimDown: 'Aim down',
  up: 'Menu up',
  down: 'Down, and menu down',
};

/** One device's controls, and the ways to change them. */
export interface Rebinding<Control> {
  namesOf: (control: Control) => string[];
  onBind: (control: Control, input: string) => void;
  onReset: () => void;
}

export interface PadRebinding extends Rebinding<keyof typeof PAD_LABELS> {
  /** Reports what is pushed on the pad, until the function that it returns is called. */
  listen: (hear: (input: string) => void) => () => void;
}

export const KeyBindings = (props: Rebinding<ActionName>) => <BindingList labels={KEY_LABELS} {...props} />;

export const PadBindings = (props: PadRebinding) => <BindingList labels={PAD_LABELS} {...props} />;

const WORDS = {
  keys: { group: 'Keys', ask: 'Press a key', reset: 'Reset keys' },
  pad: { group: 'Gamepad', ask: 'Press or push', reset: 'Reset gamepad' },
};

interface ListProps<Control extends string> extends Rebinding<Control>, Partial<Pick<PadRebinding, 'listen'>> {
  labels: Record<Control, string>;
}

/** A button for each control. Once pressed, it takes the next key, or with `listen`, the pad's next input. */
function BindingList<Control extends string>({ labels, namesOf, onBind, onReset, listen }: ListProps<Control>) {
  const waiting = useSignal<Control | undefined>(undefined);
  const words = WORDS[listen ? 'pad' : 'keys'];
  const finish = (input?: string) => {
    if (input && waiting.value) onBind(waiting.value, input);
    waiting.value = undefined;
  };
  useSignalEffect(() => (waiting.value ? listen?.(finish) : undefined));
  const onKeyDown = (event: KeyboardEvent) => {
    // Tab is how one leaves, and a repeat is of the key that pressed the button.
    if (!waiting.value || event.code === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat || !event.code) return;
    const cancels = listen !== undefined || (event.code === 'Escape' && waiting.value !== 'pause');
    finish(cancels ? undefined : event.code);
  };
  return (
    <div class={listen ? 'bindings' : 'bindings keys'} role="group" aria-label={words.group}>
      <h3>{words.group}</h3>
      {(Object.keys(labels) as Control[]).map((control) => (
        <button
          key={control}
          class="button"
          aria-pressed={waiting.value === control}
          onClick={({ currentTarget }) => {
            // Safari does not focus a button that is clicked.
            currentTarget.focus();
            waiting.value = waiting.value === control ? undefined : control;
          }}
          onKeyDown={onKeyDown}
          onBlur={() => waiting.value === control && finish()}
        >
          {labels[control]} <b>{waiting.value === control ? words.ask : namesOf(control).join(', ') || 'None'}</b>
        </button>
      ))}
      <button class="button" onClick={onReset}>
        {words.reset}
      </button>
    </div>
  );
}
