import { Map, Shapes } from 'lucide-preact';
import { Cherries } from '../score.tsx';

interface Props {
  won: number;
  levels: number;
  picked: number;
  cherries: number;
}

export function EndingCard({ won, levels, picked, cherries }: Props) {
  let verdict = `${won} of ${levels} jars are full. The rest are waiting on the map.`;
  if (won === levels) {
    verdict =
      picked === cherries ? 'Every jar and every cherry. Perfectly set!' : 'Every jar is full. Some cherries got away!';
  }
  return (
    <div class="ending" data-menu>
      <section class="panel card">
        <h1>Thank you for playing</h1>
        <p>{verdict}</p>
        <Cherries picked={picked} of={cherries} />
        <div class="choices">
          <a class="button wide" href="#/play" data-back>
            <Map size={20} aria-hidden /> Map
          </a>
          <a class="button wide primary" href="#/sandbox">
            <Shapes size={20} aria-hidden /> Make your own level
          </a>
        </div>
      </section>
    </div>
  );
}
