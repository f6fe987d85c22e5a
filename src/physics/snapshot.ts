import { layTerrain } from './collision/terrain.ts';
import type { Rows } from './table.ts';
import type { World } from './world.ts';

/** A world at one moment, exact to the bit. It is for memory only: its layout follows the solver's. */
export interface Snapshot extends Pick<World, 'settings' | 'terrain' | 'ticks' | 'nextId'> {
  /** Without the terrain's corners, which never change. */
  readonly particles: Rows;
  readonly tables: readonly Rows[];
}

const stateTables = (world: World) =>
  (['triangles', 'bodies', 'joints', 'grabs', 'water', 'contacts', 'contactCache', 'touches'] as const).map(
    (name) => world[name],
  );

export function takeSnapshot(world: World): Snapshot {
  const { settings, terrain, ticks, nextId } = world;
  const particles = world.particles.copyRows(terrain.corners.length);
  return { settings, terrain, ticks, nextId, particles, tables: stateTables(world).map((table) => table.copyRows()) };
}

/** Any world can take any snapshot. */
export function restoreSnapshot(world: World, { particles, tables, ...fields }: Snapshot): void {
  if (world.terrain !== fields.terrain) layTerrain(world, fields.terrain);
  Object.assign(world, fields);
  world.particles.setRows(particles, fields.terrain.corners.length);
  stateTables(world).forEach((table, index) => table.setRows(tables[index]));
}
