import { isIn } from '../math/index.ts';
import { overlapsZone, raycast, ringsOfRow, rowOf, slice, TERRAIN } from '../physics/index.ts';
import { checkedMask, checkedPoint, checkedZone } from './checks.ts';
import { idOf, isInBounds, isInMask, isRope } from './columns.ts';
import type { WorldState } from './state.ts';
import type { Body, Cut, RayHit, RopeCut, Terrain } from './types.ts';

export function findBodyAt({ engine, bodies }: WorldState, point: unknown, options: unknown): Body | undefined {
  const at = checkedPoint('world.bodyAt', 'point', point);
  const mask = checkedMask('world.bodyAt', options);
  return bodies.all.findLast(({ key }) => {
    const row = rowOf(engine, key);
    return isInMask(engine, row, mask) && isInBounds(engine, row, at) && isIn(ringsOfRow(engine, row), at);
  });
}

export function findTerrainAt(state: WorldState, point: unknown): Terrain | undefined {
  state.layTerrain();
  const piece = state.engine.terrain.index.pieceAt(checkedPoint('world.terrainAt', 'point', point));
  return piece < 0 ? undefined : state.laidTerrain[piece];
}

export function findBodiesIn({ engine, bodies }: WorldState, outline: unknown, options: unknown): Body[] {
  const zone = checkedZone('world.bodiesIn', outline);
  const mask = checkedMask('world.bodiesIn', options);
  return bodies.all.filter(({ key }) => {
    const row = rowOf(engine, key);
    return isInMask(engine, row, mask) && overlapsZone(engine, row, zone);
  });
}

const checkedStroke = (call: string, from: unknown, to: unknown) =>
  [checkedPoint(call, 'from', from), checkedPoint(call, 'to', to)] as const;

export function castRay(state: WorldState, from: unknown, to: unknown, options: unknown): RayHit | undefined {
  const { engine, bodies } = state;
  const ends = checkedStroke('world.raycast', from, to);
  const mask = checkedMask('world.raycast', options);
  state.layTerrain();
  const hit = raycast(engine, ...ends, (row) => !isRope(engine, row) && isInMask(engine, row, mask));
  if (!hit) return undefined;
  const { body, piece, ...where } = hit;
  const found = body === TERRAIN ? { terrain: state.laidTerrain[piece] } : { body: bodies.get(idOf(engine, body)) };
  return { ...found, ...where } as RayHit;
}

export function sliceAlong(state: WorldState, from: unknown, to: unknown, options: unknown): (Cut | RopeCut)[] {
  const { engine } = state;
  const ends = checkedStroke('world.slice', from, to);
  const mask = checkedMask('world.slice', options);
  const rows = [...Array(engine.bodies.count).keys()].filter((row) => isInMask(engine, row, mask));
  const cuts = rows.map((row) => idOf(engine, row)).flatMap((id) => slice(engine, ...ends, id));
  return state.adoptPieces(cuts, 'slice');
}
