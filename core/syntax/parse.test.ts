import { describe, expect, test } from 'vitest';
import { RULES } from '../grammar/rules.ts';
import { parseFragment } from './fragments.ts';
import { grammarsAccepting, parse } from './parse.ts';
import { ownTokens, print } from './print.ts';
import { children, nodeAt, parts, walk } from './tree.ts';

/** Kinds only, with paths and other leaves as typed. */
function outline(text, node) {
  if (node.kind === 'Missing') return '?';
  const isLeaf = node.kind === 'Path' ? !node.base : children(node).length === 0;
  return isLeaf
    ? text.slice(node.start, node.end)
    : `${node.kind}(${children(node)
        .map((child) => outline(text, child))
        .join(' ')})`;
}

const shapeOf = (text, options?) => outline(text, parseFragment(text, 'conditional_expression', options).root.body);

function find(root, kind) {
  const found = [];
  walk(root, (node) => found.push(node));
  return found.find((node) => node.kind === kind);
}

describe('precedence', () => {
  test.each([
    ['a OR b AND NOT c', 'Logical(a Logical(b Not(c)))'],
    ['NOT a = b', 'Not(Comparison(a b))'],
    ['a + b * -c > d', 'Comparison(Arithmetic(a Arithmetic(b Unary(c))) d)'],
    ['a - b + c = d', 'Comparison(Arithmetic(a b c) d)'],
    ['a || b + c LIKE d', 'Like(Concatenation(a Arithmetic(b c)) d)'],
    ['a BETWEEN b AND c AND d', 'Logical(Between(a b c) d)'],
    ['((a + b) > c)', 'Parenthesized(Comparison(Parenthesized(Arithmetic(a b)) c))'],
    ['TREAT(a.b AS C).d IS NULL', 'Is(Path(Treat(a.b C) d))'],
  ])('%s', (text, shape) => expect(shapeOf(text)).toBe(shape));

  test('INTERSECT binds tighter than UNION', () => {
    const { body } = parse('FROM A UNION ALL FROM B INTERSECT FROM C EXCEPT FROM D').root;
    expect(body).toMatchObject({
      operators: ['UNION ALL', 'EXCEPT'],
      operands: [{}, { operators: ['INTERSECT'] }, {}],
    });
  });
});

describe('an absent part is marked, with one problem', () => {
  test.each([
    [
      'SELECT e FROM Employee e WHERE e.age NOT BETWEEN 1 AND',
      'Between',
      { negated: true, lower: { value: '1' }, upper: { kind: 'Missing' } },
    ],
    [
      'SELECT e FROM Employee e JOIN TREAT(e.projects AS',
      'Treat',
      { expression: { kind: 'Path' }, target: { kind: 'Missing' } },
    ],
    ['UPDATE Employee SET', 'SetClause', { assignments: [{ kind: 'Missing' }] }],
    ['SELECT e. FROM Employee e', 'Path', { segments: [{ name: 'e' }, { kind: 'Missing' }] }],
    [
      'SELECT e FROM Employee e WHERE > 3 ORDER BY e.name',
      'Comparison',
      { left: { kind: 'Missing' }, right: { value: '3' } },
    ],
    ['', 'Root', { body: { kind: 'Missing' } }],
  ])('%s', (text, kind, shape) => {
    const { root, problems } = parse(text);
    expect(find(root, kind)).toMatchObject(shape);
    expect(problems).toHaveLength(1);
  });

  test('stray text is kept, and the clauses after it are read', () => {
    const { root, problems } = parse('SELECT e FROM Employee e WHERE e.age > 1 # # # ORDER BY e.name');
    expect(parts(root.body).map(({ role }) => role)).toEqual(['select', 'from', 'where', 'stray', 'orderBy']);
    expect(problems).toHaveLength(1);
  });

  test('two slips give two problems', () => {
    const { problems } = parse('SELECT e FORM Employee e WHERE e.age > AND e.active = TRUE');
    expect(problems.map(({ code }) => code)).toEqual(['misspelt-keyword', 'missing-part']);
  });
});

test.each([
  'SELECT o.order, o.value, o.size, o.from, o.end FROM Order o ORDER BY o.group',
  'SELECT m FROM Member m WHERE m.member MEMBER OF m.group.members',
  'UPDATE DateTime SET date = CURRENT_DATE, avg = length + 1',
  'SELECT größe.名前 FROM Größe größe WHERE größe.𝒳 = :é',
  'SELECT year, local_date, limit FROM Plan WHERE offset > 1 AND end < start',
  "SELECT FUNCTION('f', e.a) + 1 year FROM E e",
])('keywords and Unicode work as names: %s', (text) => expect(parse(text).problems).toEqual([]));

test.each([
  ["'it''s'", 'string', "it's"],
  ['1_000L', 'number', '1_000L'],
  ['.5e-3F', 'number', '.5e-3F'],
  ['12BD', 'number', '12BD'],
  ['true', 'boolean', 'TRUE'],
  ["{ts '2020-01-31 10:00:00'}", 'timestamp', '2020-01-31 10:00:00'],
])('the literal %s', (text, type, value) => {
  expect(parseFragment(text, 'literal')).toMatchObject({
    problems: [],
    root: { body: { kind: 'Literal', type, value } },
  });
});

test('an entity without a variable gets a virtual one', () => {
  expect(find(parse('DELETE FROM Employee WHERE age > 1').root, 'ImplicitVariable')).toMatchObject({
    start: 20,
    end: 20,
  });
});

