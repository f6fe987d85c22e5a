import { toJsonSchema } from '@valibot/to-json-schema';
import { expect, test } from 'vitest';
import { levelSchema } from '../../../src/level/schema/level.ts';

/** Puts each definition in the place of its references. The generator makes one for every lazy schema. */
function inline(value, definitions) {
  if (Array.isArray(value)) return value.map((each) => inline(each, definitions));
  if (typeof value !== 'object' || value === null) return value;
  const { $ref, ...rest } = value;
  const own = Object.fromEntries(Object.entries(rest).map(([key, each]) => [key, inline(each, definitions)]));
  return $ref ? { ...inline(definitions[$ref.split('/').at(-1)], definitions), ...own } : own;
}

// After a change to the format, `npx vitest run json-schema --update` writes the file anew.
test('the published JSON Schema is the reader’s own', async () => {
  const { $defs, ...root } = toJsonSchema(levelSchema, { ignoreActions: ['readonly'] });
  const schema = { title: 'Squidge level', ...inline(root, $defs) };
  expect(schema.properties.bodies.items.properties.material.enum).toContain('jelly');
  expect(schema.required).toEqual(['format']);
  await expect(`${JSON.stringify(schema, null, 1)}\n`).toMatchFileSnapshot('../../../docs/level.schema.json');
});
