import { useSignal } from '@preact/signals';
import { Hud, PauseCard, WinCard } from '../../ui/play/index.ts';
import { PlaySession, type SessionOptions } from '../play-session.ts';
import type { Screen, ScreenContext } from '../screen.ts';
import type { Services } from '../services.ts';
import { SettingsPanel } from '../settings-panel.tsx';

export interface PlayOptions extends SessionOptions {
  /** The address that a win, or a skip, leads on to. */
  readonly next?: string;
  /** Given when the editor is trying its level out. Leaving then calls this, and does not go to the map. */
  readonly onEdit?: () => void;
}

interface Props extends Pick<PlayOptions, 'next' | 'onEdit'> {
  session: PlaySession;
  services: Services;
}

function PlayPanels({ session, services, ...ways }: Props) {
  const inSettings = useSignal(false);
  const card = session.card.value;
  const verdict = session.verdict.value;
  if (card !== 'pause') inSettings.value = false;
  return (
    <>
      <Hud model={session} inert={card !== undefined} />
      {card === 'win' && verdict && (
        <WinCard model={session} verdict={verdict} wardrobe={services.wardrobe} {...ways} />
      )}
      {card === 'pause' && !inSettings.value && (
        <PauseCard model={session} onSettings={() => (inSettings.value = true)} {...ways} />
      )}
      {inSettings.value && <SettingsPanel services={services} onClose={() => (inSettings.value = false)} />}
    </>
  );
}

/** The screen on which any level is played. */
export function playLevel(context: ScreenContext, options: PlayOptions): Screen {
  const session = new PlaySession(context, options);
  const panels = <PlayPanels session={session} services={context} next={options.next} onEdit={options.onEdit} />;
  return Object.assign(session, { panels });
}
