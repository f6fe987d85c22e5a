import './menus.css';

export { EndingCard } from './ending.tsx';
export { SettingsCard } from './settings.tsx';
export { TitleMenu } from './title.tsx';
