import { addTool } from './add.ts';
import { drawTool, groundTool } from './draw.ts';
import { eraseTool } from './erase.ts';
import { grabTool } from './grab.ts';
import { inflateTool } from './inflate.ts';
import { pictureTool } from './picture.ts';
import { pinTool } from './pin.ts';
import { placeTool } from './place.ts';
import { selectTool } from './select.ts';
import { sliceTool } from './slice.ts';
import { tieTool } from './tie.ts';
import { waterTool } from './water.ts';
import { wordTool } from './word.ts';

/** In the order of the toolbar. */
export const TOOLS = {
  grab: grabTool,
  add: addTool,
  draw: drawTool,
  word: wordTool,
  picture: pictureTool,
  slice: sliceTool,
  water: waterTool,
  inflate: inflateTool,
  pin: pinTool,
  tie: tieTool,
  ground: groundTool,
  place: placeTool,
  select: selectTool,
  erase: eraseTool,
};

export type ToolName = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];
