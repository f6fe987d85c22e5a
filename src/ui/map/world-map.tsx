import { Medal } from 'lucide-preact';
import type { ComponentChild } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import hero from '../../../assets/art/hero.svg';
import { ModeSwitcher } from '../mode-switcher.tsx';
import { Cherries, formatTime } from '../score.tsx';

export interface MapStop {
  readonly id: string;
  readonly number: string;
  readonly name: string;
  readonly picture: ComponentChild;
  readonly cherries: number;
  readonly par?: number;
  /** The best results, once it has been won. */
  readonly score?: { readonly cherries: number; readonly seconds: number };
}

export interface MapWorld {
  readonly name: string;
  readonly teaches: string;
  readonly sky: readonly [string, string];
  readonly topping: string;
  readonly stops: readonly MapStop[];
}

function Total({ stops }: { stops: readonly MapStop[] }) {
  const picked = stops.reduce((sum, { score }) => sum + (score?.cherries ?? 0), 0);
  return <Cherries picked={picked} of={stops.reduce((sum, { cherries }) => sum + cherries, 0)} />;
}

/** Every level is open. The hero waits on the one that comes next. */
export function WorldMap({ worlds, next }: { worlds: readonly MapWorld[]; next?: string }) {
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stop = page.current?.querySelector<HTMLElement>('.next');
    stop?.focus({ preventScroll: true });
    // On a short screen, centring the very first stop would hide its world's name under the panels.
    if (stop !== page.current?.querySelector('.stop')) stop?.scrollIntoView({ block: 'center' });
  }, []);
  return (
    <div class="map" data-menu>
      <h1 class="unseen">World map</h1>
      <ModeSwitcher current="play" />
      <p class="panel map-total">
        <Total stops={worlds.flatMap(({ stops }) => stops)} />
      </p>
      <div ref={page} class="map-worlds">
        {worlds.map(({ name, teaches, sky, topping, stops }) => (
          <section key={name} class="world" style={{ '--high': sky[0], '--low': sky[1], '--topping': topping }}>
            <header>
              <h2>{name}</h2>
              <p>{teaches}</p>
              <Total stops={stops} />
            </header>
            <ol>
              {stops.map((stop) => (
                <Stop key={stop.id} stop={stop} isNext={stop.id === next} />
              ))}
            </ol>
          </section>
        ))}
      </div>
    </div>
  );
}

function Stop({
  stop: { id, number, name, picture, cherries, par, score },
  isNext,
}: {
  stop: MapStop;
  isNext: boolean;
}) {
  return (
    <li>
      <a class={`panel stop ${isNext ? 'next' : ''}`} href={`#/play/${id}`}>
        {picture}
        <b>
          <span>{number}</span> {name}
        </b>
        <span class="stop-score">
          <Cherries picked={score?.cherries ?? 0} of={cherries} />
          {score && par !== undefined && score.seconds <= par && <Medal size={18} role="img" aria-label="Under par" />}
          {score && <span>{formatTime(score.seconds, true)}</span>}
        </span>
        {isNext && <img class="you" src={hero} alt="Next up" />}
      </a>
    </li>
  );
}
