import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { parse } from '../syntax/parse.ts';
import { children } from '../syntax/tree.ts';
import { format } from './format.ts';
import { SAMPLE_QUERIES } from './testing.ts';

/** The layout comes back from the same words on one line, and stays. */
function laysOut(lines, options = {}) {
  const expected = lines.join('\n');
  expect(format(expected.replace(/\s+/g, ' '), options)).toBe(expected);
  expect(format(expected, options)).toBe(expected);
}

describe('layout', () => {
  test('a clause per line, and joins under their entity', () => {
    laysOut([
      'SELECT d.name, COUNT(e)',
      'FROM Employee e',
      '  JOIN e.department d',
      '  LEFT JOIN e.projects p ON p.id > 1',
      'WHERE e.age > 30 AND e.active = TRUE',
      'GROUP BY d.name',
      'HAVING COUNT(e) > 1',
      'ORDER BY d.name',
    ]);
    laysOut(['UPDATE Employee e', 'SET e.age = 1, e.rating = 2', 'WHERE e.id = 1']);
    laysOut(['DELETE FROM Employee e', 'WHERE e.id = 1']);
    laysOut(['SELECT a', 'FROM A a', 'UNION ALL', 'SELECT b', 'FROM B b']);
  });

  test('subqueries are indented', () => {
    laysOut([
      'SELECT e',
      'FROM Employee e',
      'WHERE e.age > 30',
      '  AND EXISTS (',
      '    SELECT p',
      '    FROM Project p',
      '    WHERE p.id IN (',
      '      SELECT q.id',
      '      FROM Project q',
      '    )',
      '  )',
    ]);
  });

  test('long conditions break at AND and OR, but not at the AND of BETWEEN', () => {
    laysOut(
      [
        'FROM Employee',
        'WHERE age BETWEEN 30 AND 40',
        '  AND (',
        "    name LIKE 'Alexandra%'",
        '    OR rating = 1 AND age = 2',
        '  )',
      ],
      { width: 32 },
    );
  });

  test('long lists have an item per line, and long IN lists fill their lines', () => {
    laysOut(
      [
        'SELECT DISTINCT',
        '  department.name,',
        '  NEW Summary(',
        '    name,',
        '    address.city',
        '  )',
        'FROM Employee',
        'WHERE id IN (',
        '  100, 200, 300, 400,',
        '  500, 600',
        ')',
      ],
      { width: 24 },
    );
  });

  test('CASE has a branch per line when it has several', () => {
    laysOut(['SELECT CASE WHEN age < 30 THEN 1 ELSE 0 END', 'FROM Employee']);
    laysOut([
      'SELECT',
      '  CASE',
      '    WHEN age < 30 THEN 1',
      '    WHEN age < 50 THEN 2',
      '    ELSE 3',
      '  END AS band',
      'FROM Employee',
    ]);
  });

  test('on one line', () => {
    const text = 'select  e\n  from Employee e\nwhere e.id in(\n select o.id from Employee o )and e.age>-1';
    expect(format(text, { oneLine: true })).toBe(
      'SELECT e FROM Employee e WHERE e.id IN (SELECT o.id FROM Employee o) AND e.age > -1',
    );
  });
});

describe('keyword case', () => {
  const text = "Select Lower(o.order), myFunc(o.value) From Order o Where o.from = {d '2020-01-31'} And :In = 'Or'";
  test.each([
    ['upper', "SELECT LOWER(o.order), myFunc(o.value) FROM Order o WHERE o.from = {d '2020-01-31'} AND :In = 'Or'"],
    ['lower', "select lower(o.order), myFunc(o.value) from Order o where o.from = {d '2020-01-31'} and :In = 'Or'"],
    ['as-typed', text],
  ])('%s leaves names alone', (keywordCase, expected) => {
    expect(format(text, { keywordCase, oneLine: true })).toBe(expected);
  });

  test('a function of the database keeps its case, also when the schema declares it', () => {
    const schema = { version: 1, entities: [], functions: [{ name: 'myFunc', parameters: [], returns: 'Long' }] };
    expect(format('select myFunc()', { schema })).toBe('SELECT myFunc()');
  });

  test('an unknown case is refused', () => {
    expect(() => format(text, { keywordCase: 'title' })).toThrow('The cases are upper, lower, as-typed');
  });
});

