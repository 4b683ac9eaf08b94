import { expect, test } from 'vitest';
import { companySchema } from '../samples/company.ts';
import { nodeAt } from '../syntax/tree.ts';
import { analyze } from './analyze.ts';
import { select, where } from './testing.ts';

const analysisOf = (query, grammar?) => analyze(query, { schema: companySchema, grammar });

test.each([
  ['e, e.address, e.status, e.age', 'Employee Address Status Integer'],
  [
    '1, 3000000000, 1L, 1.5, 1F, 1BI, 1BD, TRUE, NULL',
    'Integer Long Long Double Float BigInteger BigDecimal Boolean Object',
  ],
  ['e.age + e.id, e.salary * 2, e.salary * 1.5, e.age * 1F, -e.age', 'Long BigDecimal Double Float Integer'],
  ['COUNT(e), SUM(e.age), SUM(e.salary), AVG(e.age), MAX(e.hired)', 'Long Long BigDecimal Double LocalDate'],
  [
    'ABS(e.salary), SQRT(e.age), MOD(e.id, 2), SIGN(e.salary), SIZE(e.skills)',
    'BigDecimal Double Integer Integer Integer',
  ],
  [
    'CURRENT_DATE, LOCAL TIME, EXTRACT(SECOND FROM e.lastLogin), EXTRACT(DATE FROM e.lastLogin)',
    'Date LocalTime Double LocalDate',
  ],
  ['COALESCE(e.rating, 0.5), CASE WHEN e.active THEN NULL ELSE e.name END, CAST(e.name AS LONG)', 'Double String Long'],
  ["ID(e), VERSION(e), TYPE(e), FUNCTION('f') * 2, e.nothing", 'Long Integer Class Object Object'],
  ['NEW com.acme.Row(e.name), (SELECT MAX(d.budget) FROM Department d)', 'Row BigDecimal'],
])('the types of %s', (items, types) => {
  expect(
    analysisOf(select(items))
      .columns.map(({ type }) => type)
      .join(' '),
  ).toBe(types);
});

test('a column is named by its result variable, or as typed', () => {
  expect(analysisOf(select('e.name AS who, AVG( e.age )')).columns.map(({ name }) => name)).toEqual([
    'who',
    'AVG( e.age )',
  ]);
});

test('a union of subtypes returns their supertype, and a bulk statement no column', () => {
  expect(analysisOf('FROM LargeProject UNION FROM SmallProject').columns).toMatchObject([{ type: 'Project' }]);
  expect(analysisOf('DELETE FROM Employee').columns).toEqual([]);
});

test.each([
  [where(':since < e.hired AND e.status = :status'), 'since LocalDate, status Status'],
  [where('e.id IN :ids AND e.name IN (:a, :b)'), 'ids List<Long>, a String, b String'],
  [where(':d IS NULL OR e.department = :d'), 'd Department'],
  [where('e.salary * :factor BETWEEN ?2 AND 10'), 'factor BigDecimal, 2 BigDecimal'],
  [where(':p MEMBER OF e.projects AND TYPE(e) = :type'), 'p Project, type Class'],
  [where('SUBSTRING(e.name, :from) LIKE :pattern ESCAPE :escape'), 'from Integer, pattern String, escape Character'],
  [where('e.rating = COALESCE(:a, :b) AND :nothing IS NULL'), 'a Integer, b Integer, nothing Object'],
  ['UPDATE Employee e SET e.hired = CASE WHEN :flag THEN :a ELSE :b END', 'flag Boolean, a LocalDate, b LocalDate'],
])('the parameters of %s', (query, parameters) => {
  expect(
    analysisOf(query)
      .parameters.map(({ name, type }) => `${name} ${type}`)
      .join(', '),
  ).toBe(parameters);
});

test('each name in a path has its own type', () => {
  const { root, binding } = analysisOf(select('e.department.name'));
  expect([7, 10, 21].map((offset) => binding.typeOf(nodeAt(root, offset)).name)).toEqual([
    'Employee',
    'Department',
    'String',
  ]);
});

test('a recursive common table takes its columns from its first query', () => {
  const query = `WITH chain AS (SELECT e.id AS id, e.name AS name FROM Employee e
    UNION ALL SELECT m.id, m.name FROM chain c JOIN Employee m ON m.manager.id = c.id) SELECT c.name FROM chain c`;
  expect(analysisOf(query, 'hibernate')).toMatchObject({ problems: [], columns: [{ type: 'String' }] });
});

test("a schema's functions are typed, by name and through FUNCTION", () => {
  const schema = { ...companySchema, functions: [{ name: 'soundex', parameters: ['String'], returns: 'String' }] };
  expect(analyze(select("soundex(e.name), FUNCTION('soundex', e.name)"), { schema })).toMatchObject({
    problems: [],
    columns: [{ type: 'String' }, { type: 'String' }],
  });
  expect(analyze(select("FUNCTION('soundex', e.age)"), { schema }).problems).toMatchObject([{ code: 'operand-type' }]);
});

test('the clauses after a syntax error are still checked', () => {
  const { problems } = analysisOf('SELECT e.name, FROM Employee e WHERE e.salry > 1');
  expect(problems.map(({ code }) => code)).toEqual(['missing-part', 'unknown-attribute']);
});
