import './controls.css';
import './swatches.css';
import './cards.css';
import './scenes.css';
import './strip.css';
import './drive-pad.css';
import './layout.css';

export type { Collection, Desk, Driving, Files, Listed } from './desk.ts';
export { SandboxPanels } from './panels.tsx';
