import { isSolved, type Progress, solve } from '../game/index.ts';
import { type Finding, judgeLevel } from './check.ts';
import { openLevel, replaceFile, withSolution } from './files.ts';
import { FAILED, GOOD, type Host } from './host.ts';

export const DEFAULT_SECONDS = 120;

/** How often progress is shown when there is no news, in seconds. */
const HEARTBEAT = 5;

export interface Effort {
  readonly seconds: number;
  readonly seed: number;
  readonly force: boolean;
}

export function solveFile(file: string, { seconds, seed, force }: Effort, host: Host): Finding {
  const { level } = openLevel(file);
  if (!level.jar) return { code: GOOD, verdict: 'nothing to solve, a scene with no goal' };
  if (!force && isSolved(level)) return { code: GOOD, verdict: 'kept, its solution still wins' };

  // Processor time, so that a busy machine gives up no sooner than an idle one.
  const began = process.cpuUsage();
  const search = solve(level, seed);
  let shown = { goalsMet: -1, spent: 0 };
  let step = search.next();
  for (; !step.done; step = search.next()) {
    const spent = process.cpuUsage(began).user / 1e6;
    if (spent > seconds) break;
    if (step.value.goalsMet === shown.goalsMet && spent < shown.spent + HEARTBEAT) continue;
    shown = { goalsMet: step.value.goalsMet, spent };
    host.showProgress(`${file}: ${spent.toFixed(0)} s, ${describe(step.value)}`);
  }
  host.showProgress('');
  if (!step.done) return { code: FAILED, verdict: `not solved in ${seconds} s: ${describe(step.value)}` };

  // The file is read again, since it may have been edited during a long search.
  const latest = openLevel(file);
  const { code, verdict } = judgeLevel({ ...latest.level, solution: step.value });
  if (code !== GOOD) return { code, verdict: 'not solved: the file changed during the search' };
  replaceFile(file, withSolution(latest.text, step.value));
  return { code, verdict: verdict.replace('ok', 'solved') };
}

function describe({ goalsMet, goals, next, nearest }: Progress): string {
  const miss =
    nearest && `, and came within ${nearest.miss.toFixed(1)} m at [${nearest.at.map((n) => n.toFixed(1)).join(', ')}]`;
  return `met ${goalsMet} of ${goals} goals; made for ${next}${miss ?? ''}`;
}
