// The half of frame.js that runs in the browser.
import { Game } from '../../src/game/index.ts';
import { validateLevel } from '../../src/level/index.ts';
import { SceneView, Stage } from '../../src/render/index.ts';

const [COLUMNS, ROWS, PITCH] = [50, 20, 1.15];
const WIDTH = PITCH * (COLUMNS + 1);

const wall = (x, y, width, height) => ({ outline: { box: [x, y], width, height } });
const ball = (k, row = Math.floor(k / COLUMNS)) => ({
  outline: { circle: [PITCH * (0.75 + (k % COLUMNS) + (row % 2) / 2), PITCH * (row + 0.6)], radius: 0.5 },
});

window.prepare = async () => {
  const level = validateLevel({
    format: 1,
    terrain: [wall(WIDTH / 2, -0.5, WIDTH + 2, 1), wall(-0.5, 12, 1, 24), wall(WIDTH + 0.5, 12, 1, 24)],
    bodies: Array.from({ length: COLUMNS * ROWS }, (_, k) => ball(k)),
  });
  const game = new Game(level, { sleeping: false });
  const view = new SceneView(await Stage.create(document.body));
  view.camera.fit(game.bounds);
  // Filling pixels is the GPU's work, which a software renderer would take out of the same cores.
  WebGL2RenderingContext.prototype.drawElements = () => undefined;
  window.jobs = { step: () => game.tick(), frame: () => view.draw(game, 0.5, 1 / 60) };
};
