import { render } from 'preact';
import { steerMenusByPad } from '../input/index.ts';
import { ModeSwitcher, Notices } from '../ui/index.ts';
import { Address } from './address.ts';
import type { FrameLoop } from './loop.ts';
import { hashOf, parseRoute, type Route } from './routes.ts';
import type { OpenScreen, Screen } from './screen.ts';
import { messageScreen } from './screens/message.tsx';
import type { Services } from './services.ts';
import { UpdatePanel } from './update-panel.tsx';

/** Each screen's code is fetched when its route is first entered. */
const SCREENS: Record<Route['name'], () => Promise<OpenScreen>> = {
  title: async () => (await import('./screens/title.tsx')).openTitle,
  map: async () => (await import('./screens/map.tsx')).openMap,
  play: async () => (await import('./screens/campaign-level.ts')).openCampaignLevel,
  ending: async () => (await import('./screens/ending.tsx')).openEnding,
  sandbox: async () => (await import('./screens/sandbox.tsx')).openSandbox,
  cloth: async () => (await import('./screens/cloth.tsx')).openCloth,
  learn: async () => (await import('./screens/learn.tsx')).openLearn,
  unknown: () =>
    Promise.resolve(({ stage }) => messageScreen(stage, 'Nothing here', 'This address is not part of Squidge.')),
};

/** Keeps the screen that the address asks for open, and runs it. */
export class Shell {
  private screen?: Screen;
  private readonly address = new Address();
  private visit = new AbortController();

  constructor(
    private readonly services: Services,
    private readonly panels: HTMLElement,
  ) {}

  start(loop: FrameLoop): void {
    addEventListener('hashchange', () => void this.enter());
    this.panels.addEventListener('click', ({ target }) => {
      // A link to the route that has just failed changes no hash, but must still lead there.
      const hash = target instanceof Element && target.closest('a')?.hash;
      if (hash === location.hash && this.panels.dataset.screen === 'error') void this.enter();
    });
    addEventListener('blur', () => this.screen?.suspend?.());
    addEventListener('pagehide', () => this.screen?.suspend?.());
    this.services.stage.canvas.addEventListener('webglcontextlost', () => this.screen?.suspend?.());
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.screen?.suspend?.();
    });
    addEventListener('error', ({ error }) => {
      // An event with no error is only a remark of the browser's, such as one on ResizeObserver.
      if (error) this.fail(error);
    });
    addEventListener('unhandledrejection', ({ reason }) => this.fail(reason));
    loop.start((seconds) => {
      const { stage, pad, sound } = this.services;
      stage.fit();
      pad.poll();
      if (pad.pressed.length > 0) sound.wake();
      steerMenusByPad(pad);
      sound.keepMusicGoing();
      if (this.screen) loop.advance(this.screen, seconds);
    });
    void this.enter();
  }

  private async enter(): Promise<void> {
    const { name, path, id, query } = parseRoute(location.hash);
    this.leave();
    this.address.adopt();
    const { signal } = this.visit;
    const setQuery = (changed: URLSearchParams) => {
      // A screen that saves as it is left must not rewrite the address of the next.
      if (!signal.aborted) this.address.replace(hashOf(path, changed));
    };
    const isCurrent = () => !signal.aborted;
    const open = await SCREENS[name]();
    if (!isCurrent()) return;
    const screen = await open({ ...this.services, id, query, setQuery, signal });
    if (isCurrent()) this.show(screen, name);
    else screen.dispose();
  }

  private leave(): void {
    const { screen } = this;
    this.screen = undefined;
    this.visit.abort();
    this.visit = new AbortController();
    this.showPanels(null, '');
    screen?.dispose();
  }

  private show(screen: Screen, name: Route['name'] | 'error'): void {
    this.screen = screen;
    this.showPanels(screen, name);
  }

  private showPanels(screen: Screen | null, name: string): void {
    this.panels.dataset.screen = name;
    render(
      <>
        {(name === 'sandbox' || name === 'cloth') && <ModeSwitcher current={name} />}
        {screen?.panels}
        <div class="banners">
          <UpdatePanel store={this.services.store} saveWork={() => screen?.suspend?.()} />
          <Notices />
        </div>
      </>,
      this.panels,
    );
  }

  private fail(error: unknown): void {
    if (this.panels.dataset.screen === 'error') return;
    try {
      this.leave();
    } finally {
      const cause = error instanceof Error ? error.message : String(error);
      const saved = this.services.store.allSaved ? 'Your progress and your open work are saved. ' : '';
      const text = `${saved}The cause: ${cause}`;
      this.show(messageScreen(this.services.stage, 'Something went splat', text, true), 'error');
    }
  }
}
