import type { Colour } from '../../level/index.ts';
import { type Box, lerp, type Point } from '../../math/index.ts';
import type { Brush, Ink } from '../brush.ts';
import { type Figure, restarting, slider } from '../figure.ts';
import type { Particle } from '../method/loop.ts';
import { dot, minus, norm, plus, times, turned } from '../method/vectors.ts';
import { dampShape, drag, rigidMotion } from '../method/velocities.ts';
import { Miniature } from '../miniature.ts';
import { Blob, percent, remember, SUBSTEP } from './parts.ts';

/** The jelly drifts through the square above y = 0, and the plot is below it. */
const VIEW: Box = [-1.6, -2, 1.6, 3.2];
const SIDE = 3.2;
const CENTRE: Point = [0, SIDE / 2];

/** Projections cost a spinning body (ω h)² of its angular momentum in each step. A short one keeps that off the plot. */
const H = SUBSTEP / 4;

const PLOTTED_TICKS = 360;

/** Their units differ, so each is drawn from its own peak, at a height that keeps it clear of the others. */
const CURVES: readonly { name: string; ink: Ink; height: number }[] = [
  { name: 'Momentum', ink: 'velocity', height: 1 },
  { name: 'Angular momentum', ink: 'gradient', height: 0.8 },
  { name: 'Wobble', ink: 'move', height: 0.6 },
];

/** The sizes of both momenta of a body of 1 kg, and the mean speed that is left when its rigid motion is taken away. */
function motionOf(body: readonly Particle[]): [momentum: number, angularMomentum: number, wobble: number] {
  const { centre, velocity, spin, inertia } = rigidMotion(body);
  const left = body.map(({ x, v }) => minus(v, plus(velocity, times(spin, turned(minus(x, centre))))));
  const wobble = Math.sqrt(left.reduce((sum, v) => sum + dot(v, v), 0) / body.length);
  return [norm(velocity), Math.abs(spin * inertia), wobble];
}

const peaksOf = (history: readonly number[][]) => CURVES.map((_, k) => Math.max(1e-3, ...history.map((row) => row[k])));

function drawPlot(brush: Brush, history: readonly number[][], peaks: readonly number[]): void {
  brush.card([VIEW[0], VIEW[1]], [VIEW[2], 0]);
  const place = (tick: number, share: number): Point => [
    lerp(-1.45, 1.45, tick / PLOTTED_TICKS),
    lerp(-1.25, -0.2, share),
  ];
  brush.line([place(0, 1), place(0, 0), place(PLOTTED_TICKS, 0)], 'faint');
  CURVES.forEach(({ name, ink, height }, k) => {
    brush.line(
      history.map((row, tick) => place(tick, (height * row[k]) / peaks[k])),
      ink,
      { width: 0.04 },
    );
    brush.label([k === 2 ? 1.45 : -1.45, k === 1 ? -1.76 : -1.48], name, ink, k === 2 ? 'right' : 'left');
  });
}

/** A weightless jelly that flies, spins and wobbles, under each kind of damping. */
export function damping(): Figure {
  const rate = restarting(slider('Damping', [0, 4, 0.1], 1, (value) => `${value.toFixed(1)} /s`));

  const flight = (colour: Colour, name: string, damp: typeof drag) => () => {
    const blob = new Blob([-0.7, CENTRE[1]], 0.62, 12, 0.06);
    const { centre } = rigidMotion(blob.ring);
    for (const it of blob.ring) {
      const r = minus(it.x, centre);
      it.v = plus(plus([0.45, 0], times(-1.8, turned(r))), times(3.4, [r[0], -r[1]]));
    }
    const history = [motionOf(blob.ring)];
    let peaks = peaksOf(history);

    const scene: Miniature = new Miniature({
      view: VIEW,
      particles: blob.ring,
      handles: blob.ring,
      gravity: [0, 0],
      h: H,
      iterations: 1,
      findConstraints: () => [blob.keepArea(), ...blob.keepEdges(H)],
      velocityPass: { name: `Velocity pass: ${name}`, run: () => damp(blob.ring, rate.value * H) },
      afterTick() {
        // A wall would change the momenta, so what leaves by one side comes back by the other.
        const [x, y] = minus(rigidMotion(blob.ring).centre, CENTRE);
        if (!scene.isHeld) scene.shift(times(-SIDE, [Math.round(x / SIDE), Math.round(y / SIDE)]));
        // The plot starts from the moment that the hand lets go.
        if (scene.isHeld) history.length = 0;
        remember(history, motionOf(blob.ring), PLOTTED_TICKS);
        peaks = peaksOf(scene.isHeld ? history : [...history, peaks]);
      },
      reading() {
        const [momentum, angular] = history[history.length - 1].map((value, k) => percent(value / peaks[k]));
        return `Momentum ${momentum}, angular\u00a0${angular}.`;
      },
      draw(brush, at) {
        const outline = blob.ring.map(at);
        const [x, y] = minus(rigidMotion(blob.ring).centre, CENTRE);
        for (const across of [0, x > 0 ? -SIDE : SIDE]) {
          for (const up of [0, y > 0 ? -SIDE : SIDE]) {
            blob.draw(
              brush,
              outline.map((point) => plus(point, [across, up])),
              colour,
            );
          }
        }
        drawPlot(brush, history, peaks);
      },
    });
    return scene;
  };

  return {
    description: 'Two weightless jellies stop wobbling. One flies and spins on, and the other comes to a halt.',
    theme: 'toffee',
    view: VIEW,
    panes: [
      { title: 'Shape damping', build: flight('strawberry', 'shape damping', dampShape) },
      { title: 'Plain drag', build: flight('blueberry', 'drag', drag) },
    ],
    knobs: [rate],
    still: 3,
    replay: 8,
  };
}
