import type { Game, Theme } from '../game/index.ts';
import { CLICK, EFFECTS, LID, pin, REWIND, rip, rustle } from './effects.ts';
import { notesAt, PIECES } from './music.ts';
import { sing, type Voice } from './voices.ts';

/** Music is scheduled this far ahead, in seconds, so that a slow frame leaves no gap in it. */
const LOOK_AHEAD = 0.3;

/** Two sounds of one kind that are closer than this, in seconds, are heard as one. */
const SHORTEST_GAP = 0.06;

/** A body that is stiffer than this, in m/s, knocks. */
const HARD = 500;

interface Mixer {
  readonly audio: AudioContext;
  readonly sound: GainNode;
  readonly music: GainNode;
}

/** Everything that is heard. It is silent until the player's first press, as browsers demand. */
export class Sound {
  /** Which world's music plays. */
  piece: Theme = 'pantry';
  private mixer?: Mixer;
  private volumes = { sound: 0, music: 0 };
  private readonly lastHeard = new Map<string, number>();
  private step = 0;
  private nextStepAt = 0;

  listen(): void {
    for (const type of ['pointerup', 'keydown']) addEventListener(type, () => this.wake(), { capture: true });
    addEventListener('click', ({ target }) => {
      if (target instanceof Element && target.closest('a, button:not([data-hold])')) this.emit('click', [CLICK]);
    });
  }

  /** Call this at a press that sends no event, as a gamepad's does not. */
  wake(): void {
    // Where Web Audio is missing or refused, or there are no speakers, the game plays on in silence.
    this.start().catch(() => undefined);
  }

  /** Each runs from 0 to 1. */
  setVolumes(volumes: { sound: number; music: number }): void {
    this.volumes = volumes;
    // The ear hears the square as an even slope.
    for (const bus of ['sound', 'music'] as const) if (this.mixer) this.mixer[bus].gain.value = volumes[bus] ** 2;
  }

  /** Call this after each tick, to hear what happened in it. */
  play({ events, world: { bodies } }: Game): void {
    for (const { kind, strength, body } of events.toSorted((a, b) => b.strength - a.strength)) {
      const row = bodies.id.subarray(0, bodies.count).indexOf(body);
      const source = { strength, area: row < 0 ? 1 : bodies.areaGoal[row], hard: bodies.stiffness[row] > HARD };
      this.emit(kind, EFFECTS[kind]?.(source) ?? []);
    }
  }

  /** Call this on each tick that time runs backward. */
  playRewind(): void {
    this.emit('rewind', [REWIND]);
  }

  /** The lid goes on the jar. */
  playLid(): void {
    this.emit('lid', LID);
  }

  /** `speed` is the sheet's, in m/s. `torn` and `pinned` count the triangles lost and the pins gained since the last tick. */
  playCloth(speed: number, torn: number, pinned: number): void {
    this.emit('rustle', rustle(speed));
    if (torn > 0) this.emit('rip', rip(torn));
    if (pinned !== 0) this.emit('pin', pin(pinned > 0));
  }

  /** Call this every frame. A hidden tab has no frames, and so falls silent. */
  keepMusicGoing(): void {
    if (this.mixer?.audio.state !== 'running' || this.volumes.music === 0) return;
    const now = this.mixer.audio.currentTime;
    const piece = PIECES[this.piece];
    for (this.nextStepAt = Math.max(this.nextStepAt, now); this.nextStepAt < now + LOOK_AHEAD; this.step++) {
      for (const voice of notesAt(piece, this.step)) sing(this.mixer.music, { ...voice, delay: this.nextStepAt - now });
      this.nextStepAt += piece.step;
    }
  }

  private emit(kind: string, voices: readonly Voice[]): void {
    if (this.mixer?.audio.state !== 'running' || this.volumes.sound === 0 || voices.length === 0) return;
    const now = this.mixer.audio.currentTime;
    if (now - (this.lastHeard.get(kind) ?? -Infinity) < SHORTEST_GAP) return;
    this.lastHeard.set(kind, now);
    for (const voice of voices) sing(this.mixer.sound, voice);
  }

  private async start(): Promise<void> {
    // Some keys, such as Escape, do not count as the player's say-so.
    if ('userActivation' in navigator && !navigator.userActivation.hasBeenActive) return;
    this.mixer ??= createMixer();
    this.setVolumes(this.volumes);
    if (this.mixer.audio.state !== 'running') await this.mixer.audio.resume();
  }
}

function createMixer(): Mixer {
  const audio = new AudioContext();
  const limiter = new DynamicsCompressorNode(audio, { threshold: -10 });
  limiter.connect(audio.destination);
  const [sound, music] = [new GainNode(audio), new GainNode(audio)];
  for (const bus of [sound, music]) bus.connect(limiter);
  return { audio, sound, music };
}
