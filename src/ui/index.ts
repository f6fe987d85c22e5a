import '@fontsource-variable/fredoka';
import './theme.css';

export { Message } from './message.tsx';
export { ModeSwitcher } from './mode-switcher.tsx';
export { Notices, notify } from './notices.tsx';
export { UpdateOffer } from './update-offer.tsx';
export { Dialog } from './dialog.tsx';
export { download } from './download.ts';
export { Thumbnail, type ThumbnailColours } from './thumbnail.tsx';
