import {
  atan2,
  boundingBox,
  type Box,
  clamp,
  cornersOf,
  distance,
  type Point,
  type Polygon,
  TAU,
} from '../../math/index.ts';
import { moving, removing } from '../edits.ts';
import { machinePath } from '../machines.ts';
import { thingAt, thingsIn } from '../picking.ts';
import type { Sandbox } from '../sandbox.ts';
import { Motion } from '../shapes/motion.ts';
import { snapAngle } from '../shapes/stroke.ts';
import { allThings, isMark, isSameThing, itemsOf, outlinesOf } from '../things.ts';
import { carry, transform } from './carry.ts';
import { dragPoint } from './points.ts';
import type { Gesture, Press, Tool } from './tool.ts';

/** The frame around the selection, with its handles. */
export interface Frame {
  readonly outlines: readonly Polygon[];
  /** The lines along which machines travel. */
  readonly paths: readonly Polygon[];
  readonly box: Box;
  readonly centre: Point;
  readonly turn: Point;
  readonly resize: Point;
  /** Whether it can be turned and resized as a whole, or only point by point. */
  readonly isTransformable: boolean;
}

export function frameOf({ game, selection, reshaping }: Sandbox, reach: number): Frame | undefined {
  const outlines = selection.flatMap((thing) => outlinesOf(game, thing));
  if (outlines.length === 0) return undefined;
  const [left, bottom, right, top] = boundingBox(outlines.flat());
  const centre: Point = [(left + right) / 2, (bottom + top) / 2];
  const box: Box = [left - reach, bottom - reach, right + reach, top + reach];
  const paths = selection.flatMap(({ kind, index }) =>
    kind === 'machines' ? [machinePath(itemsOf(game.level, kind)[index])] : [],
  );
  const isTransformable = !reshaping && !selection.every(isMark);
  return {
    outlines,
    paths,
    box,
    centre,
    turn: [centre[0], box[3] + 1.5 * reach],
    resize: [box[2], box[1]],
    isTransformable,
  };
}

/** With snapping, a turn goes by steps of this many radians. */
const TURN_STEP = TAU / 24;

function useHandle(sandbox: Sandbox, press: Press): Gesture | undefined {
  const frame = frameOf(sandbox, press.reach);
  if (!frame?.isTransformable) return undefined;
  const { centre } = frame;
  const bearing = ([x, y]: Point) => atan2(y - centre[1], x - centre[0]);
  const isOn = (handle: Point) => distance(press.at, handle) < 1.3 * press.reach;
  const drag = (motionTo: (to: Point) => Motion) => transform(sandbox, sandbox.selection, press, motionTo);
  const rounded = (angle: number) => (sandbox.snaps ? TURN_STEP * Math.round(angle / TURN_STEP) : snapAngle(angle));
  if (isOn(frame.turn)) return drag((to) => new Motion(centre, centre, rounded(bearing(to) - bearing(press.at))));
  if (!isOn(frame.resize)) return undefined;
  return drag((to) => new Motion(centre, centre, 0, clamp(distance(centre, to) / distance(centre, press.at), 0.2, 8)));
}

function marquee(sandbox: Sandbox, { at, reach }: Press, onTap: () => void): Gesture {
  let to = at;
  const kept = sandbox.selection;
  return {
    stopsTime: true,
    move: (point) => (to = point),
    sketch: () => ({ look: 'frame', points: cornersOf(boundingBox([at, to])) }),
    finish() {
      if (distance(at, to) < reach) {
        onTap();
        return;
      }
      const caught = thingsIn(sandbox.game, boundingBox([at, to]));
      sandbox.set({ selection: [...kept, ...caught.filter((thing) => !kept.some((old) => isSameThing(old, thing)))] });
    },
  };
}

export const selectTool: Tool = {
  label: 'Select',
  hint: 'Tap a thing to move, turn, resize or tune it. Drag a box around several.',
  key: 'V',
  choices: [],
  showsMarks: true,
  begin(sandbox, press) {
    sandbox.present();
    const handled = dragPoint(sandbox, press) ?? useHandle(sandbox, press);
    if (handled) return handled;
    const thing = thingAt(sandbox.game, press.at, press.reach);
    const others = sandbox.selection.filter((old) => !thing || !isSameThing(old, thing));
    const wasSelected = others.length < sandbox.selection.length;
    if (wasSelected && press.extend) {
      sandbox.set({ selection: others });
      return {};
    }
    if (!wasSelected) {
      if (!press.extend) sandbox.set({ selection: [] });
      const take = () => thing && sandbox.set({ selection: [...sandbox.selection, thing] });
      // Ground has to be tapped before it can be dragged, so that a box can start on it.
      if (!thing || thing.kind === 'terrain') return marquee(sandbox, press, take);
      take();
    }
    return carry(sandbox, sandbox.selection, press);
  },
};

/** Moves the selection by a step in metres, turns it in radians, and scales it. A run of these is one edit. */
export function nudgeSelection(sandbox: Sandbox, [dx, dy]: Point, angle = 0, scale = 1): void {
  const centre = frameOf(sandbox, 0)?.centre;
  if (!centre) return;
  const motion = new Motion(centre, [centre[0] + dx, centre[1] + dy], angle, scale);
  sandbox.edit((level) => moving(level, sandbox.selection, motion), sandbox.selection);
}

export function deleteSelection(sandbox: Sandbox): void {
  if (sandbox.selection.length === 0) return;
  sandbox.present();
  const { selection } = sandbox;
  sandbox.set({ selection: [] });
  sandbox.edit((level) => removing(level, selection));
}

export function selectAll(sandbox: Sandbox): void {
  sandbox.set({ tool: 'select', selection: allThings(sandbox.present()).filter(({ kind }) => kind !== 'bounds') });
}
