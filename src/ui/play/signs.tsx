import { Pointer } from 'lucide-preact';
import jarIcon from '../../../assets/art/jar.svg';
import type { Point, Prompt } from '../../game/index.ts';
import { Keycap } from './keycap.tsx';
import type { PlayModel } from './model.ts';

/** The jar's signpost keeps this far inside the screen, in pixels, and farther where there are panels. */
const MARGIN = 40;
const PANEL_MARGIN = 115;

/** Prompts are their full size at this many pixels to the metre, and shrink somewhat with the view. */
const FULL_SIZE_ZOOM = 75;

/** At fewer than this a level is too small to study, and prompts would cover what they speak of. */
export const LEGIBLE_ZOOM = 12;

/** What is written in the scene: key prompts, the way to the jar, and the stroke of the knife. */
export function Signs({ model }: { model: PlayModel }) {
  const { origin, zoom, jar, knifeStart, knifeTip } = model.places.value;
  const size = Math.min(1, Math.max(0.62, zoom / FULL_SIZE_ZOOM));
  return (
    <div class="signs" style={{ '--x': origin[0], '--y': origin[1], '--zoom': zoom, '--size': size }}>
      {zoom >= LEGIBLE_ZOOM && <Prompts model={model} />}
      {jar && <Signpost to={jar} touch={model.device.value === 'touch'} />}
      {knifeTip && (
        <svg class="knife" aria-hidden>
          {knifeStart && <path d={`M${knifeStart.join(' ')}L${knifeTip.join(' ')}`} />}
          <circle cx={knifeTip[0]} cy={knifeTip[1]} r={7} />
        </svg>
      )}
    </div>
  );
}

function Prompts({ model }: { model: PlayModel }) {
  return model.prompts.map(({ at, move, text }, index) => (
    <p key={index} class="prompt" style={{ '--across': at[0], '--up': at[1] }}>
      <PromptKeys model={model} move={move} />
      {text ?? (['melt', 'puff', 'stick', 'rewind'].includes(move) ? `hold to ${move}` : move)}
    </p>
  ));
}

function PromptKeys({ model, move }: { model: PlayModel; move: Prompt['move'] }) {
  if (move === 'slice') {
    return <kbd>{model.padKnifeName() ?? [<Pointer size={18} aria-hidden />, 'Drag']}</kbd>;
  }
  const actions = move === 'roll' ? (['left', 'right'] as const) : [move];
  return actions.map((action) => <Keycap key={action} model={model} action={action} />);
}

function Signpost({ to: [x, y], touch }: { to: Point; touch: boolean }) {
  if (x > 0 && x < innerWidth && y > 0 && y < innerHeight) return null;
  const left = Math.min(Math.max(x, MARGIN), innerWidth - MARGIN);
  const clearFoot = !touch && left > innerWidth / 3;
  const top = Math.min(Math.max(y, PANEL_MARGIN), innerHeight - (clearFoot ? MARGIN : PANEL_MARGIN));
  return (
    <span
      class="signpost"
      style={{ '--left': `${left}px`, '--top': `${top}px`, '--way': `${Math.atan2(y - top, x - left)}rad` }}
    >
      <img src={jarIcon} alt="The jar is this way" />
    </span>
  );
}
