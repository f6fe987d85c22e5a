import {
  Activity,
  Bean,
  Bolt,
  Cable,
  CarFront,
  Cherry,
  CircleDashed,
  CircleDot,
  CircleHelp,
  Cog,
  Droplets,
  Eraser,
  Hand,
  Image,
  Keyboard,
  Link,
  type LucideIcon,
  Maximize2,
  MapPin,
  Milk,
  Minimize2,
  Minus,
  Mountain,
  MousePointer2,
  Pencil,
  Pin,
  Puzzle,
  RectangleHorizontal,
  Rocket,
  Shapes,
  Signature,
  Slash,
  Slice,
  Smile,
  Spline,
  Type,
  Video,
  Unlink,
  Waves,
} from 'lucide-preact';
import type { ComponentChild } from 'preact';
import { type MachineKind, MACHINES, terrainOutline } from '../../level/index.ts';
import { type Palette, STAMP_NAMES, STAMPS, type ToolName } from '../../sandbox/index.ts';

export const TOOL_ICONS: Record<ToolName, LucideIcon> = {
  grab: Hand,
  add: Shapes,
  draw: Pencil,
  word: Type,
  picture: Image,
  water: Droplets,
  slice: Slice,
  inflate: Maximize2,
  pin: Pin,
  tie: Cable,
  ground: Mountain,
  place: Puzzle,
  select: MousePointer2,
  erase: Eraser,
};

const CHOICE_ICONS: Partial<Record<string, LucideIcon>> = {
  freehand: Signature,
  line: Slash,
  block: RectangleHorizontal,
  pour: Droplets,
  fill: Waves,
  hinge: CircleDot,
  weld: Bolt,
  motor: Cog,
  drive: CarFront,
  rope: Spline,
  spring: Activity,
  rod: Minus,
  unbreakable: Link,
  breakable: Unlink,
  inflate: Maximize2,
  deflate: Minimize2,
  hero: Smile,
  jar: Milk,
  cherry: Cherry,
  thruster: Rocket,
  prompt: Keyboard,
  hint: CircleHelp,
  waypoint: MapPin,
  view: Video,
  body: Bean,
};

export function choiceIcon(palette: Palette, choice: string): ComponentChild {
  if (choice === 'hole') return <CircleDashed />;
  if (palette === 'material' || palette === 'surface') return <span class={`swatch ${choice}`} />;
  if (palette === 'part' && choice in MACHINES) {
    return (
      <svg
        width="24"
        height="24"
        viewBox="0 0 24 24"
        fill="none"
        stroke="currentColor"
        stroke-width="2"
        stroke-linecap="round"
        stroke-linejoin="round"
      >
        <path d={MACHINES[choice as MachineKind].icon} />
      </svg>
    );
  }
  const stamp = STAMP_NAMES.find((name) => name === choice);
  if (stamp) {
    const { outline, holes = [] } = STAMPS[stamp];
    const rings = [outline, ...holes].map((ring) =>
      terrainOutline(ring).map(([x, y]) => `${stamp === 'plank' ? x / 2 : x},${-y}`),
    );
    return (
      <svg class="stamp" viewBox="-0.85 -0.7 1.7 1.4">
        <path fill-rule="evenodd" d={rings.map((points) => `M${points.join(' ')}z`).join('')} />
      </svg>
    );
  }
  const Icon = CHOICE_ICONS[choice] ?? Puzzle;
  return <Icon />;
}
