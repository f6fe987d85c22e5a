import { buildWater } from '../level/index.ts';
import { contains } from '../math/index.ts';
import { removeDrops } from '../physics/index.ts';
import { type Checked, checkedZone } from './checks.ts';
import { throwDrops } from './columns.ts';
import type { WorldState } from './state.ts';

export function addWater(state: WorldState, spec: Checked<'water'>): number {
  const { engine } = state;
  const before = engine.water.count;
  state.layTerrain();
  buildWater(engine, spec);
  if (spec.velocity) throwDrops(engine, before, spec.velocity);
  return engine.water.count - before;
}

export function removeWater({ engine }: WorldState, shape: unknown): number {
  const zone = shape === undefined ? undefined : checkedZone('world.removeWater', shape);
  const before = engine.water.count;
  removeDrops(engine, (x, y) => !zone || contains(zone.outline, [x, y]));
  return before - engine.water.count;
}
