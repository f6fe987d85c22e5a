import type { Screen, ScreenContext } from '../screen.ts';

export function openCloth({ stage }: ScreenContext): Screen {
  return { panels: null, tick: () => undefined, draw: () => stage.renderer.clear(), dispose: () => undefined };
}
