// The world is as soft as the hero.
import { expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { RIGID } from '../../../src/physics/index.ts';
import { CAMPAIGN, highest, play, playUntil, read } from './room.ts';

test('within ten seconds of the first level, the hero has bounced on soft ground and set a big jelly swaying', () => {
  const { level } = CAMPAIGN[0];
  const game = new Game(level);
  const [cushion, dollop] = ['cushion', 'dollop'].map(
    (name) => game.bodyIds[level.bodies.findIndex(({ id }) => id === name)],
  );
  playUntil(game, () => game.hero.support === cushion && game.hero.velocityY > 0);
  const lowest = game.hero.y;
  expect(highest(game, 1) - lowest).toBeGreaterThan(0.5);

  expect(read(game, dollop, 'restArea')).toBeGreaterThan(4 * game.jellyArea);
  const rest = read(game, dollop, 'centreX');
  const swings = [];
  play(game, 10 - game.ticks / 60, { right: true }, () => swings.push(read(game, dollop, 'centreX') - rest));
  expect(Math.max(...swings)).toBeGreaterThan(0.5);
  expect(Math.min(...swings)).toBeLessThan(-0.25);
});

test('at least half of the levels have soft ground, or a route that moves something soft', () => {
  const soft = CAMPAIGN.filter(({ level }) => {
    const game = new Game(level);
    const moved = (level.waypoints ?? []).flatMap(({ body }) => body ?? []);
    return level.bodies.some(
      ({ id, rooted }, k) => (rooted || moved.includes(id)) && read(game, game.bodyIds[k], 'kind') !== RIGID,
    );
  });
  expect(soft.length).toBeGreaterThanOrEqual(CAMPAIGN.length / 2);
});
