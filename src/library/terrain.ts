import { type LevelTerrain, terrainOutline } from '../level/index.ts';
import { anticlockwise } from '../math/index.ts';
import type { Checked } from './checks.ts';
import { Handle } from './handle.ts';
import type { WorldState } from './state.ts';
import type { Terrain } from './types.ts';

export class TerrainHandle extends Handle implements Terrain {
  readonly #spec: LevelTerrain;

  constructor(state: WorldState, { data, ...spec }: Checked<'terrain'>) {
    super(state, state.terrain, state.nextKey++, data);
    this.#spec = spec;
  }

  get spec(): LevelTerrain {
    return this.#spec;
  }

  outline(): Float64Array {
    this.stateFor('outline');
    return Float64Array.from(anticlockwise(terrainOutline(this.#spec.outline)).flat());
  }

  protected leave(): void {
    // The engine hears of it when the terrain is next laid.
  }
}
