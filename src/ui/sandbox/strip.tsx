import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type ToolName, TOOLS } from '../../sandbox/index.ts';
import { Notices } from '../notices.tsx';
import type { Desk } from './desk.ts';

/** What to do next: the scene's notes until the player sets to work, and then the hint of each tool until it is used. */
function Advice({ desk: { sandbox, isFilming } }: { desk: Desk }) {
  const { tool, history, level } = sandbox;
  const firstTool = useMemo(() => tool, [history]);
  const [tried, setTried] = useState<ReadonlySet<ToolName>>(new Set());
  useLayoutEffect(() => {
    const note = ({ target }: Event) => {
      if (target instanceof HTMLCanvasElement) setTried((tools) => new Set(tools).add(sandbox.tool));
    };
    addEventListener('pointerup', note);
    return () => removeEventListener('pointerup', note);
  }, [sandbox]);
  if (isFilming.value) return <p class="advice hint">Filming the clip. Press again to stop.</p>;
  if (sandbox.reshaping) return <p class="advice hint">Drag a point, or a + to make one. Tap a point to remove it.</p>;
  if (sandbox.xray) {
    return (
      <ul class="advice legend">
        <li class="squeezed">Squeezed</li>
        <li class="stretched">Stretched</li>
        <li class="contact">Contact</li>
        <li class="goal">Rest shape</li>
        <li class="more">
          <a href="#/learn">How it works</a>
        </li>
      </ul>
    );
  }
  if (level.notes && !history.canUndo && tool === firstTool) {
    return (
      <p class="advice notes" dir="auto">
        {level.notes}
      </p>
    );
  }
  return tried.has(tool) ? null : <p class="advice hint">{TOOLS[tool].hint}</p>;
}

/** All the words of the screen, in a strip of their own, so that none lies over the scene or a control. */
export function Strip({ desk }: { desk: Desk }) {
  const { sandbox, stats } = desk;
  return (
    <div class="strip">
      <div class="caption">
        <h1 dir="auto">{sandbox.level.name || 'Untitled'}</h1>
        <p class="stats">{stats}</p>
      </div>
      <Advice desk={desk} />
      <Notices inline />
      {desk.updateOffer}
    </div>
  );
}
