import { FlaskConical } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { differences, HOTTEST_STRAIN } from '../../cloth/studio/index.ts';
import { describeSetting } from './describe.ts';
import { type DeskProps, SIDE_NAMES } from './desk.ts';
import { Drawer } from './drawer.tsx';
import { Actions, Scenes, Tools, TOOLS, Toys } from './toolbars.tsx';
import { Transport } from './transport.tsx';

/** Everything that the cloth mode lays over its canvas. */
export function ClothPanels({ desk }: DeskProps) {
  const opener = useRef<HTMLButtonElement>(null);
  const isOpen = desk.isOpen.value;
  const close = () => {
    desk.isOpen.value = false;
    opener.current?.focus();
  };
  return (
    <div class={isOpen ? 'cloth open' : 'cloth'}>
      <h1>Cloth</h1>
      <FreeArea desk={desk} />
      <Tools desk={desk} />
      <Toys desk={desk} />
      <Dock desk={desk} />
      <Actions desk={desk} />
      <div class="panel cloth-opener">
        <button ref={opener} class="button" aria-expanded={isOpen} onClick={() => (desk.isOpen.value = !isOpen)}>
          <FlaskConical size={20} aria-hidden />
          Studio
        </button>
      </div>
      {isOpen && <Drawer desk={desk} onClose={close} />}
    </div>
  );
}

function Dock({ desk }: DeskProps) {
  return desk.studio.mode === 'live' ? <Scenes desk={desk} /> : <Transport desk={desk} />;
}

/** The cell of the layout that the camera frames the cloth in, with the labels that lie over it. */
function FreeArea({ desk }: DeskProps) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    desk.freeArea = element.current;
  }, [desk]);
  const isPaired = desk.setup.value.sides.length > 1;
  return (
    <div ref={element} class="cloth-free">
      {isPaired && <SideLabels desk={desk} />}
      <div class="cloth-captions">
        {desk.showsHint.value && <p>{TOOLS.find(({ id }) => id === desk.tool.value)?.hint}</p>}
        {desk.look.value === 'strain' && (
          <p>
            Strain 0 <i class="cloth-legend" /> {100 * HOTTEST_STRAIN}%
          </p>
        )}
      </div>
    </div>
  );
}

function SideLabels({ desk }: DeskProps) {
  const { setup, takes } = desk.studio;
  const keys = differences(setup.sides[0], setup.sides[1]);
  return (
    <div class="cloth-sides">
      {setup.sides.map((settings, side) => (
        <p key={side}>
          <b class={`side-${side}`}>{SIDE_NAMES[side]}</b>{' '}
          {[...keys.map((key) => describeSetting(key, settings)), `${takes[side].stepMilliseconds.toFixed(1)} ms`].join(
            ' · ',
          )}
        </p>
      ))}
    </div>
  );
}
