import { Replay, TICK } from '../game/index.ts';
import type { Level } from '../level/index.ts';
import { openLevel } from './files.ts';
import { FAILED, GOOD } from './host.ts';

export interface Finding {
  readonly code: number;
  readonly verdict: string;
}

export const check = (file: string): Finding => judgeLevel(openLevel(file).level);

export function judgeLevel(level: Level): Finding {
  if (!level.jar) return { code: GOOD, verdict: 'ok, a scene with no goal' };
  if (!level.solution) return { code: FAILED, verdict: 'not won: it has no solution; squidge solve records one' };
  const { status, ticks, picked, cherries } = new Replay(level).finish();
  const time = `${(ticks * TICK).toFixed(1)} s`;
  if (status === 'lost') return { code: FAILED, verdict: `not won: its solution loses the jelly after ${time}` };
  if (status !== 'won') return { code: FAILED, verdict: `not won: after ${time} of its solution, the jar is not full` };
  const harvest = cherries.length > 0 ? ` with ${picked} of ${cherries.length} cherries` : '';
  return { code: GOOD, verdict: `ok, won in ${time}${harvest}` };
}
