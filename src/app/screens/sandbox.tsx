import type { Screen, ScreenContext } from '../screen.ts';
import { messageScreen } from './message.tsx';

export function openSandbox({ stage }: ScreenContext): Screen {
  return messageScreen(stage, 'Squidge', 'Choose a mode.');
}
