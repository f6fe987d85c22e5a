import {
  ArrowBigUp,
  ChevronLeft,
  ChevronRight,
  Droplet,
  Expand,
  Lightbulb,
  Magnet,
  Pause,
  Rewind,
  RotateCw,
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
  rewind: { label: 'Rewind', Icon: Rewind },
  restart: { label: 'Restart', Icon: RotateCw },
  hint: { label: 'Hint', Icon: Lightbulb },
  overview: { label: 'Whole level', Icon: Expand },
  pause: { label: 'Pause', Icon: Pause },
} as const;

export type ActionName = keyof typeof ACTION_LABELS;
