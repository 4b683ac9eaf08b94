import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { readSchemaJson } from './json.ts';
import { MAX_SCHEMA_TEXT_LENGTH } from './limits.ts';
import { metamodelOf } from './metamodel.ts';
import { printSchema } from './print.ts';
import { readSchema } from './read.ts';

/** The expected range stands between « and ». */
function expectFault(marked, code, message) {
  const text = marked.replace(/[«»]/g, '');
  const { schema, problems } = readSchemaJson(text);
  expect(schema).toBeUndefined();
  expect(problems).toMatchObject([
    { code, severity: 'error', start: marked.indexOf('«'), end: marked.indexOf('»') - 1 },
  ]);
  expect(problems[0].message).toContain(message);
}

const withAttribute = (json) => `{ "version": 1, "entities": [{ "name": "A", "attributes": [${json}] }] }`;

describe('reading JSON', () => {
  test.each(Object.values(SAMPLES))('$id prints and reads back without a problem', ({ schema }) => {
    expect(readSchemaJson(printSchema(schema))).toEqual({ schema, problems: [] });
  });

  test('an attribute prints on a line of its own', () => {
    expect(printSchema(SAMPLES.company.schema)).toContain('\n        { "name": "age", "type": "int" },\n');
  });

  test('a BOM, CRLF, comments, trailing commas and $schema read as a clean text does', () => {
    const text = '\uFEFF{\r\n  "$schema": "x.json", // ours\r\n  "version": 1,\r\n  "entities": [],\r\n}';
    expect(readSchemaJson(text)).toEqual({ schema: { version: 1, entities: [] }, problems: [] });
  });

  test.each([
    ['{ "version": 1 «"entities"»: [] }', 'comma is missing'],
    ['{ «version»: 1 }', 'double quotes'],
    ['{ "version": 1, «"version"»: 1 }', 'given twice'],
    ['{ "version": 1, "entities": []«»', 'closing }'],
    [`${'['.repeat(100)}«[»${'['.repeat(100_000)}`, 'at most 100 deep'],
  ])('broken JSON gets one problem: case %#', (marked, message) => expectFault(marked, 'schema-json', message));

  test.each([
    [withAttribute('«{» "name": "x" }'), 'schema-shape', '"type" is missing'],
    [withAttribute('{ "name": «""», "type": "int" }'), 'schema-shape', 'must not be empty'],
    [withAttribute('{ "name": "x", "type": "int", "id": «"yes"» }'), 'schema-shape', 'true or false'],
    [withAttribute('{ "name": "x", "type": "A", "relation": «"ManyToOne"» }'), 'schema-shape', '"manyToOne"'],
    [withAttribute('«"x"»'), 'schema-shape', 'Each item of "attributes" must be an object'],
    [withAttribute('{ "name": "x", "type": "A", «"mappedby"»: "y" }'), 'schema-unknown-property', 'mean "mappedBy"?'],
    [withAttribute('{ "name": "x", «"tpye"»: "int" }'), 'schema-unknown-property', 'mean "type"?'],
    ['«[»]', 'schema-shape', 'is a JSON object'],
    ['«»', 'schema-shape', 'is a JSON object'],
    ['«{» "entities": [] }', 'schema-version', '"version": 1'],
    ['{ "version": «2», "things": [] }', 'schema-newer-version', 'newer release'],
  ])('%s', expectFault);

  test('problems carry their line and column', () => {
    const { problems } = readSchemaJson('{\r\n"version": 1,\n  "entities": 3, "enums": 4 }');
    expect(problems).toMatchObject([
      { line: 3, column: 15 },
      { line: 3, column: 27 },
    ]);
  });

  test('an inconsistent schema comes back beside its problems', () => {
    const text = withAttribute('{ "name": "x", "type": "int", "id": true }, { "name": "x", "type": "int" }');
    const { schema, problems } = readSchemaJson(text);
    expect(schema.entities).toHaveLength(1);
    expect(problems).toMatchObject([{ code: 'schema-duplicate-name', start: text.lastIndexOf('"x"') }]);
  });

  test('__proto__ is only a name', () => {
    const named = readSchemaJson(withAttribute('{ "name": "__proto__", "type": "int", "id": true }'));
    expect(named.problems).toEqual([]);
    const smuggled = readSchemaJson('{ "version": 1, "__proto__": { "entities": [] } }');
    expect(smuggled.schema).toBeUndefined();
  });

  test('any mutation of a schema is read or refused with a place', () => {
    const text = printSchema(SAMPLES.bookshop.schema);
    const insert = fc.constantFrom('', '"', '{', '}', '[', ']', ',', 'null', 'Book', '\\', '.');
    const mutation = fc.tuple(fc.nat(text.length), fc.nat(12), insert);
    const property = fc.property(mutation, ([at, cut, inserted]) => {
      const mutated = text.slice(0, at) + inserted + text.slice(at + cut);
      const { schema, problems } = readSchemaJson(mutated);
      if (schema) expect(metamodelOf(schema).entities.size).toBeGreaterThan(0);
      else expect(problems[0].severity).toBe('error');
      for (const { start, end } of problems) expect(start <= end && end <= mutated.length).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('limits', () => {
  const chain = (length, link) =>
    Array.from({ length }, (_, at) => ({ name: `T${at}`, attributes: [], ...link(`T${at + 1}`) }));
  const embedding =
    (...names) =>
    (type) => ({ attributes: names.map((name) => ({ name, type })) });

  test.each([
    [{ entities: chain(5_001, () => ({})) }, 'at most 5000 items'],
    [{ entities: chain(4_000, (next) => ({ extends: next })) }, 'more than 50 superclasses'],
    [{ entities: [], embeddables: chain(4_000, embedding('a')) }, 'more than 50 deep'],
    [{ entities: [], embeddables: chain(15, embedding('a', 'b')) }, 'more than 10000 attributes'],
    [{ entities: [], embeddables: chain(40, embedding('a', 'b')) }, 'attributes in all'],
  ])('case %#', (content, message) => {
    const { schema, problems } = readSchema({ version: 1, ...content });
    expect(schema).toBeUndefined();
    expect(problems[0].message).toContain(message);
  });

  test('a text that is too long', () => {
    expect(readSchemaJson(' '.repeat(MAX_SCHEMA_TEXT_LENGTH + 1)).problems).toMatchObject([
      { code: 'schema-too-large' },
    ]);
  });
});
