import type { Outfit } from '../../game/index.ts';

const HATS = import.meta.glob<string>('../../../assets/art/hats/*.svg', { import: 'default', eager: true });

/** The style that gives a picture a flavour's colours, which the app has put on the page from the renderer's own. */
export const flavoured = (flavour: string) =>
  Object.fromEntries(['rim', 'flesh', 'core'].map((part) => [`--${part}`, `var(--${flavour}-${part})`]));

/** The hero, in an outfit. There is always room for a hat. */
export function Portrait({ outfit: { flavour, hat } }: { outfit: Outfit }) {
  return (
    <svg class="portrait" viewBox="0 -50 128 168" style={flavoured(flavour)} aria-hidden>
      <path class="flesh" d="M8 82C8 44 34 16 66 16C98 16 120 42 120 76C120 100 106 114 86 114H38C18 114 8 102 8 82z" />
      <ellipse class="core" cx="68" cy="80" rx="38" ry="26" />
      <ellipse cx="38" cy="42" rx="13" ry="6" transform="rotate(-40 38 42)" fill="white" opacity="0.85" />
      {[58, 87].map((x) => (
        <g key={x}>
          <ellipse cx={x} cy="63" rx="12" ry="15" fill="white" />
          <circle cx={x + 3} cy="62" r="7" fill="#431530" />
          <circle cx={x + 1} cy="59.5" r="2.4" fill="white" />
        </g>
      ))}
      <path class="ink" d="M63 86q10 10 20 0" />
      {hat && <image href={HATS[`../../../assets/art/hats/${hat}.svg`]} x="16" y="-51" width="100" height="85" />}
    </svg>
  );
}
