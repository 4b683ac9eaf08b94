import { expect, test } from 'vitest';
import { reports, select, valid, where } from '../analysis/testing.ts';
import { parse } from './parse.ts';

test('a misspelt keyword is read as the one that was meant', () => {
  reports('SELECT e «FORM» Employee e', 'misspelt-keyword', { fixed: select('e') });
  reports('«slect» e from Employee e', 'misspelt-keyword', { fixed: 'select e from Employee e' });
  reports(where("e.name «LKE» 'a%'"), 'misspelt-keyword', { fixed: where("e.name LIKE 'a%'") });
  reports('SELECT e FROM Employee e «JOIIN» e.projects p', 'misspelt-keyword');
});

test('a space lost between Java strings is put back', () => {
  reports('SELECT e FROM Employee «eWHERE» e.age > 1', 'missing-space', { fixed: where('e.age > 1') });
  reports('select e from Employee «ewhere» e.age > 1', 'missing-space');
  reports(where('e.name = «:nameAND» e.age > 1'), 'missing-space', { fixed: where('e.name = :name AND e.age > 1') });
});

test('a doubled or stray token is removed', () => {
  reports(where('«WHERE» e.age > 1'), 'unexpected-text', { fixed: where('e.age > 1') });
  reports(where('e.age > 1«)» AND e.active'), 'unexpected-text', { fixed: where('e.age > 1 AND e.active') });
});

test('a forgotten token is added', () => {
  reports('SELECT e FROM Employee e «e».age > 1', 'missing-part', { fixed: where('e.age > 1') });
  reports(where('e.age > 1 «e».age < 9'), 'missing-part', { fixed: where('e.age > 1 AND e.age < 9') });
  reports(select('e.«name» e.age'), 'missing-part', { fixed: select('e.name, e.age') });
  reports(select('AVG «e».age)'), 'missing-part', { fixed: select('AVG (e.age)') });
  reports(select('AVG(e.«age»'), 'missing-part', { fixed: select('AVG(e.age)') });
});

test('an unclosed string is blamed, not the last one', () => {
  reports(where("e.name = «'Ada» AND e.email = 'x'"), 'unclosed-text', {
    fixed: where("e.name = 'Ada' AND e.email = 'x'"),
  });
  reports(where("e.name = «'O'Brien'»"), 'bad-literal', { fixed: where("e.name = 'O''Brien'") });
});

test('typographic characters are replaced', () => {
  reports(where('e.name = «‘Ada’»'), 'typographic-character', { fixed: where("e.name = 'Ada'") });
  reports('SELECT e«\u00a0»FROM Employee e', 'typographic-character', { fixed: select('e') });
  valid(`\ufeff${select('e')}\r\n`);
});

test('clauses out of place are named', () => {
  reports('SELECT e FROM Employee e ORDER BY e.name «WHERE» e.age > 1', 'clause-order');
  reports(where('e.age > 1 «WHERE e.age < 9»'), 'unexpected-text', { message: /AND or OR/ });
});

test('argument counts are checked', () => {
  reports(select('«MOD(e.age)»'), 'argument-count', {
    message: 'MOD takes 2 arguments, not 1: MOD(dividend, divisor).',
  });
  reports(select('«LOWER(e.name, e.email)»'), 'argument-count');
});

test('an expression stands only where it may', () => {
  reports(select('LENGTH(«ALL (SELECT d.name FROM Department d)»)'), 'misplaced-expression');
  reports(select('OBJECT(«e.manager»)'), 'misplaced-expression');
});

test('a misplaced clause is moved, and a second WHERE becomes AND', () => {
  reports('SELECT e.age FROM Employee e GROUP BY e.age ORDER BY e.age «WHERE» e.active', 'clause-order', {
    fixed: 'SELECT e.age FROM Employee e WHERE e.active GROUP BY e.age ORDER BY e.age',
  });
  reports(where('e.age > 1 «WHERE e.age < 9»'), 'unexpected-text', { fixed: where('e.age > 1 AND e.age < 9') });
});

test('a comma or a connective too many is removed', () => {
  reports(select('e.name«,»'), 'missing-part', { fixed: select('e.name') });
  reports('SELECT e FROM Employee e «WHERE» AND e.active', 'missing-part', { fixed: where(' e.active') });
  reports(where('e.active «OR»'), 'missing-part', { fixed: where('e.active ') });
});

test('forgotten parentheses are added in pairs', () => {
  reports(where('e.age «IN» 1, 2 AND e.active'), 'missing-part', { fixed: where('e.age IN (1, 2) AND e.active') });
  reports(where('e.id = «SELECT» MAX(d.id) FROM Department d'), 'missing-part', {
    fixed: where('e.id = (SELECT MAX(d.id) FROM Department d)'),
  });
});

test('two keywords that are glued are parted, and a backslash escapes no quote', () => {
  reports(`${select('e')} «ORDERBY» e.name`, 'missing-space', { fixed: `${select('e')} ORDER BY e.name` });
  reports(where("e.name = «'O\\'Brien'»"), 'bad-literal', { fixed: where("e.name = 'O''Brien'") });
});

test.each([
  ['e.age = ?', 'bad-parameter'],
  ['e.age == 1', 'foreign-syntax'],
  ['e.age >', 'missing-part'],
])('%s four times over is four problems, and no guess hides them', (condition, code) => {
  const { problems } = parse(where(Array(4).fill(condition).join(' AND ')));
  expect(problems.map((problem) => problem.code)).toEqual(Array(4).fill(code));
});
