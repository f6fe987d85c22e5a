import type { Key } from '../../game/index.ts';
import { boundKeyLabel } from '../action-labels.ts';
import type { Desk } from './desk.ts';

/** A button to hold for each key that the scene has bound, which also says what to press for it. */
export function DrivePad({ desk: { sandbox, driving } }: { desk: Desk }) {
  const button = ([key, works]: [Key, string]) => {
    const { Icon, label } = boundKeyLabel(key, works);
    const name = driving.nameOf(key);
    return (
      <button
        key={key}
        type="button"
        class={driving.held.value.includes(key) ? 'held' : ''}
        aria-label={label}
        tabIndex={-1}
        data-hold={key}
      >
        {name ? <b>{name}</b> : <Icon strokeWidth={2.6} aria-hidden />}
        {works}
      </button>
    );
  };
  const bound = [...sandbox.boundKeys];
  const steers = ([key]: [Key, string]) => key === 'left' || key === 'right';
  if (bound.length === 0) return null;
  return (
    <div class="drive-pad" role="group" aria-label="Drive" onContextMenu={(event) => event.preventDefault()}>
      <div>{bound.filter(steers).map(button)}</div>
      <div>{bound.filter((each) => !steers(each)).map(button)}</div>
    </div>
  );
}
