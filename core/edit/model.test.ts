import { describe, expect, test } from 'vitest';
import { deriveGrammar } from '../grammar/derive.ts';
import { equivalent } from './equivalence.ts';
import { editQuery, newQuery } from './model.ts';
import { EditRefused } from './refusal.ts';

const WHERE = 'SELECT e FROM Employee e WHERE ';

/** Edits the first node of a kind. A text that is no whole query is a condition. */
function edited(text, kind, edit, grammar = 'hibernate') {
  const prefix = /^(select|from|update|delete)\b/i.test(text) ? '' : WHERE;
  const query = editQuery(prefix + text, { grammar });
  edit(query.find(kind));
  return query.text.slice(prefix.length);
}

function refusalOf(text, kind, edit) {
  const query = editQuery(text);
  const heard = [];
  query.onChange((change) => heard.push(change));
  const node = query.find(kind);
  try {
    edit(node);
  } catch (error) {
    expect(error).toBeInstanceOf(EditRefused);
    expect([query.text, node.isAttached, heard]).toEqual([text, true, []]);
    return error;
  }
  throw new Error(`Not refused: ${query.text}`);
}

const each = (rows) =>
  test.each(rows.map(([before, kind, edit, after]) => [before, after, kind, edit]))(
    '%j becomes %j',
    (before, after, kind, edit) => {
      expect(edited(before, kind, edit)).toBe(after);
    },
  );

// biome-ignore format: a row a case
describe('parts', () => each([
  ['e.age  between 1   and 2', 'Between', (n) => n.set('lower', '18').set('upper', ':max'), 'e.age  between 18   and :max'],
  ['e.age BETWEEN 1 AND 2', 'Between', (n) => n.set('expression', n.get('upper')), '2 BETWEEN 1 AND 2'],
  ['e.age BETWEEN 1', 'Between', (n) => n.set('upper', '2'), 'e.age BETWEEN 1 AND 2'],
  ['e.age NOT BETWEEN 1 AND', 'Between', (n) => n.set('upper', '2'), 'e.age NOT BETWEEN 1 AND 2'],
  ["a like 'x'", 'Like', (n) => n.set('escape', "'!'"), "a like 'x' escape '!'"],
  ["(a LIKE 'x' ESCAPE '!')", 'Like', (n) => n.set('escape', undefined), "(a LIKE 'x')"],
  ['NOT(a)', 'Not', (n) => n.set('operand', 'b'), 'NOT b'],
  ['a-b > 0', 'Arithmetic', (n) => n.get('operands')[1].replace('-1'), 'a- -1 > 0'],
  ['a = 1', 'Comparison', (n) => n.set('right', 'SELECT 1 FROM B b'), 'a = (SELECT 1 FROM B b)'],
  ['a IN (1)', 'In', (n) => n.set('source', '(SELECT 1 FROM B b)'), 'a IN (SELECT 1 FROM B b)'],
  ['SELECT a FROM A a', 'SelectItem', (n) => n.set('alias', 'x'), 'SELECT a AS x FROM A a'],
  ['SELECT a as x, b FROM A a', 'SelectItem', (n) => n.set('alias', undefined), 'SELECT a, b FROM A a'],
  ['FROM A AS a WHERE 1 = 1', 'RangeDeclaration', (n) => n.set('alias', undefined).set('source', 'Order'), 'FROM Order WHERE 1 = 1'],
  ['SELECT sum(a) FROM A', 'Aggregate', (n) => n.set('over', '()').set('filter', 'a > 1'), 'SELECT sum(a) filter (where a > 1) over () FROM A'],
  ["TRIM(a) = ''", 'Trim', (n) => n.set('side', 'LEADING').set('character', "'x'"), "TRIM(LEADING 'x' FROM a) = ''"],
  ['SELECT a.b FROM A', 'Path', (n) => n.set('base', 'KEY(m)'), 'SELECT KEY(m).a.b FROM A'],
]));

