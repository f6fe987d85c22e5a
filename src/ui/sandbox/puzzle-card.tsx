import { CircleHelp, Eye, Ghost, Square, Timer } from 'lucide-preact';
import { setupFields } from '../../sandbox/index.ts';
import { SideCard } from './card.tsx';
import type { Desk, Verdict } from './desk.ts';
import { Fields } from './fields.tsx';
import { Key } from './key.tsx';

/** A person needs longer than the solver. */
const PAR_OVER_SOLVER = 1.5;

function describe({ way, goal, isSearching }: Verdict, cherries: number): string {
  const looking = `Looking for a way${goal ? ` to ${goal}` : ''}…`;
  const stuck = goal
    ? `It found no way to ${goal}, though there may be one. A waypoint, from Parts, shows it where to go.`
    : 'It was stopped before it found anything.';
  if (!way) return isSearching ? looking : stuck;
  const won = `Yes, in ${way.seconds.toFixed(1)} s`;
  if (way.cherries === cherries) return cherries > 0 ? `${won}, with every cherry.` : `${won}.`;
  return `${won}, with ${way.cherries} of ${cherries} ${cherries > 1 ? 'cherries' : 'cherry'}. ${isSearching ? looking : stuck}`;
}

function Solver({ desk: { sandbox, solver } }: { desk: Desk }) {
  const verdict = solver.verdict.value;
  const way = verdict?.way;
  const par = way && Math.ceil(PAR_OVER_SOLVER * way.seconds);
  const kept = sandbox.level.ghost;
  const ghost = way?.ghost ?? kept;
  return (
    <>
      <div class="actions">
        {verdict?.isSearching ? (
          <Key label="Stop looking" icon={<Square />} onClick={() => solver.stop()} />
        ) : (
          <Key label="Can it be won?" icon={<CircleHelp />} primary={!verdict} onClick={() => solver.ask()} />
        )}
      </div>
      <p class="verdict" aria-live="polite">
        {verdict && describe(verdict, sandbox.level.cherries?.length ?? 0)}
      </p>
      {way && (
        <div class="actions">
          <Key label="Watch" icon={<Eye />} onClick={() => solver.watch()} />
          <Key label={`Par ${par} s`} icon={<Timer />} onClick={() => sandbox.configure({ par })} />
        </div>
      )}
      {ghost && (
        <div class="actions">
          <Key
            label="Keep as hint"
            icon={<Ghost />}
            pressed={ghost === kept}
            onClick={() => sandbox.configure({ ghost: ghost === kept ? undefined : ghost })}
          />
        </div>
      )}
    </>
  );
}

export function PuzzleCard({ desk, onClose }: { desk: Desk; onClose: () => void }) {
  const { moves, rules } = setupFields(desk.sandbox);
  return (
    <SideCard title="Puzzle" onClose={onClose}>
      <Solver desk={desk} />
      <fieldset>
        <legend>The hero may</legend>
        <Fields fields={moves} />
      </fieldset>
      <Fields fields={rules} />
      <p class="aside">Parts places the hint’s place, waypoints and views. Select drags them, and the bounds.</p>
    </SideCard>
  );
}
