import { Container, Graphics } from 'pixi.js';
import { plateOutline } from '../../level/index.ts';
import { clamp } from '../../math/index.ts';
import { artPoints, CM, ROUND, svgPath, toArt } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import type { MachineLook, MachineOf } from './look.ts';

const GOOD = '#7fd43e';
const INK = '#55283a';

/** A gauge under the plate, whose needle must come into the green. */
export function plateLook(plate: MachineOf<'plate'>, tint: Tint): MachineLook {
  const { at, width, needs, most } = plate.spec;
  const span = Math.min(CM * width - 50, 130);
  const full = 1.45 * (most ?? needs);
  const place = (load: number) => span * (clamp(load / full, 0, 1) - 0.5) - 12;

  const dial = new Graphics().roundRect(-span / 2 - 26, -19, span + 52, 38, 19).fill('white');
  dial.stroke({ color: tint.rim, width: 4 });
  dial.rect(place(0), -7, span, 14).fill('#e9dde2');
  dial.rect(place(needs), -7, place(most ?? full) - place(needs), 14).fill(GOOD);
  const needle = new Graphics().roundRect(-3, -12, 6, 24, 3).fill(INK);
  const tick = svgPath(new Graphics({ x: span / 2 + 5 }), 'M-8 0l6 7l10 -14').stroke({
    color: '#3b9427',
    width: 5,
    ...ROUND,
  });
  const socket = [at[0], at[1] - 0.44] as const;
  const gauge = new Container({ position: toArt(socket), children: [dial, needle, tick] });
  // Its body sinks behind the ground, so the pad is drawn again in front.
  const pad = new Graphics().poly(artPoints(plateOutline(plate.spec))).fill(tint.flesh);
  pad.stroke({ color: tint.rim, width: 4.5, ...ROUND });
  return {
    front: new Container({ children: [pad, gauge] }),
    socket,
    update() {
      pad.y = -CM * plate.offsetY;
      needle.x = place(plate.reading);
      tick.alpha = plate.on ? 1 : 0.15;
    },
  };
}
