import './play.css';
import './touch.css';

export { PauseCard, WinCard } from './cards.tsx';
export { Hud } from './hud.tsx';
export type { HintShown, HintStep, Places, PlayModel, Tally } from './model.ts';
export { LEGIBLE_ZOOM } from './prompts.tsx';
