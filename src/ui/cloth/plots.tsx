import type { Studio } from '../../cloth/studio/index.ts';
import { rounded } from './describe.ts';
import { type DeskProps, SIDE_NAMES } from './desk.ts';

/** The drawing's size, and the part of it that the curves may use. */
const SIZE = { width: 164, height: 92 };
const FRAME = { left: 26, right: 162, top: 6, bottom: 78 };

export function Plots({ desk }: DeskProps) {
  const { studio } = desk;
  const strains = studio.takes.map((take) => take.strains.map((strain) => 100 * strain));
  return (
    <div class="cloth-plots">
      <Plot title="Constraint error" unit="%" studio={studio} series={strains} />
      <Plot title="Energy" unit="J" studio={studio} series={studio.takes.map((take) => take.energies)} />
    </div>
  );
}

/** Round ends for an axis that holds all the values. */
function axisFor(values: number[]): [number, number] {
  const [least, most] = [Math.min(...values), Math.max(...values, 0.01)];
  const step = 10 ** Math.floor(Math.log10(Math.max(most - least, most / 2)));
  const low = step * Math.floor(least / step);
  return [low, Math.max(low + step, step * Math.ceil(most / step))];
}

function Plot({ title, unit, studio, series }: { title: string; unit: string; studio: Studio; series: number[][] }) {
  const { sampleTimes, time, setup, mode } = studio;
  const { left, right, top, bottom } = FRAME;
  const { start } = studio;
  const [low, high] = axisFor(series.flat());
  const x = (seconds: number) => left + ((right - left) * Math.max(0, seconds - start)) / setup.duration;
  const y = (value: number) => bottom - ((bottom - top) * (value - low)) / (high - low);
  const now = Math.max(
    0,
    sampleTimes.findLastIndex((sampled) => sampled <= time),
  );
  return (
    <figure>
      <figcaption>
        {title}
        <span>
          {series.map((values, side) => (
            <b key={side} class={`side-${side}`}>
              {series.length > 1 && SIDE_NAMES[side]} {rounded(values[now])} {unit}
            </b>
          ))}
        </span>
      </figcaption>
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden>
        <rect x={left} y={top} width={right - left} height={bottom - top} rx={4} />
        <text x={left - 3} y={top + 7} text-anchor="end">
          {rounded(high)}
        </text>
        <text x={left - 3} y={bottom} text-anchor="end">
          {rounded(low)}
        </text>
        <text x={left} y={bottom + 12}>
          {start.toFixed(0)} s
        </text>
        <text x={right} y={bottom + 12} text-anchor="end">
          {(start + setup.duration).toFixed(0)} s
        </text>
        {series.map((values, side) => (
          <polyline
            key={side}
            class={`side-${side}`}
            points={values.map((value, i) => `${x(sampleTimes[i]).toFixed(1)},${y(value).toFixed(1)}`).join(' ')}
          />
        ))}
        {mode === 'replay' && <path d={`M${x(time)} ${top}V${bottom}`} />}
      </svg>
    </figure>
  );
}
