import { expect, test } from 'vitest';
import { editQuery } from './edit/index.ts';
import { analyze, complete, deriveGrammar, format, hover, lookUpKeyword, parse } from './index.ts';
import { openDatabase } from './runtime/index.ts';

// Only the public entries are used here, as by a program that has installed the package.

const attributes = [
  { name: 'id', type: 'Long', id: true },
  { name: 'name', type: 'String' },
  { name: 'size', type: 'int' },
];
const schema = { version: 1, entities: [{ name: 'Box', attributes }] };
const integer = (name) => ({ name, accepts: 'integer' });

const grammar = deriveGrammar('jpa-3.2', {
  id: 'boxes',
  functions: [{ name: 'twice', parameters: [integer('value')], returns: 'Integer', help: 'Doubles.', sql: '?1 * 2' }],
  expressions: [
    {
      keyword: 'clamp',
      parts: [integer('value'), 'to', integer('most')],
      returns: 'Integer',
      help: 'Caps.',
      sql: 'least(?1, ?2)',
    },
  ],
  operators: [
    {
      operator: 'divides',
      precedence: 'comparison',
      left: 'integer',
      right: 'integer',
      returns: 'Boolean',
      help: 'Leaves no remainder.',
      sql: '?2 % ?1 = 0',
    },
  ],
});
const options = { grammar, schema };
const text = 'select twice(b.size + 1), clamp b.size to 4 from Box b where 2 not divides b.size';
const codes = ({ problems }) => problems.map(({ code }) => code);

test('the parser reads them, and the grammar that they were added to does not', () => {
  expect(codes(parse(text, options))).toEqual([]);
  expect(codes(parse(text))).toContain('unknown-function');
  expect(lookUpKeyword('clamp', grammar).syntax).toBe('CLAMP value TO most');
});

test('the validator knows their types', () => {
  expect(analyze(text, options)).toMatchObject({ problems: [], columns: [{ type: 'Integer' }, { type: 'Integer' }] });
  for (const condition of ['TWICE(b.name) = 1', 'CLAMP 1 TO b.name = 1', 'b.name DIVIDES 2'])
    expect(codes(analyze(`SELECT b FROM Box b WHERE ${condition}`, options))).toEqual(['operand-type']);
});

test.each([
  ['twi', 'TWICE', 'Doubles.'],
  ['cla', 'CLAMP', 'Caps.'],
  ['b.size div', 'DIVIDES', 'Leaves no remainder.'],
])('completion and hover know %s', (typed, word, help) => {
  const half = `SELECT b FROM Box b WHERE ${typed}`;
  expect(complete(half, half.length, options)[0].label).toBe(word);
  expect(hover(text, text.indexOf(word.toLowerCase()), options).help).toBe(help);
});

test('the formatter and the edit model take them for keywords', () => {
  expect(format(text, options)).toBe(
    'SELECT TWICE(b.size + 1), CLAMP b.size TO 4\nFROM Box b\nWHERE 2 NOT DIVIDES b.size',
  );
  const query = editQuery(text, options);
  query.find('KeywordExpression').get('operands')[1].replace('4 + 1');
  query.find('Infix').toggle('negated');
  expect(query.text).toContain('clamp b.size to (4 + 1) from Box b where 2 divides b.size');
});

test('they run with their SQL', async () => {
  const database = await openDatabase({ schema, data: { Box: [3, 4, 5].map((size) => ({ id: size, size })) } });
  const { rows } = await database.run(text, { grammar });
  await database.close();
  expect(rows.toSorted(([a], [b]) => a - b)).toEqual([
    [8, 3],
    [12, 4],
  ]);
});
