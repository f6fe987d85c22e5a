import { useSignal } from '@preact/signals';
import type { ComponentChild } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ModeSwitcher } from '../mode-switcher.tsx';
import { Cherries, formatTime, Rosette } from '../score.tsx';
import { Portrait, WardrobeCard, type WardrobeModel } from '../wardrobe/index.ts';
import { EmptyJar, FullJar } from './jars.tsx';

export interface MapStop {
  readonly id: string;
  readonly number: string;
  readonly name: string;
  readonly picture: ComponentChild;
  readonly cherries: number;
  /** The best results, once it has been won. */
  readonly score?: { readonly cherries: number; readonly seconds: number; readonly medal?: boolean };
  /** Of the jelly in its jar. */
  readonly flavour: string;
}

export interface MapWorld {
  readonly name: string;
  readonly teaches: string;
  readonly sky: readonly [string, string];
  /** The colour of its jars' lids. */
  readonly cloth: string;
  readonly stops: readonly MapStop[];
}

function Total({ stops }: { stops: readonly MapStop[] }) {
  const picked = stops.reduce((sum, { score }) => sum + (score?.cherries ?? 0), 0);
  return <Cherries picked={picked} of={stops.reduce((sum, { cherries }) => sum + cherries, 0)} />;
}

interface Props {
  worlds: readonly MapWorld[];
  next?: string;
  wardrobe: WardrobeModel;
}

/** The map: a shelf for each world, and a jar for each level. All are open. The hero waits on the one that comes next. */
export function Pantry({ worlds, next, wardrobe }: Props) {
  const page = useRef<HTMLDivElement>(null);
  const isDressing = useSignal(false);
  useLayoutEffect(() => {
    const stop = page.current?.querySelector<HTMLElement>('.next');
    stop?.focus({ preventScroll: true });
    // On a short screen, centring the very first stop would hide its world's name under the panels.
    if (stop !== page.current?.querySelector('.stop')) stop?.scrollIntoView({ block: 'center' });
  }, []);
  return (
    <>
      <div class="map" data-menu inert={isDressing.value}>
        <h1 class="unseen">World map</h1>
        <ModeSwitcher current="play" />
        <button class="panel button map-total" onClick={() => (isDressing.value = true)}>
          <Portrait outfit={wardrobe.outfit} />
          <span>
            Dress up
            <Total stops={worlds.flatMap(({ stops }) => stops)} />
          </span>
        </button>
        <div ref={page} class="map-worlds">
          {worlds.map(({ name, teaches, sky, cloth, stops }) => (
            <section key={name} class="world" style={{ '--high': sky[0], '--low': sky[1], '--cloth': cloth }}>
              <header>
                <h2>{name}</h2>
                <p>{teaches}</p>
                <Total stops={stops} />
              </header>
              <ol>
                {stops.map((stop) => (
                  <Stop key={stop.id} stop={stop} hero={stop.id === next && <Portrait outfit={wardrobe.outfit} />} />
                ))}
              </ol>
            </section>
          ))}
        </div>
      </div>
      {isDressing.value && <WardrobeCard wardrobe={wardrobe} onClose={() => (isDressing.value = false)} />}
    </>
  );
}

function Stop({ stop, hero }: { stop: MapStop; hero: ComponentChild }) {
  const { id, number, name, picture, cherries, score, flavour } = stop;
  return (
    <li>
      <a class={`stop ${hero ? 'next' : ''}`} href={`#/play/${id}`}>
        <span class="pot">
          {score ? (
            <FullJar flavour={flavour} isPerfect={score.cherries >= cherries} />
          ) : (
            <EmptyJar picture={picture} />
          )}
          {score && (
            <span class="pot-label">
              <Cherries picked={score.cherries} of={cherries} />
              {formatTime(score.seconds, true)}
            </span>
          )}
          {score?.medal && <Rosette />}
          {hero && (
            <span class="you" role="img" aria-label="Next up">
              {hero}
            </span>
          )}
        </span>
        <b>
          <span>{number}</span> {name}
        </b>
      </a>
    </li>
  );
}
