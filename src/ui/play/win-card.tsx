import { useSignal } from '@preact/signals';
import { ChevronRight, Ghost, Medal, RotateCw } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Dialog } from '../dialog.tsx';
import { warningOf } from '../long-link.ts';
import { Cherries, formatTime } from '../score.tsx';
import { NewReward, NextReward, type WardrobeModel } from '../wardrobe/index.ts';
import { Leave } from './cards.tsx';
import type { PlayModel, Verdict } from './model.ts';

interface Props {
  model: PlayModel;
  verdict: Verdict;
  wardrobe: WardrobeModel;
  next?: string;
  onEdit?: () => void;
}

export function WinCard({ model, verdict, wardrobe, next, onEdit }: Props) {
  const { seconds, picked } = model.tally.value;
  const { par, cherries } = model;
  const { medal, best, friend, rewards, link } = verdict;
  const hasAll = picked === cherries;
  return (
    <Dialog heading={cherries > 0 && hasAll ? 'Cherry on top!' : 'In the jar!'} kind="win">
      <Cherries picked={picked} of={cherries} />
      <p class="times">
        <b>{formatTime(seconds, true)}</b>
        {best !== undefined && <span>{seconds < best ? 'New best!' : `Best ${formatTime(best, true)}`}</span>}
        {par !== undefined && (
          <span class={medal ? 'earned' : ''}>
            <Medal size={18} aria-hidden /> {medal ? 'Under par' : 'Par'} {formatTime(par)}
            {!hasAll && ', with every cherry'}
          </span>
        )}
        {friend && <span>{raceResult(seconds, picked, friend)}</span>}
      </p>
      {rewards?.map((reward) => (
        <NewReward key={reward.name} reward={reward} wardrobe={wardrobe} />
      ))}
      {rewards?.length === 0 && <NextReward wardrobe={wardrobe} />}
      {next && (
        <a class="button wide big primary" href={next}>
          Next <ChevronRight size={24} strokeWidth={3} aria-hidden />
        </a>
      )}
      <div class="choices">
        <button class="button wide" onClick={() => model.perform('restart')}>
          <RotateCw size={20} aria-hidden /> Again
        </button>
        <Leave onEdit={onEdit} primary={!next} />
        {link && <Challenge link={link} />}
      </div>
    </Dialog>
  );
}

/** As between one's own runs, cherries count before time. */
function raceResult(seconds: number, picked: number, friend: NonNullable<Verdict['friend']>): string {
  if (picked !== friend.cherries)
    return `${picked > friend.cherries ? 'You beat your friend' : 'Your friend wins'} on cherries`;
  const lead = Math.abs(friend.seconds - seconds).toFixed(1);
  if (seconds === friend.seconds) return 'A dead heat with your friend!';
  return seconds < friend.seconds ? `You beat your friend by ${lead} s` : `Your friend wins by ${lead} s`;
}

function Challenge({ link }: { link: string }) {
  const state = useSignal<'offered' | 'copied' | 'refused'>('offered');
  const warning = warningOf(link);
  const note = useRef<HTMLParagraphElement>(null);
  // On a low screen the card scrolls, and the note would appear below its edge.
  useLayoutEffect(() => {
    if (state.value !== 'offered') note.current?.scrollIntoView({ block: 'nearest' });
  }, [state.value]);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      state.value = 'copied';
    } catch {
      state.value = 'refused';
    }
  };
  return (
    <>
      <button class="button wide" onClick={() => void copy()}>
        <Ghost size={20} aria-hidden /> Challenge
      </button>
      <p ref={note} class="challenge" aria-live="polite">
        {state.value === 'copied' && 'The link is copied. Whoever opens it races your ghost.'}
        {state.value === 'refused' && (
          <label>
            Copy this link. Whoever opens it races your ghost.
            <input readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
          </label>
        )}
        {state.value !== 'offered' && warning && ` ${warning} Email is safer.`}
      </p>
    </>
  );
}