// biome-ignore format: a row a case
describe('flags, operators and names', () => each([
  ['e.age between 1 and 2', 'Between', (n) => n.toggle('negated'), 'e.age not between 1 and 2'],
  ['e.age\n  NOT BETWEEN 1 AND 2', 'Between', (n) => n.set('negated', false), 'e.age\n  BETWEEN 1 AND 2'],
  ['a IS /* why */ NULL', 'Is', (n) => n.toggle('negated').set('test', 'EMPTY'), 'a IS NOT /* why */ EMPTY'],
  ['select count(a) from A a', 'Aggregate', (n) => n.toggle('distinct').set('name', 'SUM'), 'select sum(distinct a) from A a'],
  ['SELECT DISTINCT\n  a\nFROM A a', 'SelectClause', (n) => n.toggle('distinct'), 'SELECT\n  a\nFROM A a'],
  ['FROM A a LEFT OUTER JOIN a.b b', 'Join', (n) => n.toggle('fetch'), 'FROM A a LEFT OUTER JOIN FETCH a.b b'],
  ['FROM A a\n  LEFT OUTER JOIN a.b b', 'Join', (n) => n.set('type', 'INNER'), 'FROM A a\n  JOIN a.b b'],
  ['from A a inner join a.b b', 'Join', (n) => n.set('type', 'LEFT'), 'from A a left join a.b b'],
  ['from A order by a, b', 'OrderItem', (n) => n.set('nulls', 'LAST').set('direction', 'DESC'), 'from A order by a desc nulls last, b'],
  ['a!=b', 'Comparison', (n) => n.set('operator', '<='), 'a<=b'],
  ["a = 'x'", 'Literal', (n) => n.set('value', "it's"), "a = 'it''s'"],
  ['a = 1', 'Literal', (n) => n.set('value', '-5'), 'a = -5'],
  ['a = :x', 'Parameter', (n) => n.set('name', 'y'), 'a = :y'],
]));

// biome-ignore format: a row a case
describe('lists and clauses', () => each([
  ['SELECT\n  a,\n  b\nFROM A', 'SelectClause', (n) => n.add('items', 'c'), 'SELECT\n  a,\n  b,\n  c\nFROM A'],
  ['SELECT a, FROM A', 'SelectClause', (n) => n.add('items', 'b'), 'SELECT a, b FROM A'],
  ['a IN (1,2)', 'ValueList', (n) => n.add('items', '0', 0), 'a IN (0,1,2)'],
  ['SELECT a, /* kept */ b, c FROM A', 'SelectClause', (n) => n.get('items')[1].remove(), 'SELECT a /* kept */, c FROM A'],
  ['SELECT a,  b, c FROM A', 'SelectClause', (n) => n.move('items', 0, 2), 'SELECT b,  c, a FROM A'],
  ['from A order by a', 'SelectQuery', (n) => n.set('where', 'a > 1'), 'from A where a > 1 order by a'],
  ['SELECT a\nFROM A a\nORDER BY a', 'SelectQuery', (n) => n.set('groupBy', 'GROUP BY a'), 'SELECT a\nFROM A a\nGROUP BY a\nORDER BY a'],
  ['SELECT a\nFROM A a\nWHERE x\nORDER BY a', 'WhereClause', (n) => n.get('condition').remove(), 'SELECT a\nFROM A a\nORDER BY a'],
  ['FROM A a ORDER BY a', 'OrderItem', (n) => n.remove(), 'FROM A a'],
  ['FROM A a', 'SelectQuery', (n) => n.set('select', 'a'), 'SELECT a FROM A a'],
  ['SELECT a\nFROM A a\nWHERE x', 'RangeDeclaration', (n) => n.add('joins', 'a.b b').and('b.x = 1'), 'SELECT a\nFROM A a\n  JOIN a.b b ON b.x = 1\nWHERE x'],
  ['FROM A a JOIN a.b b JOIN a.c c', 'Join', (n) => n.remove(), 'FROM A a JOIN a.c c'],
  ['SELECT e FROM Employee e;', 'Error', (n) => n.remove(), 'SELECT e FROM Employee e'],
]));

