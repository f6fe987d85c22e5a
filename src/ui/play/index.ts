import './play.css';
import './touch.css';
import './win.css';

export { PauseCard } from './cards.tsx';
export { Hud } from './hud.tsx';
export type { HintShown, HintStep, Places, PlayModel, Tally, Verdict } from './model.ts';
export { LEGIBLE_ZOOM } from './prompts.tsx';
export { WinCard } from './win-card.tsx';
