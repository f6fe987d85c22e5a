import { ACTION_LABELS, type ActionName } from '../action-labels.ts';
import type { PlayModel } from './model.ts';

/** What to press for an action, on the device in use. */
export function Keycap({ model, action }: { model: PlayModel; action: ActionName }) {
  const { Icon, label } = ACTION_LABELS[action];
  return <kbd>{model.controlName(action) ?? <Icon size={20} role="img" aria-label={label} />}</kbd>;
}
