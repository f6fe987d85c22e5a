import { Flag, House, Play, Shapes } from 'lucide-preact';

const MODES = [
  { name: '', label: 'Home', Icon: House },
  { name: 'play', label: 'Play', Icon: Play },
  { name: 'sandbox', label: 'Sandbox', Icon: Shapes },
  { name: 'cloth', label: 'Cloth', Icon: Flag },
] as const;

/** Links to the title and the three modes: a panel in the top left corner, or `inline`, a row in a menu. */
export function ModeSwitcher({ current, inline = false }: { current?: string; inline?: boolean }) {
  return (
    <nav class={inline ? 'modes' : 'modes panel corner'} aria-label="Modes">
      {MODES.map(({ name, label, Icon }) => (
        <a
          key={name}
          class="button"
          href={`#/${name}`}
          data-back={name === '' ? '' : undefined}
          aria-current={name === current ? 'page' : undefined}
        >
          <Icon size={20} aria-hidden />
          {label}
        </a>
      ))}
    </nav>
  );
}
