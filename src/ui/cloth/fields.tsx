import { useId, useState } from 'preact/hooks';
import type { Range } from '../../cloth/studio/index.ts';

interface FieldProps<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** The value shows while the thumb moves, and is applied when it is let go: a change may rebuild the cloth. */
export function Slider({
  range,
  value,
  describe,
  onChange,
}: FieldProps<number> & { range: Range; describe: (value: number) => string }) {
  const id = useId();
  const [dragged, setDragged] = useState<number>();
  const text = describe(dragged ?? value);
  return (
    <div class="cloth-slider">
      <label for={id}>{range.label}</label>
      <span aria-hidden>{text}</span>
      <input
        id={id}
        type="range"
        min={range.least}
        max={range.most}
        step={1 / range.divisions}
        value={dragged ?? value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => setDragged(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => {
          setDragged(undefined);
          onChange(currentTarget.valueAsNumber);
        }}
        onBlur={() => setDragged(undefined)}
      />
    </div>
  );
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: Omit<FieldProps<Value>, 'value'> & { label: string; options: Readonly<Record<Value, string>>; value?: Value }) {
  return (
    <fieldset class="cloth-choice">
      <legend>{label}</legend>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} class="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}

export function Switch({ label, value, onChange }: FieldProps<boolean> & { label: string }) {
  return (
    <label class="cloth-switch">
      {label}
      <input type="checkbox" checked={value} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
    </label>
  );
}
