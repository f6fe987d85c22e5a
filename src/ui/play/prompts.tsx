import { Pointer } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Prompt } from '../../game/index.ts';
import { Keycap } from './keycap.tsx';
import type { PlayModel } from './model.ts';
import { placePrompt, type Side } from './place-prompt.ts';

/** Prompts are their full size at this many pixels to the metre, and shrink somewhat with the view. */
const FULL_SIZE_ZOOM = 80;
const SMALLEST = 0.7;

/** However narrow the screen, it shows the prompts of this many metres. */
const REACH = 11;

/** At fewer than this a level is too small to study, and prompts would cover what they speak of. */
export const LEGIBLE_ZOOM = 24;

function usualText(move: Prompt['move']): string {
  if (['melt', 'puff', 'stick', 'rewind'].includes(move)) return `hold to ${move}`;
  return move === 'slice' ? 'across a thing to cut it' : move;
}

/** A key and a few words, in the scene. */
export function PromptSign({ model, prompt: { at, move, text } }: { model: PlayModel; prompt: Prompt }) {
  const { origin, zoom, head, hero } = model.places.value;
  const sign = useRef<HTMLParagraphElement>(null);
  const side = useRef<Side>('above');
  useLayoutEffect(() => {
    if (!sign.current) return;
    const { offsetWidth, offsetHeight, style } = sign.current;
    const scale = Math.min(1, Math.max(SMALLEST, zoom / FULL_SIZE_ZOOM), (innerWidth - 16) / offsetWidth);
    const home = [origin[0] + zoom * at[0], origin[1] - zoom * at[1]] as const;
    const surroundings = { screenWidth: innerWidth, grace: Math.max(0, (REACH * zoom - innerWidth) / 2), head, hero };
    const placed = placePrompt(home, [scale * offsetWidth, scale * offsetHeight], surroundings, side.current);
    side.current = placed.side;
    style.transform = `translate(${placed.at[0] - offsetWidth / 2}px, ${placed.at[1] - offsetHeight / 2}px) scale(${scale})`;
  });
  return (
    <p ref={sign} class={zoom < LEGIBLE_ZOOM ? 'prompt far' : 'prompt'}>
      <PromptKeys model={model} move={move} />
      {text ?? usualText(move)}
    </p>
  );
}

function PromptKeys({ model, move }: { model: PlayModel; move: Prompt['move'] }) {
  if (move === 'slice') {
    return <kbd>{model.padKnifeName() ?? [<Pointer size={18} aria-hidden />, 'Drag']}</kbd>;
  }
  const actions = move === 'roll' ? (['left', 'right'] as const) : [move];
  return actions.map((action) => <Keycap key={action} model={model} action={action} />);
}
