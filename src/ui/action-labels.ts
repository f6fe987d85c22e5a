import {
  ArrowBigDown,
  ArrowBigUp,
  ChevronLeft,
  ChevronRight,
  Circle,
  Droplet,
  Expand,
  Lightbulb,
  Magnet,
  Pause,
  Rewind,
  RotateCw,
  Square,
  Triangle,
  Wind,
} from 'lucide-preact';

/** The name and the picture of each thing that the player can press. */
export const ACTION_LABELS = {
  left: { label: 'Roll left', Icon: ChevronLeft },
  right: { label: 'Roll right', Icon: ChevronRight },
  jump: { label: 'Jump', Icon: ArrowBigUp },
  melt: { label: 'Melt', Icon: Droplet },
  puff: { label: 'Puff', Icon: Wind },
  stick: { label: 'Stick', Icon: Magnet },
  down: { label: 'Down', Icon: ArrowBigDown },
  rewind: { label: 'Rewind', Icon: Rewind },
  restart: { label: 'Restart', Icon: RotateCw },
  hint: { label: 'Hint', Icon: Lightbulb },
  overview: { label: 'Whole level', Icon: Expand },
  pause: { label: 'Pause', Icon: Pause },
} as const;

export type ActionName = keyof typeof ACTION_LABELS;

const BOUND_ICONS: Partial<Record<ActionName, typeof Circle>> = { melt: Circle, puff: Square, stick: Triangle };

/** The same, for a key that works a thing of the level in place of the hero. `works` says what. */
export const boundKeyLabel = (action: ActionName, works: string) => ({
  label: `${works} (${action})`,
  Icon: BOUND_ICONS[action] ?? ACTION_LABELS[action].Icon,
});
