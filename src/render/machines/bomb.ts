import { Container, Graphics } from 'pixi.js';
import { BOMB_RADIUS } from '../../level/index.ts';
import { TICK } from '../../math/index.ts';
import { hasBody, rowOf } from '../../physics/index.ts';
import { CM, ROUND, svgPath, toArt } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import { ride } from '../props/ride.ts';
import type { MachineLook, MachineOf } from './look.ts';

const RADIUS = CM * BOMB_RADIUS;

/** In centimetres. */
const FUSE = 38;

/** A collar and a fuse that ride on its body, and a dotted ring where it starts. The x axis runs out along the fuse. */
export function bombLook(bomb: MachineOf<'bomb'>, tint: Tint): MachineLook {
  const { at, fuse } = bomb.spec;
  const home = new Graphics({ position: toArt(at) });
  for (let k = 0; k < 12; k++) home.circle(RADIUS * Math.cos(k / 1.91), RADIUS * Math.sin(k / 1.91), 3.5);
  home.fill({ color: tint.rim, alpha: 0.45 });

  const cord = svgPath(new Graphics({ x: RADIUS + 6 }), `M0 0q${FUSE / 4} -9 ${FUSE / 2} 0t${FUSE / 2} 0`);
  cord.stroke({ color: '#5a3346', width: 6, ...ROUND });
  const collar = new Graphics().roundRect(RADIUS - 10, -14, 22, 28, 5).fill(tint.core);
  collar.stroke({ color: tint.rim, width: 4 });
  const spark = new Graphics().star(0, 0, 7, 21, 9).fill('#ff962b').star(0, 0, 7, 12, 6).fill('#fff8bd');
  const glow = new Graphics().circle(0, 0, RADIUS + 12).fill('#ff3b3b');
  const top = new Container({ children: [glow, cord, collar, spark] });
  return {
    behind: home,
    front: top,
    socket: at,
    update(seconds, world, blend) {
      top.visible = hasBody(world, bomb.body);
      if (!top.visible) return;
      const row = rowOf(world, bomb.body);
      const { first, outlineEnd } = world.bodies;
      ride(top, world, row, first[row] + ((outlineEnd[row] - first[row]) >> 2), blend);
      const left = bomb.on ? (bomb.ticksLeft * TICK) / Math.max(fuse, TICK) : 1;
      cord.scale.x = Math.max(0.2, left);
      spark.visible = bomb.on;
      spark.x = cord.x + FUSE * cord.scale.x;
      spark.rotation += 25 * seconds;
      glow.alpha = 0.7 * (1 - left);
    },
  };
}
