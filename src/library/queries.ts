import { bodyAt, overlapsZone, raycast, rowOf, TERRAIN } from '../physics/index.ts';
import { checked, checkedPoint, checkedZone, RAY_OPTIONS } from './checks.ts';
import { groupOf, idOf, isRope } from './columns.ts';
import type { WorldState } from './state.ts';
import type { Body, RayHit, Terrain } from './types.ts';

export function findBodyAt({ engine, bodies }: WorldState, point: unknown): Body | undefined {
  const id = bodyAt(engine, checkedPoint('world.bodyAt', 'point', point));
  return id === undefined ? undefined : bodies.get(id);
}

export function findTerrainAt(state: WorldState, point: unknown): Terrain | undefined {
  state.layTerrain();
  const piece = state.engine.terrain.index.pieceAt(checkedPoint('world.terrainAt', 'point', point));
  return piece < 0 ? undefined : state.laidTerrain[piece];
}

export function findBodiesIn({ engine, bodies }: WorldState, outline: unknown): Body[] {
  const zone = checkedZone('world.bodiesIn', outline);
  return bodies.all.filter(({ key }) => overlapsZone(engine, rowOf(engine, key), zone));
}

export function castRay(state: WorldState, from: unknown, to: unknown, options: unknown): RayHit | undefined {
  const { engine, bodies } = state;
  const ends = [checkedPoint('world.raycast', 'from', from), checkedPoint('world.raycast', 'to', to)] as const;
  const { mask = -1 } = checked('world.raycast', ['options'], RAY_OPTIONS, options);
  state.layTerrain();
  const hit = raycast(engine, ...ends, (row) => !isRope(engine, row) && (groupOf(engine, row) & mask) !== 0);
  if (!hit) return undefined;
  const { body, piece, ...where } = hit;
  return body === TERRAIN
    ? { terrain: state.laidTerrain[piece], ...where }
    : { body: bodies.get(idOf(engine, body)), ...where };
}
