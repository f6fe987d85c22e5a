import { expect, test } from 'vitest';

const SHADERS = import.meta.glob('../../../src/render/cloth/shaders/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

test('no smoothstep has its edges reversed, which GLSL leaves undefined', () => {
  const calls = Object.values(SHADERS).flatMap((source) => [
    ...source.matchAll(/(?:smoothstep|fade)\(([^,]+), ([^,]+),/g),
  ]);
  expect(calls.length).toBeGreaterThan(10);
  for (const [call, low, high] of calls) {
    expect(Number(low) < Number(high) || low === `-${high}` || /low$/.test(low), call).toBe(true);
  }
});
