import type { Studio, Tool } from '../../cloth/studio/index.ts';
import type { Picker, Point } from '../../render/cloth/index.ts';

/** What one press of the pointer is doing. */
export interface Gesture {
  move?(to: Point): void;
  end?(): void;
}

/** Starts a tool's gesture. Nothing, if the press missed all that the tool works on. */
type Begin = (at: Point, picker: Picker, studio: Studio) => Gesture | undefined;

/** Both sides' balls move together, so that they stay comparable. */
const ball: Begin = (at, picker, { takes }) => {
  const spheres = takes.flatMap(({ simulation }) => simulation.sphere ?? []);
  const follow = picker.follower(picker.pane.take.shown.sphere, at);
  const move = (to: Point) => spheres.forEach((sphere) => sphere.dragTo(follow(to)));
  move(at);
  return { move, end: () => spheres.forEach((sphere) => sphere.release()) };
};

const grab: Begin = (at, picker, studio) => {
  const { take } = picker.pane;
  const thing = picker.pinAt(at) ?? picker.thingAt(at);
  if (thing === undefined) return undefined;
  if (thing === 'ball') return ball(at, picker, studio);
  const follow = picker.follower(take.shown.positions.subarray(3 * thing), at);
  take.simulation.grab(thing);
  return { move: (to) => take.simulation.pullTo(follow(to)), end: () => take.simulation.letGo() };
};

const pin: Begin = (at, picker) => {
  const { take } = picker.pane;
  const thing = picker.pinAt(at) ?? picker.thingAt(at);
  if (typeof thing !== 'number') return undefined;
  take.simulation.setPinned(thing, !take.simulation.particles.isPinned(thing));
  take.recapture();
  return {};
};

const rip: Begin = (at, picker) => {
  const { take } = picker.pane;
  let from = picker.stickTo(at);
  return {
    move(to) {
      for (const triangle of picker.trianglesAlong(from(), to)) take.simulation.rip(triangle);
      from = picker.stickTo(to);
      take.recapture();
    },
  };
};

export const GESTURES: Record<Tool, Begin> = { grab, ball, pin, rip };
