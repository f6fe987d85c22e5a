// A level waits for a player who looks before moving.
import { describe, expect, test } from 'vitest';
import { Game, Replay } from '../../../src/game/index.ts';
import { hasBody } from '../../../src/physics/index.ts';
import { CAMPAIGN, play, read, solveWithin } from './room.ts';
import { IS_SOAK } from '../soak.ts';

const IDLE_SECONDS = 10;

/** In metres. A thing may settle or sway, but not leave its place. */
const [SIDEWAYS, UP_OR_DOWN] = [0.5, 1];

const platesOf = ({ machines }) => machines.filter(({ spec }) => spec.kind === 'plate').map(({ on }) => on);

/** Soft ground is drawn unstretched, so it and a weight that hangs from it are in place only once the strain is taken. */
const isOfASling = ({ bodies, joints }, name) =>
  joints.some(
    ({ body, other }) => [body, other].includes(name) && bodies.some(({ id, rooted }) => rooted && id === body),
  );

describe.each(CAMPAIGN)('$file', ({ level }) => {
  test('is as it was after ten idle seconds', () => {
    const game = new Game(level);
    const placeOf = (body) => [read(game, body, 'centreX'), read(game, body, 'centreY')];
    const named = level.bodies.flatMap(({ id }, k) => (id === undefined ? [] : { id, body: game.bodyIds[k] }));
    const drawn = named.map(({ body }) => placeOf(body));
    // The hero may start with a drop, and a plate takes a moment to feel what starts on it.
    play(game, 2);
    const plates = platesOf(game);
    const starts = named.map(({ id, body }, k) => (isOfASling(level, id) ? placeOf(body) : drawn[k]));
    if (game.hero) {
      named.push({ id: 'the hero', body: game.hero.body });
      starts.push([level.hero.at[0], game.hero.y]);
    }
    play(game, IDLE_SECONDS - 2);

    expect([game.status, game.picked, platesOf(game)]).toEqual(['playing', 0, plates]);
    const strays = named.filter(({ body }, k) => {
      if (!hasBody(game.world, body)) return true;
      const [x, y] = placeOf(body);
      return Math.abs(x - starts[k][0]) > SIDEWAYS || Math.abs(y - starts[k][1]) > UP_OR_DOWN;
    });
    expect(strays.map(({ id }) => id)).toEqual([]);
  });

  test.runIf(IS_SOAK)('can be solved after ten idle seconds', { timeout: 0 }, () => {
    const inputs = solveWithin(level, 60 * IDLE_SECONDS);
    expect(inputs[0][0]).toBeGreaterThanOrEqual(60 * IDLE_SECONDS);
    const game = new Replay(level, inputs).finish();
    expect([game.status, game.picked]).toEqual(['won', 3]);
  });
});
