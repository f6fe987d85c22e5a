import { render } from 'preact';
import { TICK } from '../math/index.ts';
import { Stage } from '../render/index.ts';
import '../ui/index.ts';

const stage = await Stage.create(document.getElementById('stage') ?? document.body);
const { openCloth } = await import('./screens/cloth.tsx');
const screen = openCloth({
  stage,
  query: new URLSearchParams(location.hash.split('?')[1]),
  setQuery: (query) => history.replaceState(null, '', `#/cloth?${query.toString()}`),
  signal: new AbortController().signal,
});
render(screen.panels, document.getElementById('ui') ?? document.body);

let last = performance.now();
let owed = 0;
requestAnimationFrame(function frame(now) {
  const seconds = Math.min((now - last) / 1000, 3 * TICK);
  last = now;
  for (owed += seconds; owed >= TICK; owed -= TICK) screen.tick();
  stage.fit();
  screen.draw(owed / TICK, seconds);
  requestAnimationFrame(frame);
});
