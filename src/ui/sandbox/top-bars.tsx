import {
  Earth,
  Ellipsis,
  Gamepad2,
  LayoutGrid,
  Milk,
  Pause,
  Play,
  Redo2,
  RotateCcw,
  ScanEye,
  Share2,
  Snail,
  StepForward,
  Undo2,
} from 'lucide-preact';
import type { ComponentChild } from 'preact';
import type { Desk } from './desk.ts';
import { Key } from './key.tsx';
import { ViewBar } from './view-bar.tsx';

export type Card = 'scenes' | 'world' | 'puzzle' | 'share';

/** A button's state, and what pressing it does. */
interface Toggle {
  readonly pressed: boolean;
  readonly onClick: () => void;
}

function timeKeys({ sandbox, keyName }: Desk) {
  const { paused, slow, xray, history } = sandbox;
  const toggle = (name: 'slow' | 'xray', pressed: boolean) => ({
    pressed,
    onClick: () => sandbox.set({ [name]: !pressed }),
  });
  return {
    undo: (
      <Key label="Undo" icon={<Undo2 />} shortcut="Ctrl+Z" disabled={!history.canUndo} onClick={() => sandbox.undo()} />
    ),
    redo: (
      <Key label="Redo" icon={<Redo2 />} shortcut="Ctrl+Y" disabled={!history.canRedo} onClick={() => sandbox.redo()} />
    ),
    restart: <Key label="Restart" icon={<RotateCcw />} shortcut={keyName('KeyR')} onClick={() => sandbox.restart()} />,
    run: (
      <Key
        label={paused ? 'Run' : 'Pause'}
        icon={paused ? <Play /> : <Pause />}
        shortcut="Space"
        primary={paused}
        onClick={() => sandbox.set({ paused: !paused })}
      />
    ),
    step: <Key label="Step" icon={<StepForward />} shortcut={keyName('Period')} onClick={() => sandbox.stepOnce()} />,
    slow: <Key label="Slow" icon={<Snail />} shortcut={keyName('Comma')} {...toggle('slow', slow)} />,
    xray: <Key label="X-ray" icon={<ScanEye />} shortcut={keyName('KeyX')} {...toggle('xray', xray)} />,
  };
}

function sceneKeys(desk: Desk, opener: (card: Card) => Toggle) {
  const { level, boundKeys } = desk.sandbox;
  const isPlayable = !!level.hero || boundKeys.size > 0;
  return {
    scenes: <Key label="Scenes" icon={<LayoutGrid />} {...opener('scenes')} />,
    world: <Key label="World" icon={<Earth />} {...opener('world')} />,
    puzzle: <Key label="Puzzle" icon={<Milk />} {...opener('puzzle')} />,
    share: <Key label="Share" icon={<Share2 />} {...opener('share')} />,
    play: (
      <Key
        label="Try it"
        icon={<Gamepad2 />}
        shortcut={desk.keyName('KeyP')}
        primary={isPlayable}
        onClick={() => desk.play()}
      />
    ),
  };
}

const Bar = ({ name, label, keys }: { name: string; label: string; keys: ComponentChild[] }) => (
  <div class={`panel bar ${name}`} role="group" aria-label={label}>
    {keys}
  </div>
);

interface Props {
  readonly desk: Desk;
  readonly opener: (card: Card) => Toggle;
  /** On a phone, the button that unfolds the less used keys. */
  readonly more?: Toggle;
}

export function TopBars({ desk, opener, more }: Props) {
  const { undo, redo, restart, run, step, slow, xray } = timeKeys(desk);
  const { scenes, world, puzzle, share, play } = sceneKeys(desk, opener);
  if (!more) {
    return (
      <>
        <Bar name="time" label="Time" keys={[undo, redo, restart, run, step, slow, xray]} />
        <Bar name="menu" label="Scene" keys={[scenes, world, puzzle, share, play]} />
        <ViewBar desk={desk} />
      </>
    );
  }
  return (
    <>
      <Bar name="time" label="Time" keys={[undo, restart, run]} />
      <Bar name="menu" label="Scene" keys={[scenes, play, <Key label="More" icon={<Ellipsis />} {...more} />]} />
      {more.pressed && (
        <div class="unfolded">
          <Bar name="extras" label="More" keys={[redo, step, slow, xray, world, puzzle, share]} />
          <ViewBar desk={desk} />
        </div>
      )}
    </>
  );
}
