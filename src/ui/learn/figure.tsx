import { Pause, Play, RotateCcw, SkipForward, StepForward } from 'lucide-preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Choice, Slider } from '../../learn/index.ts';
import type { Exhibit } from './exhibit.ts';
import { Panes } from './panes.tsx';

function ChoiceKnob({ knob, onPick }: { knob: Choice; onPick: (value: unknown) => void }) {
  const id = useId();
  return (
    <div class="knob" role="group" aria-labelledby={id}>
      <span id={id}>{knob.label}</span>
      <div class="options">
        {Object.entries(knob.options).map(([name, value]) => (
          <button
            key={name}
            type="button"
            class="button"
            aria-pressed={value === knob.value}
            onClick={() => onPick(value)}
          >
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}

function SliderKnob({ knob, onPick }: { knob: Slider; onPick: (value: number) => void }) {
  const [min, max, step] = knob.range;
  const text = knob.format(knob.value);
  return (
    <label class="knob sliding">
      <span>{knob.label}</span>
      <input
        type="range"
        {...{ min, max, step }}
        value={knob.value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onPick(currentTarget.valueAsNumber)}
      />
      <b aria-hidden="true">{text}</b>
    </label>
  );
}

function Controls({ exhibit }: { exhibit: Exhibit }) {
  const { paused, scenes, figure } = exhibit.player;
  const buttons = [
    { label: paused ? 'Play' : 'Pause', Icon: paused ? Play : Pause, act: () => (exhibit.player.paused = !paused) },
    {
      label: 'Step',
      hint: 'One projection, or one other part of the loop',
      Icon: StepForward,
      act: () => exhibit.player.step('step'),
    },
    {
      label: 'Finish',
      hint: 'The rest of this time step',
      Icon: SkipForward,
      act: () => exhibit.player.step('finishStep'),
    },
    { label: 'Reset', Icon: RotateCcw, act: () => exhibit.player.restart() },
  ];

  return (
    <div class="desk" data-phase={scenes[0].note?.phase} data-version={exhibit.version.value}>
      {/* A running figure's readings change too often to be read out. */}
      <div class="readings" aria-live={paused ? 'polite' : 'off'}>
        {scenes.map((scene, pane) => (
          <p key={pane} class={scene.note?.phase}>
            {scenes.length > 1 && <span class="unseen">{figure.panes[pane].title}: </span>}
            {scene.note?.text ?? scene.reading()}
          </p>
        ))}
      </div>
      <div class="transport">
        {buttons.map(({ label, hint, Icon, act }, k) => (
          <button
            key={k}
            type="button"
            class={k === 0 ? 'button primary' : 'button'}
            title={hint}
            onClick={() => exhibit.act(act)}
          >
            <Icon size={19} aria-hidden /> {label}
          </button>
        ))}
      </div>
      <div class="knobs">
        {figure.knobs.map((knob) => {
          const props = {
            key: knob.label,
            onPick: (value: unknown) => exhibit.act((player) => player.set(knob, value)),
          };
          return knob.kind === 'choice' ? <ChoiceKnob {...props} knob={knob} /> : <SliderKnob {...props} knob={knob} />;
        })}
      </div>
    </div>
  );
}

export function LiveFigure({ exhibit }: { exhibit: Exhibit }) {
  const frame = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const watcher = new IntersectionObserver((entries) => {
      exhibit.inView = entries[entries.length - 1].isIntersecting;
    });
    const panes = frame.current?.querySelector('.panes');
    if (panes) watcher.observe(panes);
    return () => watcher.disconnect();
  }, [exhibit]);
  const { view, panes } = exhibit.player.figure;
  const aspect = (panes.length * (view[2] - view[0])) / (view[3] - view[1]);
  return (
    <figure ref={frame} class="panel live" style={{ '--aspect': aspect }}>
      <Panes exhibit={exhibit} />
      <Controls exhibit={exhibit} />
    </figure>
  );
}
