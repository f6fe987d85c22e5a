import {
  Blinds,
  Cherry,
  Cloud,
  Eye,
  Flag,
  Ghost,
  Hand,
  Layers,
  RotateCw,
  Scissors,
  Smile,
  TentTree,
} from 'lucide-preact';
import { presetSetup } from '../../cloth/studio/index.ts';
import type { DeskProps } from './desk.ts';
import { Choice } from './fields.tsx';
import { PauseButton } from './transport.tsx';

export const TOOLS = [
  { id: 'grab', label: 'Grab', Icon: Hand, hint: 'Pull the cloth. Drag the sky to look round.' },
  { id: 'ball', label: 'Ball', Icon: Smile, hint: 'Drag anywhere to move the ball.' },
  { id: 'pin', label: 'Pin', Icon: Cherry, hint: 'Tap the cloth to pin it, or a cherry to free it.' },
  { id: 'rip', label: 'Rip', Icon: Scissors, hint: 'Slash across the cloth.' },
] as const;

const SCENES = [
  { id: 'sphere', label: 'Sphere', Icon: Ghost },
  { id: 'curtain', label: 'Curtain', Icon: Blinds },
  { id: 'flag', label: 'Flag', Icon: Flag },
  { id: 'hammock', label: 'Hammock', Icon: TentTree },
  { id: 'heap', label: 'Heap', Icon: Layers },
  { id: 'pillow', label: 'Pillow', Icon: Cloud },
] as const;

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