test('a node tells how it was typed, and prints either way', () => {
  const parsed = parse('select e from Employee e where e.age  not Between 1\n and abs( 2 )');
  const between = find(parsed.root, 'Between');
  expect(ownTokens(parsed, between).map(({ before, text }) => before + text)).toEqual(['  not', ' Between', '\n and']);
  expect(print(parsed, between)).toBe('e.age  not Between 1\n and abs( 2 )');
  expect(print(parsed, between, { normalized: true })).toBe('e.age NOT BETWEEN 1 AND ABS(2)');
});

test('the node at an offset is the innermost, also at the end of a word', () => {
  const { root } = parse('SELECT e.name FROM Employee e');
  expect(nodeAt(root, 10)).toMatchObject({ name: 'name' });
  expect(nodeAt(root, 13)).toMatchObject({ name: 'name' });
  expect(nodeAt(root, 15).kind).toBe('FromClause');
});

describe('fragments', () => {
  test.each([...RULES.values()])('the example of $name follows its rule', ({ name, fragment, since, dialects }) => {
    const grammar = since ? (`jpa-${since}` as const) : dialects?.[0];
    expect(parseFragment(fragment, name, { grammar: name === 'select_item' ? 'jpa-2.0' : grammar }).problems).toEqual(
      [],
    );
  });

  test('a fragment of another rule is refused', () => {
    expect(parseFragment('a = b', 'between_expression').problems).toMatchObject([
      { message: 'This is not a between expression.' },
    ]);
    expect(parseFragment('a = b ORDER BY c', 'conditional_expression').problems).toMatchObject([
      { code: 'unexpected-text' },
    ]);
  });
});

describe('grammars', () => {
  const first = (text) => grammarsAccepting(parse(text))[0];

  test.each([
    ['SELECT e FROM E e WHERE e.a IN (1, 2)', 'jpa-1.0'],
    ['SELECT e.a AS b FROM E e', 'jpa-2.0'],
    ['SELECT e FROM E e WHERE e.a IN :list', 'jpa-2.0'],
    ['SELECT e FROM E e JOIN TREAT(e.a AS B) b', 'jpa-2.1'],
    ['SELECT e FROM E e JOIN e.a a ON a.b = 1', 'jpa-2.1'],
    ['SELECT FLOOR(e.a), LOCAL DATE FROM E e', 'jpa-3.1'],
    ['SELECT e.a || e.b FROM E e', 'jpa-3.2'],
    ['FROM E', 'jpa-3.2'],
    ['SELECT e FROM E e JOIN F f ON f.a = e.a', 'jpa-3.2'],
    ["SELECT FUNC('f', e.a), SQL('?', 1), OPERATOR('Abs', 1), COLUMN('c', e) FROM E e, TABLE('t') t", 'eclipselink'],
    [
      "SELECT e FROM E e START WITH e.a = 1 CONNECT BY e.b ORDER SIBLINGS BY e.c AS OF SCN 1 WHERE e.d REGEXP 'x'",
      'eclipselink',
    ],
    ['SELECT s.a FROM E e, (SELECT f.a FROM F f) s WHERE (e.a, e.b) IN ((1, 2), (3, 4))', 'eclipselink'],
    ["SELECT COUNT(*) FROM E e RIGHT JOIN e.a a WITH a.b ILIKE 'x' /* c */ LIMIT 1 OFFSET 2", 'hibernate'],
    ['WITH c AS (SELECT e.a AS a FROM E e) SELECT RANK() OVER (ORDER BY `c`.a), whatever(1) FROM c', 'hibernate'],
    ["INSERT INTO E e (e.a) SELECT FUNCTION('f' AS String, {1, 2})", 'hibernate'],
    ['SELECT * FROM E e', undefined],
  ])('%s is first accepted by %s', (text, grammar) => expect(first(text)).toBe(grammar));

  test('a missing feature is named, with the grammar that has it', () => {
    expect(parse('SELECT p FROM E e JOIN TREAT(e.a AS B) p', { grammar: 'jpa-2.0' }).problems).toMatchObject([
      {
        code: 'needs-grammar',
        message: 'TREAT needs JPA 2.1.',
        start: 23,
        end: 28,
        fixes: [{ options: { grammar: 'jpa-2.1' } }],
      },
    ]);
  });

  test('what providers run beyond the specification only warns', () => {
    expect(parse('SELECT e FROM E e WHERE e.a != "x"').problems).toMatchObject([
      { severity: 'warning', fixes: [{ edits: [{ text: '<>' }] }, {}, {}] },
      { severity: 'warning', fixes: [{ edits: [{ text: "'x'" }] }, {}, {}] },
    ]);
  });

  test('a word is reserved from the version that uses it', () => {
    expect(parse('SELECT sign FROM Sign sign', { grammar: 'jpa-3.0' }).problems).toEqual([]);
    expect(parse('SELECT sign FROM Sign sign', { grammar: 'jpa-3.1' }).problems).toMatchObject([
      { code: 'reserved-word' },
    ]);
  });

  test('Spring Data syntax needs its option', () => {
    const text = 'SELECT e FROM #{#entityName} e WHERE e.a LIKE %:x% AND e.b = ?#{[0]} AND e.c % 2 = :y%3';
    expect(parse(text, { grammar: 'hibernate', spring: true }).problems).toEqual([]);
    const { problems } = parse(text, { grammar: 'hibernate' });
    expect(problems.map(({ fixes }) => fixes.at(-1)?.options)).toEqual(Array(3).fill({ spring: true }));
  });

  test('bad arguments get a clear error', () => {
    expect(() => parse('FROM E', { grammar: 'jpa-9' })).toThrow(/no grammar "jpa-9"/);
    expect(() => parse(null)).toThrow(/must be a string/);
  });
});
