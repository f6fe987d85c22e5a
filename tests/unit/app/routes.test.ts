import { expect, test } from 'vitest';
import { parseRoute } from '../../../src/app/routes.ts';

test.each([
  ['', 'title'],
  ['#/', 'title'],
  ['#/play', 'map'],
  ['#/play/', 'map'],
  ['#/play/raft', 'play'],
  ['#/sandbox?level=a/b?c', 'sandbox'],
  ['#/cloth/', 'cloth'],
  ['#/learn?step=area', 'learn'],
  ['#/play/raft/more', 'unknown'],
  ['#/constructor', 'unknown'],
  ['#/%', 'unknown'],
])('"%s" is the %s screen', (hash, name) => {
  expect(parseRoute(hash).name).toBe(name);
});

test('a route carries its level and its query', () => {
  const { id, query } = parseRoute('#/play/raft?a=1&b=x?y');
  expect([id, query.get('a'), query.get('b')]).toEqual(['raft', '1', 'x?y']);
});
