import { length, type Point } from '../math/index.ts';
import { rowOf } from '../physics/index.ts';
import { centreAt, isAnyAsleep, isTouchAsleep, isTouchOf, touchAt } from './columns.ts';
import type { BodyHandle } from './body.ts';
import type { Handle } from './handle.ts';
import { pairOf } from './pairs.ts';
import type { WorldState } from './state.ts';
import type { Contact } from './types.ts';

/** A contact, with its two sides as the engine has them. */
interface Meeting {
  readonly contact: Contact;
  readonly sides: readonly Handle[];
}

/**
 * The engine does not solve a sleeping island, and so reports nothing of it. Each contact that it fell asleep with is
 * kept, with where its bodies were, and stands for as long as they are still there.
 */
export type Resting = ReadonlyMap<number, Meeting & { readonly centres: readonly Point[] }>;

/** In metres. Far less than any waking body moves in a step. */
const UNMOVED = 1e-9;

/** The two ends of the last step, as blends. */
const [BEFORE, NOW] = [0, 1];

/** The engine may report a pair in each part of a step, and either way round. Here each pair is one contact. */
function meetingsOf(state: WorldState, counts: (touch: number) => boolean): Map<number, Meeting> {
  const { engine, bodies, joints, steppedTerrain } = state;
  const meetings = new Map<number, Meeting>();
  for (let row = 0; row < engine.touches.count; row++) {
    if (!counts(row)) continue;
    const touch = touchAt(engine, row);
    const terrain = touch.piece < 0 ? undefined : steppedTerrain[touch.piece];
    const isTurned = !terrain && (!bodies.get(touch.a) || (touch.b < touch.a && bodies.get(touch.b) !== undefined));
    const keyB = isTurned ? touch.a : touch.b;
    const a = bodies.get(isTurned ? touch.b : touch.a);
    const b = bodies.get(keyB);
    const rope = b ? undefined : joints.get(keyB);
    const other = terrain ?? b ?? rope;
    if (!a || !other || other.removed) continue;

    const pair = pairOf(a.key, terrain ? -terrain.key : keyB);
    const earlier = meetings.get(pair)?.contact;
    const push = isTurned ? -touch.impulse : touch.impulse;
    const x = push * touch.normalX + (earlier ? earlier.impulse * earlier.normal[0] : 0);
    const y = push * touch.normalY + (earlier ? earlier.impulse * earlier.normal[1] : 0);
    const impulse = length(x, y);
    const normal: Point = impulse > 0 ? [x / impulse, y / impulse] : [0, 1];
    const speed = Math.max(touch.speed, earlier?.speed ?? 0);
    const began = !state.earlierPairs.has(pair) && !isResting(state, pair, BEFORE);
    const { point } = touch;
    // Written out, since spreading an object costs more than all the rest, and a pile has hundreds of contacts.
    const contact = terrain
      ? { a, terrain, point, normal, impulse, speed, began }
      : b
        ? { a, b, point, normal, impulse, speed, began }
        : { a, rope, point, normal, impulse, speed, began };
    meetings.set(pair, { contact: contact as Contact, sides: [a, other] });
  }
  return meetings;
}

const centresOf = ({ engine }: WorldState, { contact, sides }: Meeting, blend: number) =>
  (contact.terrain ? [sides[0]] : sides).map(({ key }) => centreAt(engine, rowOf(engine, key), blend));

function isResting(state: WorldState, pair: number, when: number): boolean {
  const meeting = state.resting.get(pair);
  if (!meeting || meeting.sides.some(({ removed }) => removed)) return false;
  return centresOf(state, meeting, when).every(
    ([x, y], k) => Math.abs(x - meeting.centres[k][0]) + Math.abs(y - meeting.centres[k][1]) < UNMOVED,
  );
}

/** Call this after each step. It allocates only when something has just fallen asleep. */
export function noteResting(state: WorldState): void {
  const { engine } = state;
  if (!isAnyAsleep(engine)) return;
  for (let row = 0; row < engine.touches.count; row++) {
    if (!isTouchAsleep(engine, row)) continue;
    keepResting(state);
    return;
  }
}

function keepResting(state: WorldState): void {
  const resting = new Map([...state.resting].filter(([pair]) => isResting(state, pair, BEFORE)));
  for (const [pair, meeting] of meetingsOf(state, (row) => isTouchAsleep(state.engine, row))) {
    resting.set(pair, { ...meeting, centres: centresOf(state, meeting, NOW) });
  }
  state.resting = resting;
}

/** All the contacts, or only those of one body. */
export function contactsOf(state: WorldState, only?: BodyHandle): Contact[] {
  const meetings = meetingsOf(state, (row) => !only || isTouchOf(state.engine, row, only.key));
  const contacts = [...meetings.values()].map(({ contact }) => contact);
  for (const [pair, { contact, sides }] of state.resting) {
    if ((only && !sides.includes(only)) || meetings.has(pair) || !isResting(state, pair, NOW)) continue;
    contacts.push({ ...contact, point: [...contact.point], normal: [...contact.normal], speed: 0, began: false });
  }
  return contacts;
}

/** One body's contacts, each turned so that it is `a`. */
export const contactsOfBody = (state: WorldState, body: BodyHandle): Contact[] =>
  contactsOf(state, body).map((contact) => {
    const { a, normal } = contact;
    return a === body || !contact.b ? contact : { ...contact, a: body, b: a, normal: [-normal[0], -normal[1]] };
  });
