import { useState } from 'preact/hooks';
import { TOOL_NAMES, type ToolName, TOOLS } from '../../sandbox/index.ts';
import type { Desk } from './desk.ts';
import { TOOL_ICONS } from './icons.tsx';
import { Key } from './key.tsx';
import { Palettes } from './palettes.tsx';

/** The tools, with the choices of the one in hand. Pressing that one again folds its choices away. */
export function Dock({ desk }: { desk: Desk }) {
  const { sandbox } = desk;
  const [folded, fold] = useState<ToolName>();
  const pick = (tool: ToolName) => {
    fold(tool === sandbox.tool && folded !== tool ? tool : undefined);
    sandbox.set({ tool });
  };
  return (
    <section class="dock" aria-label="Toolbox">
      {folded !== sandbox.tool && sandbox.selection.length === 0 && <Palettes key={sandbox.tool} desk={desk} />}
      <div class="panel bar tools" role="group" aria-label="Tools">
        {TOOL_NAMES.map((tool) => {
          const [Icon, { label, key }] = [TOOL_ICONS[tool], TOOLS[tool]];
          const pressed = tool === sandbox.tool;
          return (
            <Key key={tool} label={label} icon={<Icon />} pressed={pressed} shortcut={key} onClick={() => pick(tool)} />
          );
        })}
      </div>
    </section>
  );
}
