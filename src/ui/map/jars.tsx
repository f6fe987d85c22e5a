import type { ComponentChild } from 'preact';
import { flavoured } from '../wardrobe/index.ts';

const GLASS = 'M19 12v9Q5 27 5 42V104q0 14 14 14H101q14 0 14 -14V42Q115 27 101 21v-9';

function Glass() {
  return (
    <>
      <path class="glass-edge" d={GLASS} />
      <path class="glass" d={GLASS} />
      <path class="glass" d="M16 46v24" opacity="0.75" />
    </>
  );
}

/** A level that is still to be won stands in its jar, like a ship in a bottle. */
export function EmptyJar({ picture }: { picture: ComponentChild }) {
  return (
    <>
      <span class="bottled">{picture}</span>
      <svg viewBox="0 0 120 122" aria-hidden>
        <path d={`${GLASS}z`} fill="white" opacity="0.2" />
        <Glass />
      </svg>
    </>
  );
}

/** With all its cherries, the jelly beams. */
export function FullJar({ flavour, isPerfect }: { flavour: string; isPerfect: boolean }) {
  return (
    <svg viewBox="0 0 120 122" style={flavoured(flavour)} aria-hidden>
      <path class="flesh" d={`${GLASS}z`} />
      <ellipse class="core" cx="62" cy="68" rx="42" ry="36" />
      {isPerfect ? (
        <>
          <path class="ink" d="M39 50q7 -13 14 0M67 50q7 -13 14 0" />
          <path d="M50 57h20q-1 13 -10 13q-9 0 -10 -13z" fill="#431530" />
        </>
      ) : (
        <path class="ink" d="M39 47q7 7 14 0M67 47q7 7 14 0M54 61q6 6 12 0" />
      )}
      <Glass />
      <g class="lid">
        <path d={`M14 14H106l8 13${'q-9 9 -18 0'.repeat(6)}z`} />
        <rect x="13" y="2" width="94" height="15" rx="6" />
      </g>
      <path class="lid-spots" d="M24 9H97M16 25H106" />
    </svg>
  );
}
