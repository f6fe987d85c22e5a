import './controls.css';
import './swatches.css';
import './cards.css';
import './scenes.css';
import './strip.css';
import './labels.css';
import './drive-pad.css';
import './layout.css';
import './phones.css';

export type { Clipboard, Collection, Desk, Driving, Files, Listed, Verdict } from './desk.ts';
export { SandboxPanels } from './panels.tsx';
