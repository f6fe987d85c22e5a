import { useLayoutEffect, useRef } from 'preact/hooks';
import sections from 'virtual:lesson';
import drape from '../../../assets/art/drape.svg';
import hero from '../../../assets/art/hero.svg';
import pile from '../../../assets/art/pile.svg';
import { ModeSwitcher } from '../mode-switcher.tsx';
import type { Exhibit } from './exhibit.ts';
import { LiveFigure } from './figure.tsx';

const [OPENING, CLOSE] = [sections[0], sections[sections.length - 1]];
const STEPS = sections.slice(1, -1);

const ONWARD = [
  { mode: 'cloth', label: 'The cloth studio', picture: drape },
  { mode: 'sandbox', label: 'The sandbox', picture: pile },
  { mode: 'play', label: 'The game', picture: hero },
];

/** Only ever given the lesson's own HTML, which the build has made. */
const Html = ({ name, html }: { name: string; html: string }) => (
  <div class={name} dangerouslySetInnerHTML={{ __html: html }} />
);

interface PageProps {
  readonly exhibits: Readonly<Record<string, Exhibit>>;
  /** The step to open at. */
  readonly step: string | null;
  /** Told which step is being read, or '' for none. */
  readonly onStep: (step: string) => void;
}

export function LessonPage({ exhibits, step, onStep }: PageProps) {
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const parts = [...(page.current?.querySelectorAll<HTMLElement>('[data-step]') ?? [])];
    const first = parts.find(({ dataset }) => dataset.step === step) ?? parts[0];
    // The keys scroll the page only while the focus is inside it.
    first.querySelector<HTMLElement>('h1, h2')?.focus({ preventScroll: true });
    // The words above are not their true height until the font has come.
    void document.fonts.ready.then(() => first.scrollIntoView());
    first.scrollIntoView();
    const watcher = new IntersectionObserver(
      (entries) => {
        const reached = entries.findLast(({ isIntersecting }) => isIntersecting)?.target;
        if (reached instanceof HTMLElement) onStep(reached.dataset.step ?? '');
      },
      { root: page.current, rootMargin: '-20% 0px -80%' },
    );
    for (const part of parts) watcher.observe(part);
    return () => watcher.disconnect();
  }, []);

  return (
    <div ref={page} class="learn">
      <header class="opening" data-step="">
        <ModeSwitcher />
        <div>
          <h1 tabIndex={-1}>
            {OPENING.title} <img src={hero} alt="" />
          </h1>
          <Html name="words" html={OPENING.words} />
        </div>
        <nav class="panel contents" aria-label="Steps">
          {STEPS.map(({ title, figure }, index) => (
            <a key={figure} class="button" href={`#/learn?step=${figure}`}>
              <span class="gumdrop">{index + 1}</span> {title}
            </a>
          ))}
        </nav>
      </header>
      {STEPS.map(({ title, figure, words, code }, index) => {
        const { sky, topping } = exhibits[figure].look;
        return (
          <section
            key={figure}
            class="step"
            data-step={figure}
            aria-labelledby={`step-${figure}`}
            style={{ '--high': sky[0], '--low': sky[1], '--topping': topping }}
          >
            <h2 id={`step-${figure}`} tabIndex={-1}>
              <span class="gumdrop">{index + 1}</span> {title}
            </h2>
            <Html name="words" html={words} />
            <LiveFigure exhibit={exhibits[figure]} />
            <Html name="code" html={code} />
          </section>
        );
      })}
      <section class="close">
        <h2>{CLOSE.title}</h2>
        <Html name="words" html={CLOSE.words} />
        <nav aria-label="Onward">
          {ONWARD.map(({ mode, label, picture }) => (
            <a key={mode} class="panel" href={`#/${mode}`}>
              <img src={picture} alt="" /> {label}
            </a>
          ))}
        </nav>
      </section>
    </div>
  );
}