describe('comments', () => {
  test('stay after what they followed, or on their own line', () => {
    expect(format('/* a */ select e /* b */ from E e where x = 1 -- the rule\n/* d */ and y = 2 /* e */')).toBe(
      '/* a */\nSELECT e /* b */\nFROM E e\nWHERE x = 1 -- the rule\n  /* d */\n  AND y = 2 /* e */',
    );
  });

  test('one that runs to the end of its line never swallows the query', () => {
    expect(format('select e // all\nfrom E e', { oneLine: true })).toBe('SELECT e // all\nFROM E e');
  });
});

describe('a broken query', () => {
  test.each([
    ['selct e from Employee e', 'selct e\nFROM Employee e'],
    ['select e. from Employee e where', 'SELECT e.\nFROM Employee e\nWHERE'],
    ['select e from Employee empwhere emp.id=1', 'SELECT e\nFROM Employee empwhere emp.id = 1'],
    ['select e.* from Employee e;', 'SELECT e.*\nFROM Employee e;'],
    ["select e from E e where x = 'a   and  b", "SELECT e\nFROM E e\nWHERE x = 'a   and  b"],
    ['  ', ''],
  ])('%j keeps its text', (text, expected) => {
    expect(format(text)).toBe(expected);
  });

  test('past a limit, it stays as it is', () => {
    const deep = `select ${'( '.repeat(LIMITS.nesting)}1`;
    expect(format(deep)).toBe(deep);
  });
});

describe('properties', () => {
  const shape = (node) => `${node.kind}(${children(node).map(shape)})`;
  const letters = (text) => text.replace(/\s+/g, '').toUpperCase();
  const options = fc.record({
    grammar: fc.constantFrom('jpa-3.2', 'eclipselink', 'hibernate'),
    keywordCase: fc.constantFrom('upper', 'lower', 'as-typed'),
    oneLine: fc.boolean(),
    width: fc.constantFrom(10, 40, 80),
  });
  const query = fc.constantFrom(...SAMPLE_QUERIES);
  const noise = fc.constantFrom(
    ...[
      '',
      ' ',
      '\n',
      '/* c */',
      '\n/* c */',
      '-- a note\n',
      '// c\n',
      '/*',
      "'",
      '`',
      '(',
      ')',
      ',',
      '.',
      '-',
      '%',
      ':',
    ],
    ...['*', ';', '{', '[', '1', ' AND ', ' NOT ', ' FROM ', ' CASE ', ' SELECT ', ' x', '\u00a0', '“'],
  );
  const mutated = fc
    .tuple(query, fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 4, 12), noise), { minLength: 1, maxLength: 3 }))
    .map(([text, slips]) =>
      slips.reduce((now, [place, cut, added]) => {
        const at = place % (now.length + 1);
        return now.slice(0, at) + added + now.slice(at + cut);
      }, text),
    );
  const runs = (numRuns) => ({ seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) });

  test('a query keeps its tree, and its layout does not depend on how it was spaced', () => {
    const property = fc.property(query, options, (text, chosen) => {
      const formatted = format(text, chosen);
      expect(shape(parse(formatted, chosen).root)).toBe(shape(parse(text, chosen).root));
      expect(format(format(text, { ...chosen, oneLine: false, width: 1 }), chosen)).toBe(formatted);
    });
    fc.assert(property, runs(300));
  });

  test('any text keeps its letters, its strings and its verdict, and a second pass changes nothing', () => {
    const strings = (parsed) => parsed.tokens.filter(({ kind }) => kind === 'string').map(({ text }) => text);
    const property = fc.property(mutated, options, (text, chosen) => {
      const formatted = format(text, chosen);
      const [before, after] = [parse(text.trim(), chosen), parse(formatted, chosen)];
      expect(letters(formatted)).toBe(letters(text));
      expect(strings(after)).toEqual(strings(before));
      if (before.wellFormed) expect([after.wellFormed, shape(after.root)]).toEqual([true, shape(before.root)]);
      expect(format(formatted, chosen)).toBe(formatted);
    });
    fc.assert(property, runs(600));
  });

  test('10,000 terms cost no stack', () => {
    const terms = Array.from({ length: 10_000 }, (_, index) => `e.id = ${index}`);
    expect(format(`FROM E e WHERE ${terms.join(' OR ')}`)).toBe(`FROM E e\nWHERE ${terms.join('\n  OR ')}`);
  });
});
