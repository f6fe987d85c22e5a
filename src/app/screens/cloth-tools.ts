import { type Jet, type Studio, type Tool, vectorAt } from '../../cloth/studio/index.ts';
import type { Picker, Point } from '../../render/cloth/index.ts';

/** What one press of the pointer is doing. */
export interface Gesture {
  move?(to: Point): void;
  end?(): void;
}

/** Starts a tool's gesture. Nothing, if the press missed all that the tool works on. */
type Begin = (at: Point, picker: Picker, studio: Studio) => Gesture | undefined;

/** Both sides' balls move together, so that they stay comparable. Letting go in mid-swing throws them. */
function carry(index: number, at: Point, picker: Picker, { takes }: Studio): Gesture {
  const balls = takes.map(({ simulation }) => simulation.balls[index]);
  const follow = picker.uprightFollower(vectorAt(picker.pane.take.shown.balls, index), at);
  const move = (to: Point) => balls.forEach((ball) => ball.dragTo(follow(to)));
  move(at);
  return { move, end: () => balls.forEach((ball) => ball.release()) };
}

const ball: Begin = (at, picker, studio) => carry(picker.nearestBall(at), at, picker, studio);

const grab: Begin = (at, picker, studio) => {
  const { take } = picker.pane;
  const thing = picker.pinAt(at) ?? picker.thingAt(at);
  if (thing === undefined) return undefined;
  if (typeof thing === 'object') return carry(thing.ball, at, picker, studio);
  const follow = picker.follower(vectorAt(take.shown.positions, thing), at);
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

/** The jet turns to follow the pointer each time that it has moved this many CSS pixels. */
const STROKE = 12;

const wind: Begin = (at, picker, { takes }) => {
  const blow = (jet?: Jet) => takes.forEach(({ simulation }) => (simulation.wind.jet = jet));
  let from = at;
  blow(picker.jetAt(at, { x: 0, y: 0 }));
  return {
    move(to) {
      const aim = { x: to.x - from.x, y: to.y - from.y };
      if (Math.hypot(aim.x, aim.y) < STROKE) return;
      blow(picker.jetAt(to, aim));
      from = to;
    },
    end: () => blow(),
  };
};

export const GESTURES: Record<Tool, Begin> = { grab, ball, pin, rip, wind };
