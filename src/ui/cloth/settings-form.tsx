import {
  CHOICES,
  type ChoiceKey,
  NEWTON_LIMITS,
  type RangeKey,
  RANGES,
  settingsOf,
  SWITCHES,
  type SwitchKey,
} from '../../cloth/studio/index.ts';
import { describeRange } from './describe.ts';
import type { DeskProps } from './desk.ts';
import { Choice, Slider, Switch } from './fields.tsx';

/** Every setting of one side. */
export function SettingsForm({ desk }: DeskProps) {
  const { sides } = desk.setup.value;
  const settings = sides[desk.side.value];
  const slider = (key: RangeKey) => (
    <Slider
      range={RANGES[key]}
      value={settings[key]}
      describe={(value) => describeRange(key, value, settings)}
      onChange={(value) => desk.adjust({ [key]: value })}
    />
  );
  const choice = (key: ChoiceKey) => (
    <Choice<string> {...CHOICES[key]} value={settings[key]} onChange={(value) => desk.adjust({ [key]: value })} />
  );
  const toggle = (key: SwitchKey) => (
    <Switch label={SWITCHES[key]} value={settings[key]} onChange={(value) => desk.adjust({ [key]: value })} />
  );
  return (
    <>
      <h3>Method</h3>
      {choice('solver')}
      {settings.solver === 'newton' && (
        <p>
          Newton is usable up to {NEWTON_LIMITS.resolution}² particles and {NEWTON_LIMITS.iterations} iterations.
        </p>
      )}
      {settings.solver === 'hierarchical' && choice('cycle')}
      {slider('iterations')}
      {slider('substeps')}
      {slider('rate')}
      {choice('integrator')}
      {choice('damping')}
      {toggle('tethers')}
      <h3>Fabric</h3>
      <Choice {...CHOICES.fabric} value={settings.fabric} onChange={(name) => desk.adjust(settingsOf(name))} />
      {slider('resolution')}
      {choice('model')}
      {slider('stretch')}
      {slider('shear')}
      {slider('bend')}
      {choice('bending')}
      {toggle('tearing')}
      <h3>World</h3>
      {slider('wind')}
      {slider('friction')}
      {toggle('selfCollision')}
    </>
  );
}
