import { ArrowDown, CloudRain, Trash2 } from 'lucide-preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type Choices, clear, PALETTES, TOOL_NAMES, type ToolName, TOOLS } from '../../sandbox/index.ts';
import type { Desk } from './desk.ts';
import { Slider } from './fields.tsx';
import { choiceIcon, TOOL_ICONS } from './icons.tsx';
import { capitalised, Key } from './key.tsx';

const LONGEST_WORD = 16;

function Chooser({ desk, name }: { desk: Desk; name: keyof Choices }) {
  const { sandbox } = desk;
  const { choices } = sandbox;
  const choose = (value: string | number) => sandbox.set({ choices: { ...sandbox.choices, [name]: value } });
  if (name === 'size') {
    return (
      <div class="panel bar size">
        <Slider field={{ type: 'slider', label: 'Size', value: choices.size, range: [0.4, 4], set: choose }} />
      </div>
    );
  }
  if (name === 'word') {
    return (
      <div class="panel bar">
        <input
          type="text"
          class="word"
          aria-label="Your word"
          value={choices.word}
          maxLength={LONGEST_WORD}
          spellcheck={false}
          enterKeyHint="go"
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => choose(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && desk.dropWord()}
        />
        <Key label="Drop" icon={<ArrowDown />} onClick={() => desk.dropWord()} />
      </div>
    );
  }
  return (
    <div class="panel bar" role="group" aria-label={capitalised(name)}>
      {PALETTES[name].map((choice) => (
        <Key
          key={choice}
          label={capitalised(choice)}
          icon={choiceIcon(name, choice)}
          pressed={choices[name] === choice}
          onClick={() => choose(choice)}
        />
      ))}
      {name === 'shape' && <Key label="Shower" icon={<CloudRain />} onClick={() => desk.shower()} />}
    </div>
  );
}

/** The tools, with the choices of the one in hand. Pressing that one again folds its choices away. */
export function Dock({ desk }: { desk: Desk }) {
  const { sandbox } = desk;
  const [folded, fold] = useState<ToolName>();
  const { hint, choices } = TOOLS[sandbox.tool];
  // A hint stays until its tool has been used on the scene.
  const [tried, setTried] = useState<ReadonlySet<ToolName>>(new Set());
  useLayoutEffect(() => {
    const note = ({ target }: Event) => {
      if (target instanceof HTMLCanvasElement) setTried((tools) => new Set(tools).add(sandbox.tool));
    };
    addEventListener('pointerup', note);
    return () => removeEventListener('pointerup', note);
  }, [sandbox]);
  const pick = (tool: ToolName) => {
    fold(tool === sandbox.tool && folded !== tool ? tool : undefined);
    sandbox.set({ tool });
  };
  return (
    <section class="dock" aria-label="Toolbox">
      {folded !== sandbox.tool && sandbox.selection.length === 0 && (
        <>
          {!tried.has(sandbox.tool) && <p class="hint">{hint}</p>}
          <div class="palettes">
            {choices.map((name) => (
              <Chooser key={name} desk={desk} name={name} />
            ))}
          </div>
        </>
      )}
      <div class="panel bar tools" role="group" aria-label="Tools">
        {TOOL_NAMES.map((tool) => {
          const [Icon, { label, key }] = [TOOL_ICONS[tool], TOOLS[tool]];
          const pressed = tool === sandbox.tool;
          return (
            <Key key={tool} label={label} icon={<Icon />} pressed={pressed} shortcut={key} onClick={() => pick(tool)} />
          );
        })}
        <Key label="Clear" icon={<Trash2 />} onClick={() => clear(sandbox)} />
      </div>
    </section>
  );
}
