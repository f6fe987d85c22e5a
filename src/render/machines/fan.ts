import { Container, Graphics } from 'pixi.js';
import { seededRandom } from '../../math/index.ts';
import { CM, svgPath } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import { aimed, type MachineLook, type MachineOf } from './look.ts';

const MOST_STREAKS = 40;

/** A rotor in a housing, and streaks that ride its wind. The x axis runs downwind. */
export function fanLook(fan: MachineOf<'fan'>, tint: Tint): MachineLook {
  const { at, angle, width, speed } = fan.spec;
  const [half, reach] = [(CM * width) / 2, CM * fan.spec.reach];

  const draught = new Graphics();
  for (const share of [0.7, 0.8, 0.9, 1])
    draught.roundRect(0, -half, share * reach, 2 * half, 24).fill({ color: 'white', alpha: 0.09 });
  const random = seededRandom(1);
  const count = Math.min(MOST_STREAKS, Math.ceil(1.1 * width * fan.spec.reach));
  const streaks = Array.from({ length: count }, (_, k) => {
    const streak = new Graphics({ x: random() * reach, y: (half - 14) * ((2 * (k + 0.5)) / count - 1) });
    svgPath(streak, 'M-50 0q12 -7 25 0t25 0').stroke({ color: '#7fb8dd', width: 7.5, cap: 'round' });
    return svgPath(streak, 'M-50 0q12 -7 25 0t25 0').stroke({ color: 'white', width: 4.5, cap: 'round' });
  });
  const wind = new Container({ children: [draught, ...streaks] });

  const housing = new Graphics().roundRect(-34, -half - 6, 42, 2 * half + 12, 14).fill(tint.flesh);
  housing
    .stroke({ color: tint.rim, width: 4 })
    .roundRect(-25, 6 - half, 25, 2 * half - 12, 8)
    .fill(tint.rim);
  const rotor = new Graphics({ x: -12 });
  for (const side of [-1, 1]) rotor.ellipse(0, (side * (half - 10)) / 2, 9, (half - 10) / 2).fill('white');
  const hub = new Graphics().circle(-12, 0, 8).fill('#ff4f8f');

  let turned = 0;
  return {
    behind: aimed(at, angle, wind),
    front: aimed(at, angle, housing, rotor, hub),
    socket: at,
    update(seconds) {
      wind.visible = fan.on;
      if (!fan.on) return;
      turned += 14 * seconds;
      rotor.scale.y = Math.cos(turned);
      for (const streak of streaks) {
        streak.x = (streak.x + 0.7 * CM * speed * seconds) % reach;
        streak.alpha = Math.min(1, streak.x / 70, (4 * (reach - streak.x)) / reach);
      }
    },
  };
}
