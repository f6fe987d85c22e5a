import type { Screen, ScreenContext } from '../screen.ts';
import { messageScreen } from './message.tsx';

export function openTitle({ stage }: ScreenContext): Screen {
  return messageScreen(stage, 'Squidge', 'Choose a mode.');
}
