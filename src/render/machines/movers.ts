import { Graphics } from 'pixi.js';
import { type Point, sides } from '../../math/index.ts';
import { toArt } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import type { MachineLook, MachineOf } from './look.ts';

/** The groove that a platform or a door runs in. */
function track(home: Point, stops: readonly Point[], tint: Tint): MachineLook {
  const behind = new Graphics({ alpha: 0.3 });
  const places = stops.map(([x, y]): Point => [home[0] + x, home[1] + y]);
  for (const leg of sides(places)) behind.poly(leg.map(toArt), false).stroke({ color: tint.rim, width: 6 });
  for (const { x, y } of places.map(toArt)) behind.circle(x, y, 11).fill(tint.rim);
  return { behind, socket: home };
}

export const platformLook = ({ home, stops }: MachineOf<'platform'>, tint: Tint): MachineLook =>
  track(home, stops, tint);

export const doorLook = ({ home, spec }: MachineOf<'door'>, tint: Tint): MachineLook =>
  track(home, [[0, 0], spec.slide], tint);
