// The x axis of each of these runs the way that it faces.
import { Container, Graphics } from 'pixi.js';
import { CM, ROUND, svgPath } from '../art.ts';
import { type Tint, TINTS } from '../bodies/looks.ts';
import { aimed, type MachineLook, type MachineOf } from './look.ts';
import { STEEL } from './tint.ts';

const SWEETS = [TINTS.lime, TINTS.orange, TINTS.grape, TINTS.blueberry, TINTS.lemon];

/** A sweet machine: a glass globe on a spout, which gulps as each one leaves. It is drawn for sweets 50 cm across. */
export function spawnerLook(spawner: MachineOf<'spawner'>, wired: Tint): MachineLook {
  const { at, angle, size, colour } = spawner.spec;
  const tint = wired === STEEL ? TINTS.strawberry : wired;
  const globe = new Graphics().circle(-72, 0, 50).fill({ color: 'white', alpha: 0.75 });
  globe.stroke({ color: tint.rim, width: 4 });
  const sweets = new Graphics({ x: -72 });
  for (let k = 0; k < 8; k++) {
    const { flesh, rim } = colour ? TINTS[colour] : SWEETS[k % SWEETS.length];
    const [away, turn] = [k === 0 ? 0 : 30, (2 * Math.PI * k) / 7];
    sweets.circle(away * Math.cos(turn), away * Math.sin(turn), 12).fill(flesh);
    sweets.stroke({ color: rim, width: 2.5 });
  }
  const spout = svgPath(new Graphics(), 'M-42 -40L-8 -31V31L-42 40z').fill(tint.flesh);
  spout.stroke({ color: tint.rim, width: 4, ...ROUND });
  spout.roundRect(-12, -37, 16, 74, 8).fill('white').stroke({ color: tint.rim, width: 4 });
  const art = new Container({ children: [globe, sweets, spout] });
  let [made, gulp] = [spawner.made, 0];
  return {
    front: aimed(at, angle, art),
    socket: at,
    update(seconds) {
      gulp = spawner.made > made && seconds > 0 ? 1 : Math.max(0, gulp - 6 * seconds);
      made = spawner.made;
      sweets.rotation += 4 * gulp * seconds;
      sweets.visible = made < (spawner.spec.count ?? Infinity);
      art.scale.set(2 * size * (1 - 0.08 * gulp), 2 * size * (1 + 0.1 * gulp));
    },
  };
}

/** A length of pipe with a wheel on it, which turns while it pours. */
export function tapLook(tap: MachineOf<'tap'>, tint: Tint): MachineLook {
  const { at, angle, width } = tap.spec;
  const half = (CM * width) / 2 + 6;
  const pipe = new Graphics().roundRect(-90, -half, 84, 2 * half, 14).fill(tint.flesh);
  pipe.stroke({ color: tint.rim, width: 4 });
  pipe.roundRect(-82, 7 - half, 60, 7, 3.5).fill(tint.core);
  pipe.roundRect(-14, -half - 9, 20, 2 * half + 18, 8).fill(tint.core);
  pipe.stroke({ color: tint.rim, width: 4 });
  const wheel = svgPath(new Graphics({ x: -52 }), 'M-20 0h40M0 -20v40').circle(0, 0, 20);
  wheel.stroke({ color: '#e3204a', width: 7 }).circle(0, 0, 6).fill('white');
  return {
    front: aimed(at, angle, pipe, wheel),
    socket: at,
    update: (seconds) => (wheel.rotation += tap.on ? 3 * seconds : 0),
  };
}

/** In centimetres. */
const SLOT_SPACING = 22;

/** A grate, whose slots shut while it is off. One that takes any body is a bare hole, edged in red. */
export function drainLook(drain: MachineOf<'drain'>, tint: Tint): MachineLook {
  const { at, angle, width, takes } = drain.spec;
  const across = CM * width;
  const grate = new Graphics().roundRect(-28, -across / 2 - 8, 34, across + 16, 12);
  grate.fill(takes === 'anything' && tint === STEEL ? '#e3204a' : tint.flesh).stroke({ color: tint.rim, width: 4 });
  const slots = new Graphics();
  const count = takes === 'anything' ? 1 : Math.round(across / SLOT_SPACING);
  for (let k = 0; k < count; k++) slots.roundRect(-20, across * (k / count - 0.5) + 5, 24, across / count - 10, 5);
  slots.fill('#33203a');
  return { front: aimed(at, angle, grate, slots), socket: at, update: () => (slots.alpha = drain.on ? 1 : 0.15) };
}