// biome-ignore format: a row a case
describe('conditions and precedence', () => each([
  ['a OR b', 'SelectQuery', (n) => n.and('c OR d'), '(a OR b) AND (c OR d)'],
  ['a\n  and b', 'SelectQuery', (n) => n.and('c AND d'), 'a\n  and b\n  and c AND d'],
  ['a = 1 AND b', 'Comparison', (n) => n.or('c'), '(a = 1 OR c) AND b'],
  ['a AND b', 'Logical', (n) => n.negate(), 'NOT (a AND b)'],
  ['NOT (a OR b)', 'Logical', (n) => n.negate(), '(a OR b)'],
  ['NOT a = 1', 'Comparison', (n) => n.negate(), 'a = 1'],
  ['a AND b', 'Logical', (n) => n.get('operands')[0].remove(), 'b'],
  ['a OR b AND c', 'Logical', (n) => n.set('operator', 'AND'), 'a AND b AND c'],
  ['a * b > 0', 'Arithmetic', (n) => n.get('operands')[1].replace('c + d'), 'a * (c + d) > 0'],
  ['a - b > 0', 'Arithmetic', (n) => n.get('operands')[0].replace('c + d'), 'c + d - b > 0'],
  ['a - b > 0', 'Arithmetic', (n) => n.get('operands')[1].replace('c + d'), 'a - (c + d) > 0'],
  ['a + b + c > 0', 'Arithmetic', (n) => n.setOperator(1, '*'), '(a + b) * c > 0'],
  ['FROM A UNION FROM B', 'SetOperation', (n) => n.setOperator(0, 'INTERSECT').add('operands', 'FROM C UNION FROM D'), 'FROM A INTERSECT FROM B INTERSECT (FROM C UNION FROM D)'],
]));

test('the operators of a derived grammar get their parentheses too', () => {
  const operator = {
    operator: '<->',
    precedence: 'multiplicative',
    left: 'any',
    right: 'any',
    returns: 'Double',
    help: '',
  };
  const grammar = deriveGrammar('jpa-3.2', { id: 'near', operators: [operator] });
  expect(edited('a <-> b < 1', 'Infix', (n) => n.set('right', 'b + 1'), grammar)).toBe('a <-> (b + 1) < 1');
});

describe('from an empty statement', () => {
  test('SELECT, in any order', () => {
    const steps = [
      (query) => query.statement.get('select').add('items', 'e.name'),
      (query) => query.statement.get('from').add('declarations', 'Employee e'),
      (query) => query.statement.and('e.age > 30'),
    ];
    for (const order of ['012', '021', '102', '120', '201', '210']) {
      const query = newQuery('SELECT');
      for (const step of order) steps[step](query);
      expect([query.text, query.problems]).toEqual(['SELECT e.name FROM Employee e WHERE e.age > 30', []]);
    }
  });

  test('UPDATE and DELETE', () => {
    const update = newQuery('UPDATE');
    update.statement.get('set').add('assignments', 'e.age = 1');
    update.statement.set('target', 'Employee e').and('e.id = :id');
    expect(update.text).toBe('UPDATE Employee e SET e.age = 1 WHERE e.id = :id');
    const deletion = newQuery('DELETE');
    deletion.statement.get('target').set('source', 'Employee').set('alias', 'e');
    expect(deletion.text).toBe('DELETE FROM Employee e');
  });
});

describe('a refusal', () => {
  const between = `${WHERE}e.age BETWEEN 1 AND 2`;

  test('has the problem, at its place in the fragment', () => {
    const { problem, text } = refusalOf(between, 'Between', (n) => n.set('lower', ' 1 +'));
    expect([problem.code, text.slice(problem.start, problem.end)]).toEqual(['missing-part', '+']);
  });

  test.each(['', '1) OR (2', '1 AND 2', "'open", '1, 2', '1 -- the rest', 'e.a = 1'])(
    'keeps %j out of a bound',
    (text) => {
      expect(refusalOf(between, 'Between', (n) => n.set('lower', text)).problem.severity).toBe('error');
    },
  );

  test('keeps out what the grammar lacks', () => {
    const text = 'SELECT a FROM A a JOIN a.b b';
    expect(refusalOf(text, 'Join', (n) => n.set('type', 'FULL')).problem.code).toBe('needs-grammar');
  });

  test('keeps a required part, and a name that is none', () => {
    expect(refusalOf(between, 'Literal', (n) => n.remove()).message).toBe('Between cannot do without its lower.');
    expect(refusalOf(between, 'Identifier', (n) => n.set('name', 'e, 1')).problem.code).toBe('misplaced-expression');
  });

  test('says when there is no condition to negate', () => {
    expect(refusalOf('SELECT a FROM A a', 'SelectQuery', (n) => n.negate()).message).toBe(
      'SelectQuery is no condition.',
    );
  });

  test('is not what a wrong call gets', () => {
    const node = editQuery(between).find('Between');
    expect(() => node.get('__proto__')).toThrow(TypeError);
    expect(() => node.set('lower', node.node)).toThrow('A plain node has no text');
    expect(() => node.set('negated', 'yes')).toThrow(TypeError);
    expect(() => node.query.find('SelectClause').move('items', 0, 1)).toThrow(RangeError);
  });
});

