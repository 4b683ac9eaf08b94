import { expect, test } from 'vitest';
import { analyze } from './analysis/analyze.ts';
import { AWKWARD_QUERIES, LONG_QUERIES } from './benchmark/long-queries.ts';
import { format } from './format/format.ts';
import { LIMITS } from './limits.ts';
import { companySchema } from './samples/company.ts';

const options = { schema: companySchema };
const where = (condition) => `SELECT e FROM Employee e WHERE ${condition}`;

test.each(Object.entries(LONG_QUERIES))('10,000 %s are checked', (_, query) => {
  expect(analyze(query(10_000), options).problems).toEqual([]);
});

test.each(Object.entries(AWKWARD_QUERIES))('3,000 %s give a bounded list of problems, and format whole', (_, query) => {
  const text = query(3000);
  expect(analyze(text, options).problems.length).toBeLessThanOrEqual(LIMITS.problems);
  expect(format(text).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
});

test.each([
  ['parentheses', (depth) => where(`${'('.repeat(depth)}e.active${')'.repeat(depth)}`)],
  ['NOT', (depth) => where(`${'NOT '.repeat(depth)}e.active`)],
  ['signs', (depth) => where(`e.age > ${'- '.repeat(depth)}1`)],
  ['calls', (depth) => where(`e.age > ${'ABS('.repeat(depth)}1${')'.repeat(depth)}`)],
  ['subqueries', (depth) => `${where('EXISTS (').repeat(depth)}SELECT d FROM Department d${')'.repeat(depth)}`],
])('nested %s are read up to the limit, and refused past it', (_, query) => {
  expect(analyze(query(100), options).problems).toEqual([]);
  expect(analyze(query(10_000), options).problems).toMatchObject([
    { code: 'over-limit', message: expect.stringContaining('nests too deeply') },
  ]);
});

test('a text that is too long is refused whole', () => {
  const text = ' '.repeat(LIMITS.queryLength + 1);
  expect(analyze(text)).toMatchObject({
    problems: [{ code: 'over-limit' }],
    root: { stray: [{ start: 0, end: text.length }] },
  });
});

test('a huge broken query is left as typed, and a huge sound one is formatted', () => {
  const sound = LONG_QUERIES['IN items'](60_000).toLowerCase();
  expect(format(sound)).toMatch(/^SELECT e\nFROM/);
  expect(format(`${sound} and`)).toBe(`${sound} and`);
});

test('problems past the limit are summed up in the last', () => {
  const { problems } = analyze(where(Array(1000).fill('e.nothing = 1').join(' OR ')), options);
  expect(problems).toHaveLength(LIMITS.problems);
  expect(problems.at(-1)).toMatchObject({ code: 'over-limit', severity: 'info' });
});

test('cyclic inheritance and embedding do no harm', () => {
  const schema = {
    version: 1,
    entities: [
      { name: 'A', extends: 'B', attributes: [{ name: 'loop', type: 'Loop' }] },
      { name: 'B', extends: 'A', attributes: [] },
      {
        name: '__proto__',
        attributes: [
          { name: 'loop', type: 'Loop' },
          { name: 'constructor', type: 'int' },
        ],
      },
    ],
    embeddables: [{ name: 'Loop', attributes: [{ name: 'again', type: 'Loop' }] }],
  };
  expect(analyze('SELECT a.loop.again.again FROM A a', { schema }).columns).toMatchObject([{ type: 'Loop' }]);
  expect(analyze('SELECT p.constructor, p.nothing FROM __proto__ p', { schema })).toMatchObject({
    columns: [{ type: 'Integer' }, { type: 'Object' }],
    problems: [{ code: 'unknown-attribute' }],
  });
});
