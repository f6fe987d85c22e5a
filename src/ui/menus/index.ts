import './menus.css';

export { KeyBindings, PadBindings } from './bindings.tsx';
export { EndingCard } from './ending.tsx';
export { SettingsCard } from './settings.tsx';
export { TitleMenu } from './title.tsx';