describe('handles', () => {
  test('follow their nodes through edits and moves', () => {
    const query = editQuery('SELECT a, b FROM A WHERE x BETWEEN 1 AND 2');
    const [select, between] = [query.find('SelectClause'), query.find('Between')];
    const [first] = select.get('items');
    select.move('items', 0, 1).add('items', 'c', 0);
    between.or('y').toggle('negated');
    expect(select.get('items').indexOf(first)).toBe(2);
    expect([between.text, between.parent.kind]).toEqual(['x NOT BETWEEN 1 AND 2', 'Logical']);
    expect(query.nodeAt(query.text.indexOf('NOT'))).toBe(between);
  });

  test('on a node that has left can be read and copied, but not edited', () => {
    const query = editQuery(`${WHERE}a = 1 AND b = 2`);
    const comparison = query.find('Comparison');
    comparison.remove();
    expect([comparison.isAttached, comparison.get('right').text]).toEqual([false, '1']);
    expect(() => comparison.set('right', '3')).toThrow('no longer part');
    expect(query.statement.or(comparison).query.text).toBe(`${WHERE}b = 2 OR a = 1`);
  });
});

test('listeners hear the changes at and below their node', () => {
  const query = editQuery(`${WHERE}e.age BETWEEN 1 AND 2`);
  const [between, select] = [query.find('Between'), query.find('SelectClause')];
  const heard = [];
  const listen =
    (who) =>
    ({ node, property, oldValue, newValue }) =>
      heard.push(`${who} ${node.kind}.${property}: ${oldValue} > ${newValue}`);
  const stop = query.onChange(listen('query'));
  between.onChange(listen('between'));
  between.set('lower', '18').set('negated', false);
  select.add('items', 'e.age');
  stop();
  between.toggle('negated');
  expect(heard).toEqual([
    'between Between.lower: 1 > 18',
    'query Between.lower: 1 > 18',
    'query SelectClause.items: e > e,e.age',
    'between Between.negated: false > true',
  ]);
});

describe('equivalence', () => {
  test.each([
    ['select E from Employee as e where E.age!=1L', 'SELECT e\nFROM Employee e /* all */ WHERE (e.age <> 1l)', true],
    ['FROM A a LEFT OUTER JOIN a.b b WHERE x AND (y AND z)', 'from A a left join a.b b where x and y and z', true],
    ['FROM A WHERE EXTRACT(year FROM d) = 1', 'FROM A WHERE extract(YEAR from d) = 1', true],
    ['SELECT a.name FROM A a', 'SELECT a.Name FROM A a', false],
    ['SELECT a FROM A a', 'SELECT a FROM a a', false],
    ["FROM A WHERE x = 'a'", "FROM A WHERE x = 'A'", false],
    ['FROM A WHERE x = :a', 'FROM A WHERE x = :A', false],
    ['SELECT a - (b - c) FROM A', 'SELECT a - b - c FROM A', false],
    ['FROM A WHERE (x OR y) AND z', 'FROM A WHERE x OR y AND z', false],
    ['FROM A ; x', 'FROM A ; y', false],
  ])('%j and %j: %s', (a, b, expected) => {
    expect(equivalent(a, b)).toBe(expected);
  });

  test('of nodes from different queries', () => {
    const [a, b] = [`${WHERE}e.age between 1 and 2`, 'DELETE FROM E E WHERE E.age  BETWEEN 1 AND 2'].map((text) =>
      editQuery(text).find('Between'),
    );
    expect([equivalent(a, b), equivalent(a.node, b.node), equivalent(a, b.toggle('negated'))]).toEqual([
      true,
      true,
      false,
    ]);
  });
});
