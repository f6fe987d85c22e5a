// What each event sounds like.
import type { EventKind } from '../game/index.ts';
import { note, type Voice } from './voices.ts';

/** What is known of the body that makes a sound. */
export interface Source {
  /** The event's own: a speed in m/s, or a count. */
  readonly strength: number;
  /** In m². */
  readonly area: number;
  /** Whether it knocks rather than squelches. */
  readonly hard: boolean;
}

/** A body rings at a pitch that falls with its width, as a bell does. A jelly a metre across gives about 190 Hz. */
const ringOf = (area: number) => Math.min(900, Math.max(60, 170 / Math.sqrt(area)));

/** Loudness grows with the speed of the blow, and levels off. */
const forceOf = (speed: number) => speed / (speed + 7);

function squelch({ strength, area, hard }: Source): Voice[] {
  const [pitch, force] = [ringOf(area), forceOf(strength)];
  if (hard) {
    return [
      { pitch: 2.2 * pitch, endPitch: 1.8 * pitch, seconds: 0.07, gain: 0.5 * force, wave: 'triangle' },
      { pitch: 9 * pitch, seconds: 0.04, gain: force, wave: 'noise' },
    ];
  }
  const seconds = 0.12 + 0.22 * force;
  return [
    { pitch: 1.4 * pitch, endPitch: 0.6 * pitch, seconds, gain: 0.7 * force, wobble: 0.22 },
    { pitch: (5 + 8 * force) * pitch, endPitch: 2 * pitch, seconds: 0.7 * seconds, gain: 1.5 * force, wave: 'noise' },
  ];
}

const chime = (notes: readonly number[], gap: number, seconds: number): Voice[] =>
  notes.flatMap((semitones, k) => [
    { pitch: note(semitones), seconds, gain: 0.22, delay: k * gap },
    { pitch: 3 * note(semitones), seconds: seconds / 4, gain: 0.05, delay: k * gap },
  ]);

const CHERRY_NOTES = [12, 16, 19];

export const EFFECTS: Partial<Record<EventKind, (source: Source) => Voice[]>> = {
  impact: squelch,
  bounce: ({ area, strength }) => [
    { pitch: ringOf(area), endPitch: 2.2 * ringOf(area), seconds: 0.4, gain: 0.6 * forceOf(strength), wobble: 0.25 },
  ],
  jump: ({ area }) => [{ pitch: 1.2 * ringOf(area), endPitch: 3.4 * ringOf(area), seconds: 0.18, gain: 0.25 }],
  melt: () => [{ pitch: 420, endPitch: 110, seconds: 0.45, gain: 0.25, wobble: 0.2 }],
  puff: () => [
    { pitch: 500, endPitch: 2400, seconds: 0.45, gain: 0.7, wave: 'noise' },
    { pitch: 180, endPitch: 460, seconds: 0.4, gain: 0.14 },
  ],
  stick: () => [{ pitch: 2200, endPitch: 500, seconds: 0.12, gain: 0.9, wave: 'noise' }],
  relax: () => [{ pitch: 330, endPitch: 220, seconds: 0.14, gain: 0.12, wobble: 0.12 }],
  slice: () => [{ pitch: 2500, endPitch: 7000, seconds: 0.16, gain: 0.7, wave: 'noise' }],
  merge: ({ area }) => [{ pitch: ringOf(area), endPitch: 4 * ringOf(area), seconds: 0.12, gain: 0.35, wobble: 0.3 }],
  pop: () => [
    { pitch: 1800, endPitch: 400, seconds: 0.12, gain: 2, wave: 'noise' },
    { pitch: 500, endPitch: 80, seconds: 0.1, gain: 0.4 },
    // The splat, and the gobs coming down.
    { pitch: 900, endPitch: 180, seconds: 0.3, gain: 1.2, delay: 0.04, wave: 'noise' },
    ...[0.22, 0.31, 0.45].map((delay) => ({
      pitch: 900 - 900 * delay,
      endPitch: 150,
      seconds: 0.08,
      gain: 0.12,
      delay,
    })),
  ],
  plate: ({ strength }) => chime(strength > 0 ? [0, 7] : [7, 0], 0.07, 0.16),
  spawn: ({ area }) => [{ pitch: ringOf(area), endPitch: 1.8 * ringOf(area), seconds: 0.06, gain: 0.08 }],
  swallow: () => [{ pitch: 320, endPitch: 90, seconds: 0.16, gain: 0.14, wobble: 0.3 }],
  snap: () => [
    { pitch: 3400, endPitch: 1500, seconds: 0.05, gain: 1.6, wave: 'noise' },
    { pitch: 700, endPitch: 260, seconds: 0.08, gain: 0.3, wave: 'triangle' },
  ],
  blast: () => [
    { pitch: 900, endPitch: 90, seconds: 0.7, gain: 3, wave: 'noise' },
    { pitch: 130, endPitch: 35, seconds: 0.5, gain: 0.7, wobble: 0.2 },
  ],
  fizz: () => [{ pitch: 2600, seconds: 0.2, attack: 0.04, gain: 0.3, wave: 'noise' }],
  cherry: ({ strength }) => {
    const root = CHERRY_NOTES[(Math.max(strength, 1) - 1) % CHERRY_NOTES.length];
    return [{ pitch: 400, endPitch: 1300, seconds: 0.06, gain: 0.3 }, ...chime([root, root + 12], 0.08, 0.5)];
  },
  win: () => chime([0, 4, 7, 12, 16, 19, 24], 0.085, 0.9),
  lose: () => [{ pitch: 600, endPitch: 140, seconds: 0.6, gain: 0.2, wave: 'triangle' }],
};

export const CLICK: Voice = { pitch: 420, endPitch: 760, seconds: 0.08, gain: 0.16 };
export const LID: readonly Voice[] = [
  { pitch: 260, endPitch: 90, seconds: 0.14, gain: 0.5, wave: 'triangle' },
  { pitch: 1400, endPitch: 500, seconds: 0.06, gain: 0.8, wave: 'noise' },
  ...chime([19, 24], 0.1, 0.5).map((voice) => ({ ...voice, delay: 0.2 + (voice.delay ?? 0) })),
];
export const REWIND: Voice = { pitch: 500, endPitch: 1100, seconds: 0.12, gain: 0.06, wave: 'triangle' };

/** Cloth that is slower than this, in m/s, makes no sound. */
const QUIETEST_RUSTLE = 0.25;

/** One of the soft, overlapping grains that make a rustle. Faster cloth is louder and brighter. */
export function rustle(speed: number): Voice[] {
  if (!(speed > QUIETEST_RUSTLE)) return [];
  const force = forceOf(3 * (speed - QUIETEST_RUSTLE));
  const pitch = (700 + 1800 * force) * (0.7 + 0.6 * Math.random());
  return [{ pitch, seconds: 0.4, attack: 0.08, gain: 0.3 * force, wave: 'noise' }];
}

/** Threads snap one after another. */
export const rip = (triangles: number): Voice[] =>
  Array.from({ length: Math.min(triangles + 1, 4) }, (_, k) => ({
    pitch: 1400 + 2200 * Math.random(),
    seconds: 0.05,
    gain: 0.9,
    delay: 0.016 * k,
    wave: 'noise',
  }));

export const pin = (goesIn: boolean): Voice[] => chime(goesIn ? [12, 19] : [19, 12], 0.04, 0.12);
