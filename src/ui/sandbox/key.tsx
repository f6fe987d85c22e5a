import type { ComponentChild } from 'preact';

interface KeyProps {
  readonly label: string;
  readonly icon: ComponentChild;
  readonly onClick: () => void;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly primary?: boolean;
  readonly shortcut?: string;
}

/** After a click the space bar should pause, and not press the button again. A keyboard's click has no detail. */
export const releasingFocus =
  (act: () => void) =>
  ({ detail, currentTarget }: { detail: number; currentTarget: HTMLElement }): void => {
    if (detail > 0) currentTarget.blur();
    act();
  };

/** A button with an icon over its label. */
export function Key({ label, icon, onClick, pressed, disabled, primary, shortcut }: KeyProps) {
  return (
    <button
      type="button"
      class={primary ? 'button key primary' : 'button key'}
      aria-pressed={pressed}
      disabled={disabled}
      title={shortcut && `${label} (${shortcut})`}
      onClick={releasingFocus(onClick)}
    >
      <span aria-hidden="true">{icon}</span>
      {label}
    </button>
  );
}

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
