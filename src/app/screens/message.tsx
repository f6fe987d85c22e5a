import type { Stage } from '../../render/index.ts';
import { Message } from '../../ui/index.ts';
import type { Screen } from '../screen.ts';

/** A dead end, with a way back. */
export function messageScreen(stage: Stage, heading: string, text: string, canRetry = false): Screen {
  return {
    panels: <Message heading={heading} text={text} canRetry={canRetry} />,
    tick: () => undefined,
    draw: () => stage.clear(),
    dispose: () => undefined,
  };
}
