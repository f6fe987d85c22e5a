import { Container, Graphics } from 'pixi.js';
import type { Game, Machine } from '../../game/index.ts';
import { distance, lerp, type Point } from '../../math/index.ts';
import { empty, toArt } from '../art.ts';
import type { Tint } from '../bodies/looks.ts';
import { bombLook } from './bomb.ts';
import { fanLook } from './fan.ts';
import type { MachineLook, MachineOf } from './look.ts';
import { doorLook, platformLook } from './movers.ts';
import { plateLook } from './plate.ts';
import { drainLook, spawnerLook, tapLook } from './plumbing.ts';
import { bladeLook, spikesLook } from './sharps.ts';
import { machineTint, platesOf } from './tint.ts';

const LOOKS: { [Kind in Machine['kind']]: (machine: MachineOf<Kind>, tint: Tint) => MachineLook } = {
  platform: platformLook,
  door: doorLook,
  plate: plateLook,
  fan: fanLook,
  spikes: spikesLook,
  blade: bladeLook,
  spawner: spawnerLook,
  tap: tapLook,
  drain: drainLook,
  bomb: bombLook,
};

/** In metres. */
const BEAD_SPACING = 0.3;
const MOST_BEADS = 300;

/** A string of beads that sags from a plate to what it works. */
function drawWire(from: Point, to: Point, tint: Tint): Graphics {
  const wire = new Graphics();
  const length = distance(from, to);
  const beads = Math.min(MOST_BEADS, Math.ceil(length / BEAD_SPACING));
  for (let k = 1; k < beads; k++) {
    const share = k / beads;
    const sag = Math.min(0.5 * Math.abs(to[0] - from[0]), 4) * share * (1 - share);
    const { x, y } = toArt([lerp(from[0], to[0], share), lerp(from[1], to[1], share) - sag]);
    wire.circle(x, y, 5.5).fill(tint.flesh).stroke({ color: 'white', width: 2 });
  }
  return wire;
}

export class MachinesView {
  readonly behind = new Container();
  readonly front = new Container();
  private drawn: readonly Machine[] = [];
  private updates: NonNullable<MachineLook['update']>[] = [];

  update(game: Game, blend: number, seconds: number): void {
    const { machines } = game;
    if (machines.length !== this.drawn.length || machines.some((machine, k) => machine !== this.drawn[k]))
      this.build(game);
    for (const update of this.updates) update(seconds, game.world, blend);
  }

  private build(game: Game): void {
    this.drawn = [...game.machines];
    empty(this.behind);
    empty(this.front);
    const looks = game.machines.map((machine) => lookFor(machine.kind, machine, machineTint(game, machine)));
    this.updates = looks.map(
      (look) =>
        (...frame) =>
          look.update?.(...frame),
    );
    game.machines.forEach((machine, k) => {
      for (const plate of platesOf(game, machine)) {
        const { socket } = looks[game.machines.indexOf(plate)];
        const wire = this.front.addChild(drawWire(socket, looks[k].socket, machineTint(game, plate)));
        this.updates.push(() => (wire.alpha = plate.on ? 1 : 0.5));
      }
    });
    for (const { behind, front } of looks) {
      if (behind) this.behind.addChild(behind);
      if (front) this.front.addChild(front);
    }
  }
}

const lookFor = <Kind extends Machine['kind']>(kind: Kind, machine: MachineOf<Kind>, tint: Tint) =>
  LOOKS[kind](machine, tint);
