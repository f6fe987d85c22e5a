import { MoveLeft, MoveRight, Wrench } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';
import { TOOL_NAMES, type ToolName, TOOLS } from '../../sandbox/index.ts';
import type { Desk } from './desk.ts';
import { TOOL_ICONS } from './icons.tsx';
import { Key } from './key.tsx';
import { Palettes } from './palettes.tsx';

/** A phone shows these, and the last of the others to be used, until it is asked for all. */
const FIRST_TOOLS: readonly ToolName[] = ['grab', 'add', 'draw', 'slice', 'erase'];

/** The tools, with the choices of the one in hand. Pressing that one again folds its choices away. */
export function Dock({ desk, isPhone }: { desk: Desk; isPhone: boolean }) {
  const { sandbox, view } = desk;
  const [folded, fold] = useState<ToolName>();
  const [showsAll, showAll] = useState(false);
  const guest = useRef<ToolName>('water');
  if (!FIRST_TOOLS.includes(sandbox.tool)) guest.current = sandbox.tool;
  const pick = (tool: ToolName) => {
    fold(tool === sandbox.tool && folded !== tool && !showsAll ? tool : undefined);
    showAll(false);
    sandbox.set({ tool });
  };
  const look = (label: string, Icon: typeof MoveLeft, way: number) => (
    <button type="button" class="panel button look" aria-label={label} onClick={() => view.look(way)}>
      <Icon aria-hidden />
    </button>
  );
  const isUnfolded = isPhone && showsAll;
  return (
    <section class="dock" aria-label="Toolbox">
      <div class="palette-row">
        {look('Look left', MoveLeft, -1)}
        {folded !== sandbox.tool && sandbox.selection.length === 0 && <Palettes key={sandbox.tool} desk={desk} />}
        {look('Look right', MoveRight, 1)}
      </div>
      <div class={isUnfolded ? 'panel bar tools all' : 'panel bar tools'} role="group" aria-label="Tools">
        {(isPhone && !showsAll ? [...FIRST_TOOLS, guest.current] : TOOL_NAMES).map((tool) => {
          const [Icon, { label, key }] = [TOOL_ICONS[tool], TOOLS[tool]];
          const state = { pressed: tool === sandbox.tool, shortcut: desk.keyName(`Key${key}`) };
          return <Key key={tool} label={label} icon={<Icon />} {...state} onClick={() => pick(tool)} />;
        })}
        {isPhone && !showsAll && <Key label="Tools" icon={<Wrench />} onClick={() => showAll(true)} />}
      </div>
    </section>
  );
}
