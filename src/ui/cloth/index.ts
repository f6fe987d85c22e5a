import './layout.css';
import './phones.css';
import './studio.css';

export { Desk } from './desk.ts';
export { ClothPanels } from './panels.tsx';
export { TOOLS } from './toolbars.tsx';
