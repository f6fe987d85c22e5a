import { Pause, Play, Redo2, RotateCcw, ScanEye, Snail, StepForward, Undo2 } from 'lucide-preact';
import type { Sandbox } from '../../sandbox/index.ts';
import { Key } from './key.tsx';

export function TimeBar({ sandbox }: { sandbox: Sandbox }) {
  const { paused, slow, xray, history } = sandbox;
  return (
    <div class="panel bar time" role="group" aria-label="Time">
      <Key label="Undo" icon={<Undo2 />} shortcut="Ctrl+Z" disabled={!history.canUndo} onClick={() => sandbox.undo()} />
      <Key label="Redo" icon={<Redo2 />} shortcut="Ctrl+Y" disabled={!history.canRedo} onClick={() => sandbox.redo()} />
      <Key label="Restart" icon={<RotateCcw />} shortcut="R" onClick={() => sandbox.restart()} />
      <Key
        label={paused ? 'Run' : 'Pause'}
        icon={paused ? <Play /> : <Pause />}
        shortcut="Space"
        primary={paused}
        onClick={() => sandbox.set({ paused: !paused })}
      />
      <Key label="Step" icon={<StepForward />} shortcut="." onClick={() => sandbox.stepOnce()} />
      <Key label="Slow" icon={<Snail />} shortcut="," pressed={slow} onClick={() => sandbox.set({ slow: !slow })} />
      <Key label="X-ray" icon={<ScanEye />} shortcut="X" pressed={xray} onClick={() => sandbox.set({ xray: !xray })} />
    </div>
  );
}
