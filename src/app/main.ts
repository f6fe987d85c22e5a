import { Stage } from '../render/index.ts';
import { browserClock, FrameLoop } from './loop.ts';
import { prepareForOffline } from './offline.ts';
import { startServices } from './services.ts';
import { Shell } from './shell.tsx';

const element = (id: string) => document.getElementById(id) ?? document.body;

// Not awaited at the top level: Pixi loads its renderer on demand, and that code imports from this bundle.
void Stage.create(element('stage')).then((stage) => {
  new Shell(startServices(stage), element('ui')).start(new FrameLoop(browserClock));
  prepareForOffline();
});
