import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CAMPAIGN } from '../../../src/app/campaign.ts';
import { REWARDS } from '../../../src/game/index.ts';

test('the rewards come in order, and the campaign has the cherries for all of them', () => {
  const prices = REWARDS.map(({ cherries }) => cherries);
  expect(prices).toEqual(prices.toSorted((a, b) => a - b));
  expect(prices.at(-1)).toBeLessThanOrEqual(CAMPAIGN.flatMap(({ glance }) => glance().cherries).length);
});

test('every hat has a picture, and every picture a hat', () => {
  const pictures = readdirSync(new URL('../../../assets/art/hats', import.meta.url));
  expect(REWARDS.flatMap(({ gives: { hat } }) => (hat ? `${hat}.svg` : [])).sort()).toEqual(pictures.sort());
});
