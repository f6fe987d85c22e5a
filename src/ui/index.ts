import '@fontsource-variable/fredoka';
import './theme.css';

export { Message } from './message.tsx';
export { ModeSwitcher } from './mode-switcher.tsx';
export { Notices, notify } from './notices.tsx';
