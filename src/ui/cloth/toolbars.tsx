import {
  Blinds,
  Cherry,
  ChevronsUp,
  CirclePlus,
  Cloud,
  Eye,
  Flag,
  Ghost,
  Hand,
  Layers,
  Rewind,
  RotateCw,
  Scissors,
  Smile,
  Target,
  TentTree,
  Wind,
} from 'lucide-preact';
import { CHOICES, presetSetup, settingsOf, type TextileName } from '../../cloth/studio/index.ts';
import type { DeskProps } from './desk.ts';
import { Choice } from './fields.tsx';
import { PauseButton } from './transport.tsx';

export const TOOLS = [
  { id: 'grab', label: 'Grab', Icon: Hand, hint: 'Pull the cloth, or throw a ball. Drag the sky to look round.' },
  { id: 'ball', label: 'Ball', Icon: Smile, hint: 'Drag anywhere to carry a ball. Let go to throw it.' },
  { id: 'pin', label: 'Pin', Icon: Cherry, hint: 'Tap the cloth to pin it, or a cherry to free it.' },
  { id: 'rip', label: 'Rip', Icon: Scissors, hint: 'Slash across the cloth.' },
  { id: 'wind', label: 'Wind', Icon: Wind, hint: 'Hold to blow. Drag to aim.' },
] as const;

const SCENES = [
  { id: 'sphere', label: 'Sphere', Icon: Ghost },
  { id: 'curtain', label: 'Curtain', Icon: Blinds },
  { id: 'flag', label: 'Flag', Icon: Flag },
  { id: 'hammock', label: 'Hammock', Icon: TentTree },
  { id: 'trampoline', label: 'Bounce', Icon: ChevronsUp },
  { id: 'target', label: 'Target', Icon: Target },
  { id: 'heap', label: 'Heap', Icon: Layers },
  { id: 'pillow', label: 'Pillow', Icon: Cloud },
] as const;

/** In seconds. */
const REWIND_PER_CLICK = 0.5;

export function Tools({ desk }: DeskProps) {
  return (
    <div class="panel cloth-bar cloth-tools" role="group" aria-label="Tools">
      {TOOLS.map(({ id, label, Icon }, index) => (
        <button
          key={id}
          class="button"
          title={`${label} (${index + 1})`}
          aria-pressed={desk.tool.value === id}
          onClick={() => desk.take(id)}
        >
          <Icon size={20} aria-hidden />
          {label}
        </button>
      ))}
    </div>
  );
}

/** What there is to play with: the fabrics, and more balls. */
export function Toys({ desk }: DeskProps) {
  const { options } = CHOICES.fabric;
  const { fabric } = desk.setup.value.sides[desk.side.value];
  return (
    <div class="panel cloth-bar cloth-toys" role="group" aria-label="Fabrics and balls">
      {(Object.keys(options) as TextileName[]).map((name) => (
        <button key={name} class="button" aria-pressed={name === fabric} onClick={() => desk.adjust(settingsOf(name))}>
          <i class={`cloth-swatch ${name}`} />
          {options[name]}
        </button>
      ))}
      <button class="button" title="Add ball (B)" onClick={() => desk.act((studio) => studio.addBall())}>
        <CirclePlus size={20} aria-hidden />
        Add ball
      </button>
    </div>
  );
}

export function Scenes({ desk }: DeskProps) {
  return (
    <div class="panel cloth-bar cloth-scenes" role="group" aria-label="Scenes">
      {SCENES.map(({ id, label, Icon }) => (
        <button
          key={id}
          class="button"
          aria-pressed={desk.setup.value.preset === id}
          onClick={() => desk.load(presetSetup(id))}
        >
          <Icon size={20} aria-hidden />
          {label}
        </button>
      ))}
    </div>
  );
}

export function Actions({ desk }: DeskProps) {
  const { showsViews } = desk;
  return (
    <div class="panel cloth-actions" onKeyDown={({ key }) => key === 'Escape' && (showsViews.value = false)}>
      <button
        class="button"
        aria-label="View"
        title="View"
        aria-expanded={showsViews.value}
        onClick={() => (showsViews.value = !showsViews.value)}
      >
        <Eye size={22} aria-hidden />
      </button>
      {showsViews.value && (
        <div class="panel cloth-views">
          <Choice
            label="Look"
            options={{ woven: 'Woven', wireframe: 'Wireframe', strain: 'Strain map' }}
            value={desk.look.value}
            onChange={(look) => (desk.look.value = look)}
          />
          <Choice
            label="Camera"
            options={{ perspective: 'Perspective', front: 'Front', side: 'Side', top: 'Top' }}
            value={desk.viewpoint.value.name}
            onChange={(name) => (desk.viewpoint.value = { name })}
          />
        </div>
      )}
      <button
        class="button"
        aria-label="Rewind"
        title="Rewind (Backspace)"
        onClick={() => desk.act((studio) => studio.scrubTo(studio.time - REWIND_PER_CLICK))}
      >
        <Rewind size={22} fill="currentColor" aria-hidden />
      </button>
      <button
        class="button"
        aria-label="Reset"
        title="Reset (R)"
        onClick={() => desk.act((studio) => studio.restart())}
      >
        <RotateCw size={22} strokeWidth={2.75} aria-hidden />
      </button>
      <PauseButton desk={desk} />
    </div>
  );
}
