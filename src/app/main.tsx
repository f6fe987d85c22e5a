import { Stage } from '../render/index.ts';
import { notify } from '../ui/index.ts';
import { browserClock, FrameLoop } from './loop.ts';
import { Shell } from './shell.tsx';
import { Store } from './storage.ts';

const element = (id: string) => document.getElementById(id) ?? document.body;

// Not awaited at the top level: Pixi loads its renderer on demand, and that code imports from this bundle.
void Stage.create(element('stage')).then((stage) => {
  new Shell(stage, new Store(() => localStorage, notify), element('ui')).start(new FrameLoop(browserClock));
});
