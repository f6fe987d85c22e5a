import { Circle, X } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { DURATION, EXPERIMENTS, LANES, RECORDING_MEGABYTES, type Setup, writeSetup } from '../../cloth/studio/index.ts';
import { type DeskProps, SIDE_NAMES } from './desk.ts';
import { Choice, Slider, Switch } from './fields.tsx';
import { Plots } from './plots.tsx';
import { SettingsForm } from './settings-form.tsx';

const isSame = (a: Setup, b: Setup) => writeSetup(a).toString() === writeSetup(b).toString();

/** The studio's controls, which stay folded away until they are asked for. */
export function Drawer({ desk, onClose }: DeskProps & { onClose: () => void }) {
  const setup = desk.setup.value;
  const [first] = setup.sides;
  const isPaired = setup.sides.length > 1;
  const current = EXPERIMENTS.find((experiment) => isSame(experiment.setup, setup));
  const note = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    if (current) note.current?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <section class="panel cloth-drawer" aria-label="Studio" onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <header>
        <h2>Studio</h2>
        <Status desk={desk} />
        <button class="button" aria-label="Close the studio" onClick={onClose}>
          <X size={20} aria-hidden />
        </button>
      </header>
      <Plots desk={desk} />
      <div class="cloth-scroll">
        <h3>Experiments</h3>
        <div class="cloth-experiments">
          {EXPERIMENTS.map((experiment) => (
            <button
              key={experiment.title}
              class="button"
              aria-pressed={experiment === current}
              onClick={() => desk.load(experiment.setup)}
            >
              {experiment.title}
            </button>
          ))}
        </div>
        <p ref={note} aria-live="polite" class="cloth-note">
          {current?.note}
        </p>
        <h3>Record</h3>
        <div class="cloth-run">
          <Slider
            range={DURATION}
            value={setup.duration}
            describe={(seconds) => `${seconds} s`}
            onChange={(duration) => desk.change({ duration })}
          />
          <button class="button primary wide" onClick={() => desk.act((studio) => studio.run())}>
            <Circle size={14} fill="currentColor" aria-hidden />
            Run
          </button>
        </div>
        <p>
          Run computes a whole span from the cloth as it lies, for you to scrub. It keeps at most {RECORDING_MEGABYTES}{' '}
          MB, by skipping frames.
        </p>
        <Switch
          label="Two settings side by side"
          value={isPaired}
          onChange={(paired) => {
            desk.change({ sides: paired ? [first, first] : [setup.sides[desk.side.peek()]] });
            desk.side.value = paired ? 1 : 0;
          }}
        />
        {isPaired && (
          <Choice<string>
            label="The settings below are for"
            options={{ A: 'Side A', B: 'Side B' }}
            value={SIDE_NAMES[desk.side.value]}
            onChange={(name) => (desk.side.value = SIDE_NAMES.indexOf(name))}
          />
        )}
        <SettingsForm desk={desk} />
      </div>
    </section>
  );
}

function Status({ desk }: DeskProps) {
  const { takes, time } = desk.studio;
  const { shown, stepMilliseconds } = takes[desk.side.value];
  return (
    <p class="cloth-status">
      {time.toFixed(1)} s · {stepMilliseconds.toFixed(1)} ms a step
      <br />
      {shown.positions.length / LANES} particles · {shown.pins.length} pins · {shown.tornCount} torn
    </p>
  );
}
