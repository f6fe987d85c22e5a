import { ArrowDown, ClipboardPaste, CloudRain, ImagePlus, Scaling, SquareDashed, Trash2 } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { type Choices, clear, PALETTES, selectAll, TOOLS } from '../../sandbox/index.ts';
import type { Desk } from './desk.ts';
import { Slider } from './fields.tsx';
import { FileKey } from './file-key.tsx';
import { choiceIcon } from './icons.tsx';
import { capitalised, Key } from './key.tsx';

/** In UTF-16 units, of which one emoji may take a dozen. */
const LONGEST_WORD = 32;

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
  if (name === 'picture') {
    return (
      <div class="panel bar">
        <FileKey
          label="Choose a picture"
          icon={<ImagePlus />}
          accept="image/*"
          primary={!choices.picture}
          onFile={(file) => desk.dropPicture(file)}
        />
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
          dir="auto"
          spellcheck={false}
          enterKeyHint="go"
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => choose(currentTarget.value)}
          onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && desk.dropWord()}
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

/** The choices of the tool in hand. A phone has no room for several palettes, or a long one, so there each hides behind a tab. */
export function Palettes({ desk }: { desk: Desk }) {
  const { tool, choices } = desk.sandbox;
  const names = TOOLS[tool].choices;
  const tabs =
    names.length > 1 || names.includes('part') ? names.filter((name) => name !== 'word' && name !== 'picture') : [];
  const [open, setOpen] = useState<keyof Choices>();
  const closeAtChoice = ({ target }: Event) =>
    target instanceof Element && target.closest('.key') && setOpen(undefined);
  return (
    <div class="palettes">
      {names.map((name) => (
        <div
          key={name}
          class={name === open ? 'open' : tabs.some((tab) => tab === name) ? 'shut' : ''}
          onClick={closeAtChoice}
        >
          <Chooser desk={desk} name={name} />
        </div>
      ))}
      {tool === 'select' && (
        <div class="panel bar">
          <Key label="Select all" icon={<SquareDashed />} shortcut="Ctrl+A" onClick={() => selectAll(desk.sandbox)} />
          <Key
            label="Paste"
            icon={<ClipboardPaste />}
            shortcut="Ctrl+V"
            disabled={desk.clipboard.isEmpty}
            onClick={() => desk.clipboard.paste()}
          />
        </div>
      )}
      {tool === 'erase' && (
        <div class="panel bar">
          <Key label="Clear" icon={<Trash2 />} onClick={() => clear(desk.sandbox)} />
        </div>
      )}
      {tabs.length > 0 && (
        <div class="panel bar palette-tabs">
          {tabs.map((name) => (
            <button
              key={name}
              type="button"
              class="button"
              aria-expanded={name === open}
              onClick={() => setOpen(name === open ? undefined : name)}
            >
              <span aria-hidden="true">{name === 'size' ? <Scaling /> : choiceIcon(name, choices[name])}</span>
              {capitalised(name)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
