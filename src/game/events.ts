import { TERRAIN, type World } from '../physics/index.ts';

export type EventKind =
  /** Any two things met. `strength` is their closing speed, in m/s. */
  | 'impact'
  /** The same, when restitution threw them apart. */
  | 'bounce'
  | 'jump'
  /** The hero came down on something, at `strength` m/s. */
  | 'land'
  | 'melt'
  | 'puff'
  | 'stick'
  /** The hero let go of melt, puff or stick. */
  | 'relax'
  | 'slice'
  | 'merge'
  | 'pop'
  /** A joint broke. */
  | 'snap'
  /** A plate went down (`strength` 1) or came up (0). */
  | 'plate'
  /** A spawner made a sweet, or a drain took a body. */
  | 'spawn'
  | 'swallow'
  /** A bomb went off. `strength` is its reach, in metres. */
  | 'blast'
  /** A thruster is firing. */
  | 'fizz'
  /** `strength` counts the cherries picked so far. */
  | 'cherry'
  | 'win'
  | 'lose';

/** Something that happened in the last tick, for the picture and the sound. */
export interface GameEvent {
  readonly kind: EventKind;
  readonly x: number;
  readonly y: number;
  readonly strength: number;
  /** The id of the body concerned, or 0. It may be gone. */
  readonly body: number;
  /** Of a body that is gone, which still says what colour it was. */
  readonly tag?: number;
}

/** Slower meetings than this, in m/s, are not worth a sound. */
export const QUIETEST_IMPACT = 1.5;

/** An avalanche is no louder for having more. */
const MOST_IMPACTS = 12;

export function reportImpacts({ touches }: World, events: GameEvent[]): void {
  for (let touch = 0, reported = 0; touch < touches.count && reported < MOST_IMPACTS; touch++) {
    if (touches.speed[touch] < QUIETEST_IMPACT) continue;
    reported++;
    events.push({
      kind: touches.bounced[touch] ? 'bounce' : 'impact',
      x: touches.x[touch],
      y: touches.y[touch],
      strength: touches.speed[touch],
      // Of two bodies the later is named, which is the hero if it is one of them.
      body: touches.b[touch] === TERRAIN ? touches.a[touch] : Math.max(touches.a[touch], touches.b[touch]),
    });
  }
}

/** A tear is seen and heard as a slice. */
export function reportTear({ pieces, at: [x, y] }: World['tears'][number], events: GameEvent[]): void {
  events.push({ kind: 'slice', x, y, strength: pieces.length, body: pieces[0] });
}

export function reportBreaks({ breaks }: World, events: GameEvent[]): void {
  for (let index = 0; index < breaks.length; index++) {
    events.push({ kind: 'snap', x: breaks[index].x, y: breaks[index].y, strength: 1, body: 0 });
  }
}
