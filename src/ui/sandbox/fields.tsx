import { useId } from 'preact/hooks';
import type { Field } from '../../sandbox/index.ts';
import { capitalised } from './key.tsx';

/** The positions of a logarithmic slider. */
const NOTCHES = 60;

type Of<Type extends Field['type']> = Extract<Field, { type: Type }>;

const shown = (value: number) => (Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export function Slider({ field }: { field: Of<'slider'> }) {
  const { label, value, range, step, unit = '' } = field;
  const [low, high] = range;
  const id = useId();
  const notch = (NOTCHES * Math.log(Math.max(value, low) / low)) / Math.log(high / low);
  const scale = step ? { min: low, max: high, step, value } : { min: 0, max: NOTCHES, step: 1, value: notch };
  const valueAt = (position: number) => (step ? position : shown(low * (high / low) ** (position / NOTCHES)));
  const reading = `${shown(value)} ${unit}`.trim();
  return (
    <div class="field slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...scale}
        aria-valuetext={reading}
        onInput={({ currentTarget }) => field.set(valueAt(currentTarget.valueAsNumber))}
      />
      <span aria-hidden="true">{reading}</span>
    </div>
  );
}

function Menu({ field }: { field: Of<'menu'> }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      <select id={id} value={field.value} onInput={({ currentTarget }) => field.set(currentTarget.value)}>
        {field.words.map((word) => (
          <option key={word} value={word}>
            {capitalised(word)}
          </option>
        ))}
      </select>
    </div>
  );
}

function Text({ field }: { field: Of<'text'> }) {
  const id = useId();
  const shared = {
    id,
    value: field.value,
    maxLength: field.longest,
    dir: 'auto',
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => field.set(currentTarget.value),
  } as const;
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      {field.longest > 1000 ? <textarea rows={2} {...shared} /> : <input type="text" {...shared} />}
    </div>
  );
}

const Switch = ({ field }: { field: Of<'switch'> }) => (
  <label class="switch">
    <input type="checkbox" checked={field.value} onInput={({ currentTarget }) => field.set(currentTarget.checked)} />
    {capitalised(field.label)}
  </label>
);

export function Fields({ fields }: { fields: readonly Field[] }) {
  return (
    <>
      {fields.map((field) => {
        if (field.type === 'slider') return <Slider key={field.label} field={field} />;
        if (field.type === 'menu') return <Menu key={field.label} field={field} />;
        if (field.type === 'text') return <Text key={field.label} field={field} />;
        return <Switch key={field.label} field={field} />;
      })}
    </>
  );
}
