// The two voices that every sound is made of.

export interface Voice {
  /** In Hz, at the start and at the end. */
  readonly pitch: number;
  readonly endPitch?: number;
  readonly seconds: number;
  readonly gain: number;
  /** How long it takes to reach its gain, in seconds. A click's worth unless given. */
  readonly attack?: number;
  /** In seconds from now. */
  readonly delay?: number;
  /** An oscillator's shape, or noise through a narrow filter at the pitch. A sine unless given. */
  readonly wave?: 'sine' | 'triangle' | 'noise';
  /** How far the pitch wobbles, as a share of itself. */
  readonly wobble?: number;
}

const ATTACK = 0.006;
const SILENT = 0.0005;
const WOBBLE_HZ = 19;

const noises = new WeakMap<BaseAudioContext, AudioBuffer>();

function noiseFor(audio: BaseAudioContext): AudioBuffer {
  let buffer = noises.get(audio);
  if (!buffer) {
    buffer = audio.createBuffer(1, audio.sampleRate, audio.sampleRate);
    buffer.getChannelData(0).set(Float32Array.from({ length: buffer.length }, () => 2 * Math.random() - 1));
    noises.set(audio, buffer);
  }
  return buffer;
}

export function sing(out: AudioNode, voice: Voice): void {
  const { pitch, endPitch = pitch, seconds, gain, attack = ATTACK, delay = 0, wave = 'sine', wobble } = voice;
  const audio = out.context;
  const start = audio.currentTime + delay;
  const end = start + seconds;

  const envelope = new GainNode(audio, { gain: 0 });
  envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(gain, start + attack);
  envelope.gain.exponentialRampToValueAtTime(SILENT, end);

  const tuned =
    wave === 'noise'
      ? new BiquadFilterNode(audio, { type: 'bandpass', Q: 5 })
      : new OscillatorNode(audio, { type: wave });
  tuned.frequency.setValueAtTime(pitch, start).exponentialRampToValueAtTime(endPitch, end);
  tuned.connect(envelope).connect(out);

  const run = (source: AudioScheduledSourceNode) => {
    source.onended = () => envelope.disconnect();
    source.start(start);
    source.stop(end);
    return source;
  };
  if (tuned instanceof OscillatorNode) run(tuned);
  else run(new AudioBufferSourceNode(audio, { buffer: noiseFor(audio), loop: true })).connect(tuned);
  if (wobble) {
    const depth = new GainNode(audio, { gain: wobble * pitch });
    run(new OscillatorNode(audio, { frequency: WOBBLE_HZ }))
      .connect(depth)
      .connect(tuned.frequency);
  }
}

/** The pitch of a note, in semitones from middle C. */
export const note = (semitones: number): number => 261.63 * 2 ** (semitones / 12);
