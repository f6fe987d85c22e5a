import './play.css';
import './touch.css';

export { PauseCard, WinCard } from './cards.tsx';
export { Hud } from './hud.tsx';
export type { Places, PlayModel, Tally } from './model.ts';
export { LEGIBLE_ZOOM } from './signs.tsx';
