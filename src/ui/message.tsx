import { ModeSwitcher } from './mode-switcher.tsx';

export function Message({ heading, text, canRetry }: { heading: string; text: string; canRetry: boolean }) {
  return (
    <div class="centred" data-menu>
      <section class="panel card" role="alert">
        <h1>{heading}</h1>
        <p>{text}</p>
        {canRetry && (
          <button class="button primary wide" onClick={() => location.reload()}>
            Try again
          </button>
        )}
        <ModeSwitcher inline />
      </section>
    </div>
  );
}
