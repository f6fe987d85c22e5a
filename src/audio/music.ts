// A music box: each world has a key, a pace, four chords and a tune.
import type { Theme } from '../game/index.ts';
import { note, type Voice } from './voices.ts';

interface Piece {
  /** In semitones from middle C. */
  readonly key: number;
  /** The length of a step, in seconds. A bar has eight. */
  readonly step: number;
  /** The root of each bar's chord, and the tune's notes, as degrees of the major scale. A dot is a rest. */
  readonly chords: string;
  readonly tune: string;
}

export const PIECES: Record<Theme, Piece> = {
  pantry: {
    key: 0,
    step: 0.3,
    chords: '16451645',
    tune: '3.5.8.5. 6.8.6.3. 4.6.8.64 5...2... 3.5.8.9. 8.6.3.5. 6.4.1.34 2.5.7...',
  },
  drains: {
    key: -3,
    step: 0.36,
    chords: '64156425',
    tune: '6..8..3. 4..6.... 5..3..1. 2..5.... 6..8..9. 8..6..4. 2.4.6.4. 5.......',
  },
  bakery: {
    key: 5,
    step: 0.28,
    chords: '14151451',
    tune: '1.35..3. 4.68..6. 5.31..3. 2...5... 1.35..8. 8.64..6. 5.72..7. 8.......',
  },
  toffee: {
    key: -2,
    step: 0.26,
    chords: '25162511',
    tune: '2.2.46.. 5.5.79.. 8.5.35.. 6...3... 2.2.46.. 7.5.24.. 3.5.3.2. 1.......',
  },
  board: {
    key: 2,
    step: 0.27,
    chords: '13451645',
    tune: '85.35... 75.35... 64.14.6. 5...7... 85.35.8. 8.63.6.. 4.6.8.6. 9.7.5...',
  },
  fridge: {
    key: -5,
    step: 0.24,
    chords: '14251625',
    tune: '5353.8.. 6464.8.. 6.4.2.46 5.7.9... 8585.3.. 6363.8.. 9.6.4.2. 7.5.2...',
  },
  funfair: {
    key: 3,
    step: 0.21,
    chords: '11551451',
    tune: '5.565.3. 8.878.5. 7.767.5. 9.8.7.5. 5.565.3. 6.8.6.4. 5679.7.5 8.5.8...',
  },
};

const MAJOR = [0, 2, 4, 5, 7, 9, 11];
const STEPS_A_BAR = 8;

/** The notes that begin on a step. Every third time through, the tune rests and the chords go on alone. */
export function notesAt({ key, step, chords, tune }: Piece, count: number): Voice[] {
  const pitchOf = (degree: number, octave: number) =>
    note(key + MAJOR[(degree - 1) % 7] + 12 * (Math.floor((degree - 1) / 7) + octave));
  const steps = chords.length * STEPS_A_BAR;
  const [bar, beat] = [Math.floor((count % steps) / STEPS_A_BAR), count % STEPS_A_BAR];
  const root = Number(chords[bar]);
  const melody = Number(tune.split(' ')[bar][beat]);

  const voices: Voice[] = [];
  if (beat % 4 === 0) voices.push({ pitch: pitchOf(root + beat, -2), seconds: 5 * step, gain: 0.16, wave: 'triangle' });
  if (beat % 4 === 2) {
    voices.push(...[2, 4].map((up) => ({ pitch: pitchOf(root + up, -1), seconds: 3 * step, gain: 0.06 })));
  }
  if (melody && Math.floor(count / steps) % 3 !== 2) {
    const pitch = pitchOf(melody, 0);
    voices.push({ pitch, seconds: 4 * step, gain: 0.13 }, { pitch: 4 * pitch, seconds: 0.6 * step, gain: 0.02 });
  }
  return voices;
}
