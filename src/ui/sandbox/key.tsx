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

/** A button with an icon over its label. */
export function Key({ label, icon, onClick, pressed, disabled, primary, shortcut }: KeyProps) {
  return (
    <button
      type="button"
      class={primary ? 'button key primary' : 'button key'}
      aria-pressed={pressed}
      disabled={disabled}
      title={shortcut && `${label} (${shortcut})`}
      onClick={({ detail, currentTarget }) => {
        // After a click the space bar should pause, and not press this again. A keyboard's click has no detail.
        if (detail > 0) currentTarget.blur();
        onClick();
      }}
    >
      <span aria-hidden="true">{icon}</span>
      {label}
    </button>
  );
}

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
