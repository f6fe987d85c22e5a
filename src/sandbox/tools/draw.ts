import { type Shape, terrainOutline } from '../../level/index.ts';
import { distance, type Point } from '../../math/index.ts';
import type { Sandbox } from '../sandbox.ts';
import { strokeShape } from '../shapes/stroke.ts';
import { adding } from '../things.ts';
import { addBodies } from './add.ts';
import type { Gesture, Press, Tool } from './tool.ts';

/** The pen's least radius, in metres. From afar it is wider, so that it looks the same. */
const BRUSH = { body: 0.17, ground: 0.22 };

function drawing(
  { choices: { pen } }: Sandbox,
  press: Press,
  use: 'body' | 'ground',
  add: (shape: Shape) => void,
): Gesture {
  const brush = Math.max(BRUSH[use], 0.4 * press.reach);
  const stroke: Point[] = [press.at];
  let tip = press.at;
  const shape = () => strokeShape([...stroke, tip], pen, brush, use);
  return {
    move(to) {
      tip = to;
      if (distance(stroke[stroke.length - 1], to) > brush / 2) stroke.push(to);
    },
    finish: () => add(shape()),
    sketch: () =>
      pen === 'freehand'
        ? { look: use, points: [...stroke, tip], width: 2 * brush }
        : { look: use, points: terrainOutline(shape()) },
  };
}

export const drawTool: Tool = {
  label: 'Draw',
  hint: 'Draw a loop or a squiggle, and it comes alive.',
  key: 'D',
  choices: ['pen', 'material'],
  begin: (sandbox, press) => drawing(sandbox, press, 'body', (shape) => addBodies(sandbox, [{ outline: shape }])),
};

export const groundTool: Tool = {
  label: 'Ground',
  hint: 'Draw ramps, walls and islands.',
  key: 'B',
  choices: ['pen', 'surface'],
  begin: (sandbox, press) =>
    drawing(sandbox, press, 'ground', (outline) => {
      const { surface } = sandbox.choices;
      sandbox.edit((level) => adding(level, 'terrain', surface === 'plain' ? { outline } : { outline, surface }));
    }),
};
