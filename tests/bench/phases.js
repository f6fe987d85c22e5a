// Time by phase, from V8's sampling profiler, so that the engine itself needs no clock.
import { Session } from 'node:inspector/promises';

/** A sample belongs to the innermost of these functions on its stack. One that V8 has inlined counts for its caller. */
const PHASES = {
  'broad phase': /^(findIslands|floodIslands|sweepBounds|spread|build|openPairs?|countSubsteps|substepsForBlows)$/,
  'finding contacts':
    /^(refreshContacts|loadCachedContacts|cacheContacts|findContacts|findNearPoints|collectEdges|findSelfContacts|updateNormals)$/,
  'predict and derive': /^(predictPositions|deriveVelocities)$/,
  triangles: /^(relaxMeshes|relaxTriangles|limitCreases)$/,
  areas: /^(keepAreas|measureAreas|carryPressure)$/,
  'solving contacts': /^(separateContacts|separateMixedContacts|\w+HardContacts)$/,
  'velocity passes':
    /^(applyFriction|absorbImpacts|resistRolling|resistSqueezing|dampShapes|measureIsland|measureMotion)$/,
};

/** The share of `work`'s time that each phase takes. */
export async function timeByPhase(work) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 200 });
  await session.post('Profiler.start');
  work();
  const { nodes } = (await session.post('Profiler.stop')).profile;
  session.disconnect();

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hits = Object.fromEntries([...Object.keys(PHASES), 'other'].map((phase) => [phase, 0]));
  const visit = (node, outer) => {
    const name = node.callFrame.functionName.replace(/\$\d+$/, '');
    const phase = Object.keys(PHASES).find((each) => PHASES[each].test(name)) ?? outer;
    if (!node.callFrame.url.startsWith('node:')) hits[phase] += node.hitCount;
    for (const child of node.children ?? []) visit(byId.get(child), phase);
  };
  visit(nodes[0], 'other');
  const total = Object.values(hits).reduce((sum, count) => sum + count);
  return Object.entries(hits).map(([phase, count]) => [phase, count / total]);
}
