import { Lightbulb, X } from 'lucide-preact';
import { Keycap } from './keycap.tsx';
import type { PlayModel } from './model.ts';

const OFFERS = { nudge: 'A hint', place: 'Show me where', ghost: 'Show me how' };

/** The step of the hint that is being given, and the offer of the next. */
export function HintCaption({ model }: { model: PlayModel }) {
  const hint = model.hint.value;
  if (!hint) return null;
  const { step, next, nudge, held } = hint;
  return (
    <div class="panel hint-caption">
      <Lightbulb size={22} aria-hidden />
      <p aria-live="polite">{step === 'ghost' ? 'Watch the ghost' : nudge}</p>
      {held.map((move) => (
        <span key={move}>
          <Keycap model={model} action={move} /> {move}
        </span>
      ))}
      {next && (
        <button class="button hint-offer" onClick={() => model.perform('hint')}>
          {model.device.value !== 'touch' && <Keycap model={model} action="hint" />} {OFFERS[next]}
        </button>
      )}
      <button class="button" aria-label="Put the hint away" onClick={() => model.closeHint()}>
        <X size={20} aria-hidden />
      </button>
    </div>
  );
}
