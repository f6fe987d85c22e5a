import { Container } from 'pixi.js';
import { blobAt, type Game, type Outfit, type Trail } from '../../game/index.ts';
import { type Box, clamp, TICK } from '../../math/index.ts';
import { artLayer } from '../art.ts';
import { FlatBodies } from '../bodies/flat.ts';
import { lookOf, TINTS } from '../bodies/looks.ts';
import { outlineOfBlob, Puppet } from '../bodies/puppet.ts';
import { Face, RESTING } from '../faces/face.ts';

/** A run that is being raced, and how many ticks of it have gone by. */
export interface Race {
  readonly trail: Trail;
  readonly outfit: Outfit;
  readonly ticks: number;
}

const ALPHA = 0.5;

/** Within this many metres of the hero it fades, so that it is never taken for it. */
const PERSONAL_SPACE = 1;

/** The ghost of a run. */
export class RivalView {
  private readonly puppet = new Puppet();
  private readonly body = new FlatBodies();
  private readonly face = new Face();
  readonly view = new Container({ children: [this.body.view, artLayer(this.face.view, this.face.hat.view)] });

  update(race: Race | undefined, { hero }: Game, visible: Box, seconds: number): void {
    this.view.visible = race !== undefined;
    if (!race) return;
    const { trail, outfit, ticks } = race;
    const { world, body } = this.puppet;
    const [blob, later] = [blobAt(trail, ticks), blobAt(trail, ticks + 1)];
    const [, , xx, xy, yy] = trail.samples[0];
    this.puppet.pose(outlineOfBlob(blob), Math.PI * Math.max(xx * yy - xy * xy, 0.01));
    const apart = hero ? Math.hypot(hero.x - blob[0], hero.y - blob[1]) : Infinity;
    this.view.alpha = ALPHA * clamp(apart / PERSONAL_SPACE, 0, 1);

    const { rim, core } = TINTS[outfit.flavour];
    const paint = { look: lookOf('syrup'), tint: { rim, flesh: core, core } };
    this.body.update({ world, blend: 1, shows: () => true, visible, sharpness: 1, paintOf: () => paint });
    const [velocityX, velocityY] = [(later[0] - blob[0]) / TICK, (later[1] - blob[1]) / TICK];
    const runner = { ...RESTING, body, velocityX, velocityY, steer: clamp(velocityX, -1, 1), grounded: false };
    this.face.hat.wear(outfit.hat);
    this.face.update({ world, hero: runner, status: ticks * TICK < trail.seconds ? 'playing' : 'won' }, 1, seconds);
  }
}
