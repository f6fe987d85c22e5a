import { Slice } from 'lucide-preact';
import jar from '../../../assets/art/jar.svg';
import type { Key } from '../../game/index.ts';
import { ACTION_LABELS, type ActionName, boundKeyLabel } from '../action-labels.ts';
import { Cherries, formatTime } from '../score.tsx';
import { HintCaption } from './hint-caption.tsx';
import { Keycap } from './keycap.tsx';
import type { PlayModel } from './model.ts';
import { Signs } from './signs.tsx';

const HELD_MOVES = ['melt', 'puff', 'stick'] as const;

/** All that lies over the scene during play. */
export function Hud({ model, inert }: { model: PlayModel; inert: boolean }) {
  const touch = model.device.value === 'touch';
  return (
    <div class={model.verdict.value ? 'hud won' : 'hud'} inert={inert}>
      <Signs model={model} />
      <div class="hud-top">
        <div class="panel hud-level">
          <h1>
            {model.number && <span>{model.number}</span>} {model.name}
          </h1>
          <Counts model={model} />
        </div>
        <div class="panel hud-buttons">
          <Clock model={model} />
          {model.hasHint && <HudButton model={model} action="hint" pressed={model.hint.value !== undefined} />}
          <HudButton model={model} action="overview" pressed={model.overview.value} />
          <HudButton model={model} action="rewind" />
          <HudButton model={model} action="restart" />
          <HudButton model={model} action="pause" />
        </div>
        <HintCaption model={model} />
      </div>
      {touch ? <TouchPad model={model} /> : <MoveKeys model={model} />}
    </div>
  );
}

function Counts({ model }: { model: PlayModel }) {
  const { picked, cutsLeft, filled } = model.tally.value;
  return (
    <>
      {model.moves.includes('slice') && (
        <span
          class="count"
          role="img"
          aria-label={`${cutsLeft < Infinity ? cutsLeft : 'Unlimited'} ${cutsLeft === 1 ? 'cut' : 'cuts'} left`}
        >
          <Slice size={22} /> {cutsLeft < Infinity ? cutsLeft : '∞'}
        </span>
      )}
      {model.needs !== undefined && (
        <span class="count" role="img" aria-label={`The jar holds ${filled}% of the jelly and needs ${model.needs}%`}>
          <img src={jar} alt="" />
          <span class="fill" style={{ '--filled': `${filled}%`, '--needs': `${model.needs}%` }}>
            {filled >= model.needs ? 'enough!' : `needs ${model.needs}%`}
          </span>
        </span>
      )}
      <Cherries picked={picked} of={model.cherries} />
    </>
  );
}

function Clock({ model }: { model: PlayModel }) {
  const { seconds, rewinding } = model.tally.value;
  return (
    <span class={rewinding ? 'clock rewinding' : 'clock'} role="timer">
      {formatTime(seconds)}
    </span>
  );
}

function HudButton({ model, action, pressed }: { model: PlayModel; action: ActionName; pressed?: boolean }) {
  const { Icon, label } = ACTION_LABELS[action];
  const key = model.controlName(action);
  const held = action === 'rewind';
  return (
    <button
      class="button"
      aria-label={label}
      aria-pressed={pressed}
      title={key && `${label} (${held ? 'hold ' : ''}${key})`}
      data-hold={held ? action : undefined}
      onClick={() => model.perform(action)}
    >
      <Icon size={22} strokeWidth={2.6} fill={held || action === 'pause' ? 'currentColor' : 'none'} aria-hidden />
    </button>
  );
}

/** A reminder of the moves that this level adds to rolling and jumping. */
function MoveKeys({ model }: { model: PlayModel }) {
  return (
    <p class="move-keys">
      {HELD_MOVES.filter((move) => model.moves.includes(move)).map((move) => (
        <span key={move} class="panel">
          <Keycap model={model} action={move} /> {move}
        </span>
      ))}
      {[...new Set(model.boundKeys.values())].map((works) => (
        <span key={works} class="panel">
          {[...model.boundKeys].map(([key, kind]) => kind === works && <Keycap key={key} model={model} action={key} />)}{' '}
          {works}
        </span>
      ))}
    </p>
  );
}

function TouchPad({ model: { moves, held, boundKeys } }: { model: PlayModel }) {
  const isMove = (key: Key) => moves.some((move) => move === (key === 'left' || key === 'right' ? 'roll' : key));
  const button = (action: Key) => {
    const works = isMove(action) ? undefined : boundKeys.get(action);
    if (!works && !isMove(action)) return null;
    const { Icon, label } = works ? boundKeyLabel(action, works) : ACTION_LABELS[action];
    return (
      <button
        key={action}
        class={`thumb thumb-${action} ${held.value.includes(action) ? 'held' : ''}`}
        aria-label={label}
        data-hold={action}
      >
        <Icon strokeWidth={2.6} aria-hidden />
        {action !== 'left' && action !== 'right' && (works ?? label)}
      </button>
    );
  };
  return (
    <div class="touch-pad" onContextMenu={(event) => event.preventDefault()}>
      <div>{[button('left'), button('right')]}</div>
      <div>{([...HELD_MOVES, 'down', 'jump'] as const).map(button)}</div>
    </div>
  );
}
