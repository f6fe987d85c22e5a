import type { Point } from '../math/index.ts';
import { moveGrab, releaseGrab } from '../physics/index.ts';
import { checkedPoint } from './checks.ts';
import { Handle } from './handle.ts';
import type { WorldState } from './state.ts';
import type { Grab } from './types.ts';

export class GrabHandle extends Handle implements Grab {
  moveTo(point: Point): void {
    moveGrab(this.stateFor('moveTo').engine, this.key, checkedPoint('grab.moveTo', 'point', point));
  }

  protected leave({ engine }: WorldState): void {
    releaseGrab(engine, this.key);
  }
}
