import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../analysis/analyze.ts';
import { readSchemaJson } from './json.ts';
import { allowedAt } from './shape.ts';

const page = readFileSync(new URL('../../docs/schema.md', import.meta.url), 'utf8');
const [declared, example] = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));

test('the examples in the manual make a good schema', () => {
  const { schema, problems } = readSchemaJson(JSON.stringify({ ...example, functions: [declared] }));
  expect(problems).toEqual([]);
  expect(analyze("SELECT initial('x') FROM Keeper k JOIN k.animals a", { schema })).toMatchObject({
    problems: [],
    columns: [{ type: 'String' }],
  });
});

test('the manual names every property of types, attributes and functions', () => {
  const places = [[], ['entities', 0], ['entities', 0, 'attributes', 0], ['enums', 0], ['functions', 0]];
  expect(places.flatMap((path) => allowedAt(path).properties).filter((name) => !page.includes(`\`${name}\``))).toEqual(
    [],
  );
});
