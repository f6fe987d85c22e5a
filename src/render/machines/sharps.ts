import { Graphics } from 'pixi.js';
import { SPIKE_HEIGHT } from '../../level/index.ts';
import { distance } from '../../math/index.ts';
import { CM, ROUND, svgPath } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import { facing, type MachineLook, type MachineOf } from './look.ts';
import { STEEL } from './tint.ts';

/** In centimetres. */
const SPIKE_WIDTH = 28;
const MOST_SPIKES = 1000;

export function spikesLook({ spec: { from, to } }: MachineOf<'spikes'>): MachineLook {
  const [length, height] = [CM * distance(from, to), CM * SPIKE_HEIGHT];
  const count = Math.min(MOST_SPIKES, Math.max(1, Math.round(length / SPIKE_WIDTH)));
  const width = length / count;
  const art = new Graphics();
  for (let k = 0; k < count; k++) {
    const [left, tip, right] = [k * width, (k + 0.5) * width, (k + 1) * width];
    art.poly([left, 0, tip, -height, right, 0]).fill('white');
    art.poly([tip, 0, tip, -height, right, 0]).fill('#b9b1cc');
    art.poly([left, 0, tip, -height, right, 0]).stroke({ color: STEEL.rim, width: 3, ...ROUND });
  }
  art
    .roundRect(-4, -4, length + 8, 12, 6)
    .fill('#e3204a')
    .stroke({ color: '#9c1030', width: 3 });
  return { front: facing(from, to, art), socket: from };
}

/** A kitchen knife, with its handle at `from`. It fades while it is switched off. */
export function bladeLook(blade: MachineOf<'blade'>, tint: Tint): MachineLook {
  const { from, to } = blade.spec;
  const length = CM * distance(from, to);
  const belly = Math.max(0, length - 60);
  const art = new Graphics();
  svgPath(art, `M0 -11H${length}Q${(belly + length) / 2} 13 ${belly} 13H0z`).fill('#d9dceb');
  art.stroke({ color: STEEL.rim, width: 3, ...ROUND });
  art.poly([5, 7, belly, 7], false).stroke({ color: 'white', width: 6 });
  art.roundRect(-52, -13, 54, 20, 9).fill(tint === STEEL ? '#e3204a' : tint.flesh);
  art.stroke({ color: STEEL.rim, width: 3 });
  for (const x of [-38, -16]) art.circle(x, -3, 3.2).fill('white');
  return { front: facing(from, to, art), socket: from, update: () => (art.alpha = blade.on ? 1 : 0.25) };
}
