import { type Command, Game } from '../../game/index.ts';
import { COLOURS, FORMAT, type Theme, validateLevel } from '../../level/index.ts';
import { boundingBox, clamp, type Point, TICK } from '../../math/index.ts';
import { bodyAt, fitRotation, grab, kick, moveGrab, releaseGrab, rowOf } from '../../physics/index.ts';
import { SceneView } from '../../render/index.ts';
import { Motion, movedFigure, wordFigures } from '../../sandbox/index.ts';
import type { Screen, ScreenContext } from '../screen.ts';

// In metres.
const LETTER_HEIGHT = 2;
const FAR = 60;

/** Soft enough to sway, and firm enough that an E's arms stay up. */
const LETTER_STIFFNESS = 110;

/** A letter is drawn back to its place and set upright as if by springs: in 1/s², and damped in 1/s. */
const HOMING = 14;
const RIGHTING = 70;
const STEADYING = 5;

/** Every so many ticks a hop runs along the word, and ends with the hero. */
const WAVE_EVERY = 330;
const WAVE_STEP = 7;

const CONFETTI_EVERY = 100;
const HEARD_TICKS = 90;

/** A word in jelly letters on a cake, to be poked and dragged, with the hero beside it. The cake's top is at mid-screen. */
export function openWordScene(
  context: ScreenContext,
  word: string,
  theme: Theme,
  { confetti = false } = {},
): Omit<Screen, 'panels'> {
  const { stage, sound, signal } = context;
  const letters = wordFigures(word, [-0.75, 0], LETTER_HEIGHT);
  const [left, , right] = boundingBox(letters.flatMap(({ outline }) => outline));
  const game = new Game(
    validateLevel({
      format: FORMAT,
      theme,
      terrain: [{ outline: { box: [0, -FAR / 2], width: 2 * FAR, height: FAR } }],
      bodies: letters.map((letter, k) => ({
        ...movedFigure(letter, new Motion([0, 0], [0, 0.2 + (stage.reducedMotion ? 0 : 0.35 * k)])),
        colour: COLOURS[k % (COLOURS.length - 1)],
        stiffness: LETTER_STIFFNESS,
      })),
      hero: { at: [right + 0.95, 0.7], radius: 0.6 },
    }),
  );
  const { world, hero } = game;
  const ids = [...game.bodyIds, hero?.body ?? 0];
  const homes = [...game.bodyIds.map((id) => world.bodies.centreX[rowOf(world, id)]), right + 0.95];
  if (hero) hero.facing = -1;

  const view = new SceneView(stage);
  const hands = new Map<number, { grab: number; body: number }>();
  const placeOf = ({ clientX, clientY }: PointerEvent): Point => view.camera.toWorld([clientX, clientY]);
  const onDown = (event: PointerEvent) => {
    const body = bodyAt(world, placeOf(event), 0.3);
    if (body === undefined || hands.has(event.pointerId)) return;
    hands.set(event.pointerId, { grab: grab(world, body, placeOf(event)), body });
  };
  let touchedAt = 0;
  let brushed: number | undefined;
  const onMove = (event: PointerEvent) => {
    const hand = hands.get(event.pointerId);
    if (hand) moveGrab(world, hand.grab, placeOf(event));
    const body = bodyAt(world, placeOf(event));
    if (!hand && body !== undefined && body !== brushed) kick(world, body, 0, -4);
    if (hand ?? body) touchedAt = world.ticks;
    brushed = body;
  };
  const onUp = ({ pointerId }: PointerEvent) => {
    const hand = hands.get(pointerId);
    if (!hand) return;
    hands.delete(pointerId);
    touchedAt = world.ticks;
    releaseGrab(world, hand.grab);
    // A tap, unlike a throw, leaves the letter still, so it gets a hop.
    if (Math.abs(world.bodies.velocityY[rowOf(world, hand.body)]) < 1) kick(world, hand.body, 0, 4.5, 1.5);
  };
  stage.canvas.addEventListener('pointerdown', onDown, { signal });
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onUp, { signal });
  addEventListener('pointercancel', onUp, { signal });

  function sendHome(id: number, home: number): void {
    const { centreX, centreY, velocityX, spin, sin, cos } = world.bodies;
    const row = rowOf(world, id);
    fitRotation(world, row);
    const [away, tilt] = [home - centreX[row], id === hero?.body ? 0 : Math.atan2(sin[row], cos[row])];
    if (Math.abs(away) < 0.15 && Math.abs(tilt) < 0.12) return;
    // A letter that is far from home floats there, over the heads of the others.
    const lift = Math.abs(away) > 0.9 && centreY[row] < 2 * LETTER_HEIGHT + away / 4 ? 16 : 0;
    const [pull, twist] = [
      HOMING * clamp(away, -2, 2) - STEADYING * velocityX[row],
      -RIGHTING * tilt - STEADYING * spin[row],
    ];
    kick(world, id, pull * TICK, lift * TICK, twist * TICK);
  }

  return {
    tick() {
      const waveAt = stage.reducedMotion ? -1 : ((world.ticks + WAVE_EVERY / 2) % WAVE_EVERY) / WAVE_STEP;
      const held = [...hands.values()].map(({ body }) => body);
      if (held.length === 0) ids.forEach((id, k) => sendHome(id, homes[k]));
      if (Number.isInteger(waveAt) && waveAt >= 0 && waveAt < letters.length) kick(world, ids[waveAt], 0, 2.6);
      const command: Command = { jump: waveAt >= letters.length && waveAt < letters.length + 2 };
      game.tick(command);
      if (confetti && world.ticks % CONFETTI_EVERY === 1) {
        game.events.push({ kind: 'win', x: left + Math.random() * (right - left), y: 0, strength: 0, body: 0 });
      }
      view.react(game);
      // The word is heard only while it is being played with.
      if (world.ticks < touchedAt + HEARD_TICKS) sound.play(game);
    },
    draw(blend, seconds) {
      view.camera.zoom = Math.min(stage.width / (right - left + 2.4), stage.height / (4.3 * LETTER_HEIGHT));
      view.draw(game, blend, seconds);
    },
    dispose: () => view.dispose(),
  };
}
