import { type Level, type Shape, terrainOutline } from '../../level/index.ts';
import { distance, type Point } from '../../math/index.ts';
import { dug, pierced } from '../holes.ts';
import type { Sandbox } from '../sandbox.ts';
import { strokeShape } from '../shapes/stroke.ts';
import { snapper } from '../snapping.ts';
import { withSoftGround } from '../soft-ground.ts';
import { adding } from '../things.ts';
import { addBodies } from './add.ts';
import type { Gesture, Press, Sketch, Tool } from './tool.ts';

/** The pen's least radius, in metres. From afar it is wider, so that it looks the same. */
const BRUSH = { body: 0.17, ground: 0.22 };

function drawing(
  sandbox: Sandbox,
  press: Press,
  use: 'body' | 'ground',
  look: Sketch['look'],
  add: (shape: Shape) => void,
): Gesture {
  const { pen } = sandbox.choices;
  const brush = Math.max(BRUSH[use], 0.4 * press.reach);
  const snap = pen === 'freehand' ? (point: Point) => point : snapper(sandbox, press.reach);
  let tip = snap(press.at);
  const stroke: Point[] = [tip];
  const shape = () => strokeShape([...stroke, tip], pen, brush, use);
  return {
    // What a hole is drawn on must not get away meanwhile.
    stopsTime: look === 'hole',
    move(to) {
      tip = snap(to);
      if (distance(stroke[stroke.length - 1], tip) > brush / 2) stroke.push(tip);
    },
    finish: () => add(shape()),
    sketch: () =>
      pen === 'freehand'
        ? { look, points: [...stroke, tip], width: 2 * brush }
        : { look, points: terrainOutline(shape()) },
  };
}

function cutOut(sandbox: Sandbox, cut: (level: Level) => Level, advice: string): void {
  const present = sandbox.present();
  const next = cut(present);
  if (next === present) sandbox.tell(advice);
  else sandbox.edit(() => next);
}

export const drawTool: Tool = {
  label: 'Draw',
  hint: 'Draw a loop or a squiggle, and it comes alive.',
  key: 'D',
  choices: ['pen', 'makes', 'material'],
  begin(sandbox, press) {
    const { makes } = sandbox.choices;
    return drawing(sandbox, press, 'body', makes, (outline) => {
      if (makes === 'body') addBodies(sandbox, [{ outline }]);
      else cutOut(sandbox, (level) => pierced(level, outline), 'Draw a hole on a body, or across its edge.');
    });
  },
};

export const groundTool: Tool = {
  label: 'Ground',
  hint: 'Draw ramps, walls and islands, or dig a hole.',
  key: 'B',
  choices: ['pen', 'surface'],
  begin(sandbox, press) {
    const { surface } = sandbox.choices;
    if (surface === 'soft') {
      return drawing(sandbox, press, 'body', 'soft', (outline) =>
        sandbox.edit((level) => withSoftGround(level, outline)),
      );
    }
    if (surface === 'hole') {
      return drawing(sandbox, press, 'ground', 'hole', (outline) => {
        const dig = (level: Level) => pierced(dug(level, outline), outline, ({ rooted }) => rooted === true);
        cutOut(sandbox, dig, 'Draw a hole in the ground, or across its edge.');
      });
    }
    return drawing(sandbox, press, 'ground', 'ground', (outline) =>
      sandbox.edit((level) => adding(level, 'terrain', surface === 'plain' ? { outline } : { outline, surface })),
    );
  },
};
